// From a scene and its drafts to a view, so that one bad field does not hold up the rest.
import type { AnyScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import { BadInput, type EngineWorker } from "../engineWorker.ts";
import { labelOf } from "../words.ts";
import type { Move } from "../worker/moves.ts";
import type { View } from "../worker/view.ts";
import type { Edits, Signals } from "./signals.ts";

export interface DrawRequest {
  /** Replaces the scene. */
  scene?: AnyScene;
  /** The keys that were just edited. Their texts are among the drafts. */
  keys: string[];
  moves: Move[];
  /** What the user did, if the change is one to remember. Changes with one cause may be one step. */
  cause?: string;
}

type Prepare = (scene: AnyScene) => Promise<View>;

export function edited(scene: AnyScene, edits: Edits): AnyScene {
  return Object.fromEntries(Object.entries({ ...scene, ...edits }).filter(([, value]) => value !== "")) as AnyScene;
}

/** Makes a view the present one. The edits that went into it are drafts no longer, unless they were typed over since. */
function accept(state: Signals, view: View, edits: Edits, problems: Record<string, string>): View {
  batch(() => {
    if (view.hasLeftFilm) state.playhead.value = undefined;
    state.view.value = view;
    state.isEmpty.value = false;
    state.problems.value = problems;
    state.drafts.value = Object.fromEntries(
      Object.entries(state.drafts.value).filter(([key, text]) => edits[key] !== text),
    );
  });
  return view;
}

/** Tries every draft, then only the newest, then none. */
async function withDrafts(state: Signals, base: AnyScene, keys: string[], prepare: Prepare): Promise<View | undefined> {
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
      return accept(state, await prepare(edited(base, edits)), edits, attempt === 0 ? {} : problems);
    } catch (error) {
      if (!(error instanceof BadInput) || tried.length === 0) throw error;
      // The size is a parameter, but the stage sets it, so no field could show its problem.
      const hasControl = state.kind.value?.parameters.some(({ key }) => key === error.field) && error.field !== "size";
      problems[hasControl ? error.field : tried[0]] = hasControl ? error.problem : error.message;
    }
  }
  return undefined;
}

/** A new scene is drawn without the keys that the engine refuses. Those wait in their fields, as if just typed. */
async function withGoodKeys(
  state: Signals,
  scene: AnyScene,
  keys: string[],
  prepare: Prepare,
): Promise<View | undefined> {
  const refused: BadInput[] = [];
  for (;;) {
    try {
      const left = edited(scene, Object.fromEntries(refused.map(({ field }) => [field, ""])));
      const view = await withDrafts(state, left, keys, prepare);
      batch(() => {
        for (const { field, problem } of refused) {
          state.drafts.value = { ...state.drafts.value, [field]: String(scene[field]) };
          state.problems.value = { ...state.problems.value, [field]: problem };
          state.readingNotes.value = [...state.readingNotes.value, `${labelOf(field)} was left out: ${problem}`];
        }
      });
      return view;
    } catch (error) {
      const isKey = error instanceof BadInput && error.field in scene && !["kind", "version"].includes(error.field);
      if (!isKey || refused.some(({ field }) => field === error.field)) throw error;
      refused.push(error);
    }
  }
}

export async function findView(state: Signals, asked: DrawRequest, worker: EngineWorker): Promise<View | undefined> {
  const stage = state.stageSize.value;
  if (!stage) return undefined;
  const setting = { stage, moves: asked.moves, backend: state.backend.value, playhead: state.playhead.value };
  const prepare: Prepare = (scene) => worker.call("prepare", { ...setting, scene });
  if (asked.scene) return withGoodKeys(state, asked.scene, asked.keys, prepare);
  return state.view.value && withDrafts(state, state.view.value.scene, asked.keys, prepare);
}
