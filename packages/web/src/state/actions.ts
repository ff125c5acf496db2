import type { AnyScene } from "@fractaloom/core";
import { batch } from "@preact/signals";
import { forgetAddress } from "./address.ts";
import { request, stageThread } from "./drawing.ts";
import type { Gesture } from "./gesture.ts";
import * as state from "./signals.ts";

const OPENING = "pentagon-gasket";

/** By key: the others that described its last value, and make no sense with a new one. */
const DEPENDENTS: Record<string, string[]> = { system: ["matrix", "digits", "chain"], bits: ["modulus"] };

export function open(scene: AnyScene, isNewStep = true): Promise<void> {
  batch(() => {
    state.drafts.value = {};
    state.problems.value = {};
    state.moment.value = undefined;
    state.message.value = undefined;
  });
  return request({ scene, cause: isNewStep ? "" : undefined });
}

export function edit(given: state.Edits, cause = Object.keys(given).join()): Promise<void> {
  const stale = Object.keys(given).flatMap((key) => DEPENDENTS[key] ?? []);
  const edits = { ...Object.fromEntries(stale.map((key) => [key, ""])), ...given };
  state.drafts.value = { ...state.drafts.value, ...edits };
  state.message.value = undefined;
  return request({ keys: Object.keys(edits), cause });
}

export const move = (gesture: Gesture): Promise<void> => request({ gestures: [gesture], cause: "gesture" });

export const goTo = (to: string): Promise<void> => request({ to, cause: "" });

export function resetView(): Promise<void> {
  const keys = state.view.value?.isSolid ? ["direction"] : state.viewKeys.value;
  return edit(Object.fromEntries(keys.map((key) => [key, ""])), "");
}

/** Opens the scene in the address. If that fails and the stage is empty, the opening picture fills it. */
export async function followAddress(): Promise<void> {
  forgetAddress();
  const link = location.hash;
  const { scene: opening } = state.kinds.value
    .flatMap(({ presets }) => presets)
    .filter(({ name }) => name === OPENING)[0];
  try {
    await open(link.includes("=") ? await stageThread.call("readLink", link) : opening, false);
  } catch (error) {
    state.report(error);
  }
  if (!state.view.value) await request({ scene: opening });
}
