// The one loop between the page and the stage's worker. Requests pile up while it works, and are then met together.
import type { AnyScene, SavedScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import { BadInput, EngineWorker, WorkerEnded } from "../engineWorker.ts";
import type { Move } from "../worker/moves.ts";
import type { View } from "../worker/view.ts";
import { writeAddress } from "./address.ts";
import { condensed, gesturesOf, STILL, standInAfter } from "./gesture.ts";
import * as state from "./signals.ts";

export interface DrawRequest {
  /** Replaces the scene. */
  scene?: AnyScene;
  /** The keys that were just edited. Their texts are among the drafts. */
  keys: string[];
  moves: Move[];
  /** Why the address changes, if it should. */
  cause?: string;
}

/** A picture gets this many milliseconds before a newer request stops it, so that a drag shows pictures on the way. */
const GRACE = 120;
/** A worker that has not stopped after this many more is ended. */
const DEADLINE = 1000;

export const canvas = document.createElement("canvas");
const screen = canvas.getContext("bitmaprenderer") as ImageBitmapRenderingContext;

let waiting: DrawRequest | undefined;
let loop: Promise<void> | undefined;
let drawStarted = 0;
/** The worker is looking for the place that a zoom should go to. */
let isSteering = false;
const interruptTimers: number[] = [];
/** From the picture on the stage to the scene that is being drawn. */
let undrawnGesture = STILL;
/** The figure that the facts are about. */
let factsKey = "";

function showOffset(): void {
  state.offset.value = standInAfter(undrawnGesture, waiting?.moves ?? [], state.middle());
}

export const stageWorker = new EngineWorker((message) => {
  if ("progress" in message) {
    state.pace.value = message.progress;
    return;
  }
  // Setting a canvas's size clears it and lays the page out again, even if the size is the same.
  if (canvas.width !== message.picture.width) canvas.width = message.picture.width;
  if (canvas.height !== message.picture.height) canvas.height = message.picture.height;
  screen.transferFromImageBitmap(message.picture);
  canvas.dispatchEvent(new Event("picture", { bubbles: true }));
  undrawnGesture = STILL;
  showOffset();
  state.hasPicture.value = true;
});

function merge(first: DrawRequest | undefined, second: DrawRequest): DrawRequest {
  if (!first || second.scene) return second;
  return {
    scene: first.scene,
    keys: [...new Set([...first.keys, ...second.keys])],
    moves: condensed([...first.moves, ...second.moves]),
    cause: first.cause ?? second.cause,
  };
}

export function edited(scene: AnyScene, edits: state.Edits): AnyScene {
  return Object.fromEntries(Object.entries({ ...scene, ...edits }).filter(([, value]) => value !== "")) as AnyScene;
}

/** Makes a view the present one. The edits that went into it are drafts no longer, unless they were typed over since. */
function accept(view: View, edits: state.Edits, problems: Record<string, string>): void {
  batch(() => {
    if (view.scene.kind !== state.view.value?.scene.kind) {
      state.facts.value = state.NO_FACTS;
      factsKey = "";
    }
    if (view.hasLeftFilm) state.playhead.value = undefined;
    state.view.value = view;
    state.isEmpty.value = false;
    state.problems.value = problems;
    state.drafts.value = Object.fromEntries(
      Object.entries(state.drafts.value).filter(([key, text]) => edits[key] !== text),
    );
  });
}

/** Tries every draft, then only the newest, then none, so that one bad field does not hold up the rest. */
async function findView({ scene, keys, moves }: DrawRequest): Promise<View | undefined> {
  const base = scene ?? state.view.value?.scene;
  const stage = state.stageSize.value;
  if (!base || !stage) return undefined;
  const setting = { stage, moves, backend: state.backend.value, playhead: state.playhead.value };
  const drafts = state.drafts.value;
  const attempts = [Object.keys(drafts), keys.filter((key) => key in drafts), []];
  const problems = Object.fromEntries(
    Object.entries(state.problems.value).filter(([key]) => key in drafts && !keys.includes(key)),
  );
  for (const [attempt, tried] of attempts.entries()) {
    const isRepeat = tried.length === attempts[attempt - 1]?.length;
    if (isRepeat) continue;
    const edits = Object.fromEntries(tried.map((key) => [key, drafts[key]]));
    try {
      const view = await stageWorker.call("prepare", { ...setting, scene: edited(base, edits) });
      accept(view, edits, attempt === 0 ? {} : problems);
      return view;
    } catch (error) {
      if (!(error instanceof BadInput) || tried.length === 0) throw error;
      // The size is a parameter, but the stage sets it, so no field could show its problem.
      const hasControl = state.kind.value?.parameters.some(({ key }) => key === error.field) && error.field !== "size";
      problems[hasControl ? error.field : tried[0]] = hasControl ? error.problem : error.message;
    }
  }
  return undefined;
}

async function learnFacts(scene: SavedScene): Promise<void> {
  const key = JSON.stringify(state.without(scene, [...state.viewKeys.value, "palette", "background"]));
  if (key === factsKey) return;
  state.facts.value = await stageWorker.call("facts", scene).catch((error) => {
    if (error instanceof WorkerEnded) throw error;
    return state.NO_FACTS;
  });
  factsKey = key;
}

async function draw(asked: DrawRequest): Promise<void> {
  const before = undrawnGesture;
  undrawnGesture = standInAfter(undrawnGesture, asked.moves, state.middle());
  const steers = gesturesOf(asked.moves).some((gesture) => gesture.steers);
  isSteering = steers;
  const view = await findView(asked)
    .catch((error) => {
      undrawnGesture = before;
      if (error instanceof WorkerEnded && waiting) waiting = merge(asked, waiting);
      throw error;
    })
    .finally(() => (isSteering = false));
  if (!view) return;
  if (steers && waiting) {
    // The steering has used up the picture's time.
    cancelInterrupts();
    interrupt(GRACE);
  }
  if (asked.cause !== undefined) writeAddress(view.link, asked.cause);
  if (state.activity.value === "stopped") return;
  const painted = await stageWorker.call("paint", view.shown, state.backend.value);
  if (!painted) return;
  batch(() => {
    state.pace.value = painted.pace;
    state.notes.value = painted.notes;
    state.isEmpty.value = painted.isEmpty;
  });
  await learnFacts(view.scene);
}

async function drawUntilCaughtUp(): Promise<void> {
  // Requests made in one event are met together.
  await Promise.resolve();
  while (waiting) {
    const asked = waiting;
    waiting = undefined;
    drawStarted = performance.now();
    state.activity.value = "drawing";
    await draw(asked).catch((error) => {
      if (error instanceof BadInput && error.field === "to") state.problems.value = { to: error.problem };
      else state.report(error);
    });
    cancelInterrupts();
    showOffset();
  }
  loop = undefined;
  if (state.activity.value === "drawing") state.activity.value = "done";
}

function cancelInterrupts(): void {
  for (const timer of interruptTimers.splice(0)) clearTimeout(timer);
}

/** Further moves start from where the steering ends. To end the worker for them would only begin that work again. */
function endLateWorker(): void {
  const onlyMovesWait = waiting && !waiting.scene && waiting.keys.length === 0;
  if (isSteering && onlyMovesWait) interrupt(0);
  else stageWorker.end();
}

function interrupt(delay: number): void {
  interruptTimers.push(
    window.setTimeout(() => stageWorker.call("stopPainting").catch(state.report), delay),
    window.setTimeout(endLateWorker, delay + DEADLINE),
  );
}

/** Resolves when the stage has caught up. */
export function request(asked: Partial<DrawRequest> = {}): Promise<void> {
  const isFirstInLine = loop && !waiting;
  waiting = merge(waiting, { keys: [], moves: [], ...asked });
  showOffset();
  if (isFirstInLine) interrupt(Math.max(0, drawStarted + GRACE - performance.now()));
  loop ??= drawUntilCaughtUp();
  return loop;
}

export function stop(): void {
  if (!loop) return;
  waiting = undefined;
  state.activity.value = "stopped";
  interrupt(0);
}
