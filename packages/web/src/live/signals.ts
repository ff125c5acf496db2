// What is known of one live picture.
import type { AnyScene, KindDescription, SavedScene } from "@fractaloom/core";
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { WorkerEnded } from "../engineWorker.ts";
import type { BackendChoice } from "../worker/engines.ts";
import type { Pace } from "../worker/messages.ts";
import type { Size } from "../worker/page.ts";
import type { Point } from "../worker/placement.ts";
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

/** Keys that make a scene a film, or a frame of one. Any change to the picture leaves the film, and so drops them. */
export const FILM_KEYS = ["stops", "film", "seconds", "bounce", "fade"];

export const kinds = signal<KindDescription[]>([]);

export const without = (scene: SavedScene, keys: string[]): SavedScene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => !keys.includes(key))) as SavedScene;

export class Signals {
  readonly backend = signal<BackendChoice>("auto");
  /** In device pixels. Nothing is drawn without one. */
  readonly stageSize = signal<Size | undefined>(undefined);
  /** Set while a frame of an animation is shown in place of the scene. */
  readonly playhead = signal<Playhead | undefined>(undefined);

  /** The scene that was last opened as a whole, before any change to it. */
  readonly opened = signal<AnyScene | undefined>(undefined);
  /** The last scene that the engine accepted. */
  readonly view = signal<View | undefined>(undefined);
  /** Edits that it has yet to accept, and what it said against them, by key. */
  readonly drafts = signal<Edits>({});
  readonly problems = signal<Record<string, string>>({});

  /** How the picture on the stage must be moved to stand in for the one that is coming. */
  readonly offset = signal(STILL);
  readonly activity = signal<"drawing" | "done" | "stopped">("drawing");
  readonly pace = signal<Pace | undefined>(undefined);
  readonly hasPicture = signal(false);
  readonly isEmpty = signal(false);
  readonly notes = signal<string[]>([]);
  /** About the file, link or paste that the scene came from. They stay until the next change. */
  readonly readingNotes = signal<string[]>([]);
  /** An error that belongs to no field. */
  readonly message = signal<string | undefined>(undefined);

  private readonly kindName = computed(() => this.view.value?.scene.kind);
  readonly kind = computed(() => kinds.value.find(({ name }) => name === this.kindName.value));

  /** The keys that say where the picture looks. A kind without `zoom` may have a `center` that means something else. */
  readonly viewKeys = computed(() =>
    this.kind.value?.parameters.some(({ key }) => key === "zoom") ? ["center", "zoom"] : ["origin", "cells"],
  );

  readonly report = (error: unknown): void => {
    if (!(error instanceof WorkerEnded)) this.message.value = (error as Error).message;
  };

  readonly middle = (): Point => {
    const { width = 0, height = 0 } = this.stageSize.value ?? {};
    return { x: width / 2, y: height / 2 };
  };

  /** The text that a key has in the scene or in a draft, or else its default. */
  readonly textOf = (key: string): string => {
    const text =
      this.texts.get(key) ??
      computed(() => {
        const given = this.drafts.value[key] ?? this.view.value?.scene[key];
        const parameter = this.kind.value?.parameters.find((each) => each.key === key);
        return String(given ?? "") || (parameter?.default ?? "");
      });
    this.texts.set(key, text);
    return text.value;
  };

  /** A signal for each key, so that a field is laid out again only when its own text changes. */
  private readonly texts = new Map<string, ReadonlySignal<string>>();
}
