// What the page shows.
import type { KindDescription, SavedScene } from "@fractaloom/core";
import { computed, signal } from "@preact/signals";
import { Halted } from "../thread.ts";
import type { BackendChoice } from "../worker/engines.ts";
import type { Pace } from "../worker/news.ts";
import type { Order, View } from "../worker/pictures.ts";
import { STILL } from "./gesture.ts";

/** Texts by scene key. An empty one removes its key. */
export type Edits = Record<string, string>;

export const kinds = signal<KindDescription[]>([]);
export const backend = signal<BackendChoice>("auto");
export const stageSize = signal<{ width: number; height: number } | undefined>(undefined);
export const moment = signal<Order["moment"]>(undefined);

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
export const notes = signal<string[]>([]);
export const facts = signal<Record<string, string>>({});

/** An error that belongs to no field. */
export const message = signal<string | undefined>(undefined);

export function report(error: unknown): void {
  if (!(error instanceof Halted)) message.value = (error as Error).message;
}

const kindName = computed(() => view.value?.scene.kind);
export const kind = computed(() => kinds.value.find(({ name }) => name === kindName.value));

/** The keys that say where the picture looks. The orthotope's `center` is a 4D cell, and is not one of them. */
export const viewKeys = computed(() =>
  kind.value?.parameters.some(({ key }) => key === "zoom") ? ["center", "zoom"] : ["origin", "cells"],
);

/** The text that a key has in the scene or in a draft, or else its default. */
export function textOf(key: string): string {
  const given = drafts.value[key] ?? view.value?.scene[key];
  return String(given ?? "") || (kind.value?.parameters.find((parameter) => parameter.key === key)?.default ?? "");
}

export const without = (scene: SavedScene, keys: string[]): SavedScene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => !keys.includes(key))) as SavedScene;
