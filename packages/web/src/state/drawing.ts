// The one loop between the page and the stage's worker. Wishes pile up while it works, and are then met together.
import type { AnyScene, SavedScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import { Halted, Refusal, Thread } from "../thread.ts";
import type { View } from "../worker/pictures.ts";
import { writeAddress } from "./address.ts";
import { condensed, followedBy, type Gesture, STILL } from "./gesture.ts";
import * as state from "./signals.ts";

export interface Wish {
  /** Replaces the scene. */
  scene?: AnyScene;
  /** The keys that were just edited. */
  keys: string[];
  gestures: Gesture[];
  to?: string;
  /** Why the address changes, if it should. */
  cause?: string;
}

/** A picture gets this long to finish before a newer wish stops it, so that dragging shows pictures on the way. */
const GRACE = 120;
/** A worker that has not stopped after this long is ended. */
const DEADLINE = 1000;

export const canvas = document.createElement("canvas");
const screen = canvas.getContext("bitmaprenderer") as ImageBitmapRenderingContext;

let next: Wish | undefined;
let running: Promise<void> | undefined;
let stepStarted = 0;
let timers: number[] = [];
/** From the picture on the stage to the scene that is being drawn. */
let drift = STILL;
let factsKey = "";

const showOffset = (): void => {
  state.offset.value = (next?.gestures ?? []).reduce(followedBy, drift);
};

export const stageThread = new Thread((news) => {
  if ("progress" in news) {
    state.pace.value = news.progress;
    return;
  }
  Object.assign(canvas, { width: news.picture.width, height: news.picture.height });
  screen.transferFromImageBitmap(news.picture);
  canvas.dispatchEvent(new Event("picture", { bubbles: true }));
  drift = STILL;
  showOffset();
  state.hasPicture.value = true;
});

function merge(first: Wish | undefined, second: Wish): Wish {
  if (!first || second.scene) return second;
  return {
    scene: first.scene,
    keys: [...new Set([...first.keys, ...second.keys])],
    gestures: condensed([...first.gestures, ...second.gestures]),
    to: second.to ?? first.to,
    cause: first.cause ?? second.cause,
  };
}

function edited(scene: AnyScene, edits: state.Edits): AnyScene {
  return Object.fromEntries(Object.entries({ ...scene, ...edits }).filter(([, value]) => value !== "")) as AnyScene;
}

/** Tries every draft, then only the newest, then none, so that one bad field does not hold up the rest. */
async function settle({ scene, keys, gestures, to }: Wish): Promise<View | undefined> {
  const [base, size, drafts] = [scene ?? state.view.value?.scene, state.stageSize.value, state.drafts.value];
  if (!base || !size) return undefined;
  const order = { ...size, backend: state.backend.value, moment: state.moment.value };
  const moves = to === undefined ? gestures : [{ to }, ...gestures];
  const attempts = [Object.keys(drafts), keys.filter((key) => key in drafts), []];
  const kept = Object.entries(state.problems.value).filter(([key]) => key in drafts && !keys.includes(key));
  const found: Record<string, string> = Object.fromEntries(kept);
  for (const [attempt, tried] of attempts.entries()) {
    if (tried.length === attempts[attempt - 1]?.length) continue;
    const edits = Object.fromEntries(tried.map((key) => [key, drafts[key]]));
    try {
      const view = await stageThread.call("prepare", { ...order, scene: edited(base, edits), moves });
      batch(() => {
        state.view.value = view;
        state.problems.value = attempt === 0 ? {} : found;
        state.drafts.value = Object.fromEntries(
          Object.entries(state.drafts.value).filter(([key, text]) => edits[key] !== text),
        );
      });
      return view;
    } catch (error) {
      if (!(error instanceof Refusal) || tried.length === 0) throw error;
      const hasControl = state.kind.value?.parameters.some(({ key }) => key === error.field) && error.field !== "size";
      found[hasControl ? error.field : tried[0]] = hasControl ? error.problem : error.message;
    }
  }
  return undefined;
}

async function learnFacts(scene: SavedScene): Promise<void> {
  const key = JSON.stringify(state.without(scene, [...state.viewKeys.value, "palette", "background"]));
  if (key === factsKey) return;
  state.facts.value = await stageThread.call("facts", scene).catch(() => ({}));
  factsKey = key;
}

async function step(wish: Wish): Promise<void> {
  const before = drift;
  drift = wish.gestures.reduce(followedBy, drift);
  const view = await settle(wish).catch((error) => {
    drift = before;
    if (error instanceof Halted && next) next = merge(wish, next);
    throw error;
  });
  if (!view) return;
  if (wish.cause !== undefined) writeAddress(view.link, wish.cause);
  if (state.activity.value === "stopped") return;
  const result = await stageThread.call("paint", view.shown, state.backend.value);
  if (!result) return;
  state.pace.value = result.pace;
  state.notes.value = result.notes;
  await learnFacts(view.scene);
}

async function work(): Promise<void> {
  // Wishes made in one event are met together.
  await Promise.resolve();
  while (next) {
    const wish = next;
    [next, stepStarted] = [undefined, performance.now()];
    state.activity.value = "drawing";
    await step(wish).catch((error) => {
      if (error instanceof Refusal && error.field === "to") state.problems.value = { to: error.problem };
      else state.report(error);
    });
    for (const timer of timers.splice(0)) clearTimeout(timer);
    showOffset();
  }
  running = undefined;
  if (state.activity.value === "drawing") state.activity.value = "done";
}

function interrupt(delay: number): void {
  timers = [
    ...timers,
    window.setTimeout(() => stageThread.call("stopPainting").catch(state.report), delay),
    window.setTimeout(() => stageThread.halt(), delay + DEADLINE),
  ];
}

/** Resolves when the stage has caught up. */
export function request(wish: Partial<Wish> = {}): Promise<void> {
  const isFirstInLine = running && !next;
  next = merge(next, { keys: [], gestures: [], ...wish });
  showOffset();
  if (isFirstInLine) interrupt(Math.max(0, stepStarted + GRACE - performance.now()));
  running ??= work();
  return running;
}

export function stop(): void {
  if (!running) return;
  next = undefined;
  state.activity.value = "stopped";
  interrupt(0);
}
