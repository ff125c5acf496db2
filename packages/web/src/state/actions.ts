import type { AnyScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import type { Move } from "../worker/moves.ts";
import { forgetAddress } from "./address.ts";
import { request, stageWorker } from "./drawing.ts";
import * as state from "./signals.ts";

const OPENING = { kind: "ifs", preset: "whirlpool" };

/** By key: the others that described its last value, and make no sense with a new one. */
const DEPENDENTS: Record<string, string[]> = { system: ["matrix", "digits", "chain"] };

function dependentsOf(key: string): string[] {
  const widths = (state.kind.value?.plays ?? []).flatMap((play) =>
    play.way === "flip" && play.key === key && play.widthKey ? [play.widthKey] : [],
  );
  return [...(DEPENDENTS[key] ?? []), ...widths];
}

export function open(scene: AnyScene, isNewStep = true): Promise<void> {
  batch(() => {
    state.drafts.value = {};
    state.problems.value = {};
    state.playhead.value = undefined;
    state.message.value = undefined;
    state.readingNotes.value = [];
  });
  return request({ scene, cause: isNewStep ? "" : undefined });
}

/** Changes keys, and then makes `moves`. A frame of an animation would hide the change, so the animation ends. */
export function edit(given: state.Edits, cause = Object.keys(given).join(), moves: Move[] = []): Promise<void> {
  const keys = Object.keys(given);
  const edits = { ...Object.fromEntries(keys.flatMap(dependentsOf).map((key) => [key, ""])), ...given };
  const showsInFrame = keys.every((key) => key === "direction" || state.LOOK_KEYS.includes(key));
  batch(() => {
    if (!showsInFrame || state.playhead.value?.time === 1) state.playhead.value = undefined;
    state.drafts.value = { ...state.drafts.value, ...edits };
    state.message.value = undefined;
    state.readingNotes.value = [];
  });
  return request({ keys: Object.keys(edits), moves, cause });
}

/** The kind that the address will most likely turn out to need. */
export const expectedKind = (): string => new URLSearchParams(location.hash.slice(1)).get("kind") ?? OPENING.kind;

/**
 * Opens the scene in the address, or where it has none the `implied` one. The opening picture stands in for both, and
 * fills an empty stage after a failure.
 */
export async function followAddress(implied?: AnyScene): Promise<void> {
  forgetAddress();
  const link = location.hash;
  const presets = state.kinds.value.flatMap((kind) => kind.presets);
  const preset = presets.find(({ name }) => name === OPENING.preset) ?? presets[0];
  // A plain game looks much like the limit, and comes far sooner.
  const opening = state.without(preset.scene, ["points"]);
  try {
    await open(link.includes("=") ? await stageWorker.call("readLink", link) : (implied ?? opening), false);
  } catch (error) {
    state.report(error);
  }
  if (!state.view.value) await request({ scene: opening });
}
