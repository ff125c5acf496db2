// What the page shows.
import type { KindDescription, SavedScene } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import { WorkerEnded } from "../engineWorker.ts";
import type { BackendChoice } from "../worker/engines.ts";
import type { Pace } from "../worker/messages.ts";
import type { Size } from "../worker/page.ts";
import type { Point } from "../worker/placement.ts";
import type { KnownFacts } from "../worker/questions.ts";
import type { Playhead, View } from "../worker/view.ts";
import { STILL } from "./gesture.ts";

/** Texts by scene key. An empty one removes its key. */
export type Edits = Record<string, string>;

/** Keys that change how a figure looks, and not the figure. */
export const LOOK_KEYS = [
  "palette",
  "background",
  "colour",
  "place",
  "contrast",
  "gamma",
  "dotSize",
  "opacity",
  "strokeWidth",
];
export const NO_FACTS: KnownFacts = { values: {}, texts: {} };

export const kinds = signal<KindDescription[]>([]);
export const backend = signal<BackendChoice>("auto");
/** In device pixels. */
export const stageSize = signal<Size | undefined>(undefined);
/** The same with whatever stands beside the picture. It is the size that a file starts from. */
export const wholeStageSize = signal<Size | undefined>(undefined);
/** Set while a frame of an animation is shown in place of the scene. */
export const playhead = signal<Playhead | undefined>(undefined);

/** The last scene that the engine accepted. */
export const view = signal<View | undefined>(undefined);
/** Edits that it has yet to accept, and what it said against them, by key. */
export const drafts = signal<Edits>({});
export const problems = signal<Record<string, string>>({});
/** How the picture on the stage must be moved to stand in for the one that is coming. */
export const offset = signal(STILL);
export const activity = signal<"drawing" | "done" | "stopped">("drawing");
export const pace = signal<Pace | undefined>(undefined);
export const hasPicture = signal(false);
export const isEmpty = signal(false);
export const notes = signal<string[]>([]);
/** About the file or paste that the scene came from. They stay until the next change. */
export const readingNotes = signal<string[]>([]);
export const facts = signal(NO_FACTS);

/** An error that belongs to no field. */
export const message = signal<string | undefined>(undefined);

export function report(error: unknown): void {
  if (!(error instanceof WorkerEnded)) message.value = (error as Error).message;
}

const kindName = computed(() => view.value?.scene.kind);
export const kind = computed(() => kinds.value.find(({ name }) => name === kindName.value));

/** The keys that say where the picture looks. A kind without `zoom` may have a `center` that means something else. */
export const viewKeys = computed(() =>
  kind.value?.parameters.some(({ key }) => key === "zoom") ? ["center", "zoom"] : ["origin", "cells"],
);

export const middle = (): Point => ({ x: (stageSize.value?.width ?? 0) / 2, y: (stageSize.value?.height ?? 0) / 2 });

/** The text that a key has in the scene or in a draft, or else its default. */
export function textOf(key: string): string {
  const given = drafts.value[key] ?? view.value?.scene[key];
  return String(given ?? "") || (kind.value?.parameters.find((parameter) => parameter.key === key)?.default ?? "");
}

export const without = (scene: SavedScene, keys: string[]): SavedScene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => !keys.includes(key))) as SavedScene;
