// Where the user is in the lessons. The address holds it before the scene, as `?lesson=chaos/3`. With no scene after
// it, the stage shows that step's own; a change adds the changed scene, as anywhere else.
import { signal } from "@preact/signals";
import { flushAddress } from "./address.ts";
import { view } from "./signals.ts";

/** The place of the list of lessons. */
export const CONTENTS = "all";

export const placeInAddress = (): string | undefined => new URLSearchParams(location.search).get("lesson") ?? undefined;

export const lessonPlace = signal(placeInAddress());

/** Without a place, it leads out of the lessons. Only a step has a scene, so elsewhere the stage keeps its picture. */
export function lessonLink(place: string | undefined): string {
  const search = place === undefined ? "" : `?lesson=${place}`;
  const isStep = place !== undefined && place !== CONTENTS;
  return location.pathname + search + (isStep ? "" : (view.value?.link ?? ""));
}

/** Goes there as the browser's Forward would, so that one listener follows every change of address. */
export function goToLesson(place: string | undefined): void {
  flushAddress();
  const link = new URL(lessonLink(place), location.href).href;
  if (link !== location.href) history.pushState(null, "", link);
  dispatchEvent(new PopStateEvent("popstate"));
}
