// The steps that can be undone and redone. Each is also an entry of the browser's history.
import type { SavedScene } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import type { View } from "../worker/view.ts";
import { writeAddress } from "./address.ts";
import { live, open, problems } from "./stage.ts";
import { endStep, startsStep } from "./steps.ts";

const MOST_STEPS = 200;
/** The cause of a change that undoes or redoes, and so is no step itself. */
const TRAVEL = "undo";

const past = signal<SavedScene[]>([]);
const future = signal<SavedScene[]>([]);
let present: SavedScene | undefined;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function remember({ scene, link }: View, cause: string | undefined): void {
  if (cause === TRAVEL) {
    writeAddress(link, true);
    return;
  }
  const hasChanged = JSON.stringify(scene) !== JSON.stringify(present);
  // A refused word changes no scene, and is a step all the same.
  const isRefused = cause !== undefined && Object.keys(problems.value).length > 0;
  const isNewStep = (hasChanged || isRefused) && startsStep(cause ?? "");
  if (isNewStep && present) {
    past.value = [...past.value, present].slice(-MOST_STEPS);
    future.value = [];
  }
  present = scene;
  if (cause !== undefined) writeAddress(link, isNewStep);
}

live.drawing.onView = remember;

function travel(from: typeof past, to: typeof past): void {
  const scene = from.value.at(-1);
  if (!scene || !present) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, present];
  present = scene;
  endStep();
  void open(scene, TRAVEL);
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

/** In a lesson, another step's picture would not go with this one's words. */
export function forgetSteps(): void {
  past.value = [];
  future.value = [];
  present = undefined;
}

addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  // A dialog's own fields keep the browser's undoing.
  const isOurs = (event.ctrlKey || event.metaKey) && !event.altKey && !(event.target as Element).closest("dialog");
  if (!isOurs || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
});
