// What is under the pointer, and what a tap on it does.

import type { Location } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import { STILL } from "../live/gesture.ts";
import { backend, offset, report, stageWorker, view } from "../state/stage.ts";
import type { Point } from "../worker/placement.ts";
import type { View } from "../worker/view.ts";

const answer = signal<{ view: View; location: Location } | undefined>(undefined);

/** An answer holds only for the picture that it was about, and while that has not been moved. */
export const pointed = computed(() =>
  answer.value?.view === view.value && offset.value === STILL ? answer.value?.location : undefined,
);

let wanted: Point | undefined;
let isAsking = false;

async function locate(pixel: Point): Promise<typeof answer.value> {
  const asked = view.value;
  const location = asked && (await stageWorker.call("locate", asked.shown, backend.value, pixel));
  return location && { view: asked, location };
}

/** Asks about one pixel at a time, and then about the newest. */
export async function hover(pixel: Point | undefined): Promise<void> {
  wanted = pixel;
  if (!pixel) answer.value = undefined;
  if (!pixel || isAsking) return;
  isAsking = true;
  const found = await locate(pixel).catch(() => undefined);
  isAsking = false;
  if (wanted) answer.value = found;
  if (wanted !== pixel) await hover(wanted);
}

export async function tap(pixel: Point): Promise<void> {
  try {
    const [found, { playAt }] = await Promise.all([locate(pixel), import("../play/ways.tsx")]);
    answer.value = found;
    if (found) playAt(found.location);
  } catch (error) {
    report(error);
  }
}
