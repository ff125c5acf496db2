// Where the user is in the lessons. The address holds it before the scene, as `?lesson=chaos/3`. With no scene after
// it, the stage shows that step's own; a change adds the changed scene, as anywhere else.

import { signal } from "@preact/signals";
import { changeAddress, flushAddress } from "./address.ts";
import { view } from "./stage.ts";

/** The places of the list of lessons, and of the writing of one. */
export const CONTENTS = "all";
export const WRITING = "write";

export const isStep = (place: string | undefined): place is string => ![undefined, CONTENTS, WRITING].includes(place);

export const placeInAddress = (): string | undefined => new URLSearchParams(location.search).get("lesson") ?? undefined;

export const lessonPlace = signal(placeInAddress());

/** Without a place, it leads out of the lessons. Only a step has a scene, so elsewhere the stage keeps its picture. */
export function lessonLink(place: string | undefined): string {
  const search = place === undefined ? "" : `?lesson=${place}`;
  return location.pathname + search + (isStep(place) ? "" : (view.value?.link ?? ""));
}

/** Goes there as the browser's Forward would, so that one listener follows every change of address. */
export function goToLesson(place: string | undefined): void {
  flushAddress();
  const link = new URL(lessonLink(place), location.href).href;
  if (link === location.href || changeAddress(link, true)) dispatchEvent(new PopStateEvent("popstate"));
  else location.assign(link);
}

/** Leaves them for a picture that the caller is about to open. */
export function leaveLessons(): void {
  flushAddress();
  changeAddress(lessonLink(undefined), true);
  lessonPlace.value = undefined;
}
