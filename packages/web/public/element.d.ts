import type { AnyScene, SavedScene } from "../../core/dist/types/index.js";

/** `<fractaloom-view>`: a live picture. Each property but `scene` mirrors its attribute. */
export interface FractaloomView extends HTMLElement {
  /** The scene as it is now, once its link or name has been read. */
  get scene(): SavedScene | undefined;
  /** A scene, its link, its JSON, or a preset's name. */
  set scene(scene: AnyScene | string | undefined);
  /** Scene keys between commas, which get a field each. */
  controls: string;
  /** An animation of the scene's kind, which plays over and over. */
  animation: string;
  /** With "all", the wheel and one finger move the picture. Otherwise they scroll the page. */
  gestures: "" | "all";
  /** Plays an animation once. */
  play(animation?: string): void;
  pause(): void;
  /** `change` comes when the user has changed the scene. Its `detail` is the new one. */
  addEventListener(
    type: "change",
    listener: (event: CustomEvent<SavedScene>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "fractaloom-view": FractaloomView;
  }
}
