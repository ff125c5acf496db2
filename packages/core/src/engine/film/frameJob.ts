import type { Timing } from "../../encode/options.ts";
import type { SavedScene } from "../../scene/types.ts";

/** Plain data from which any thread can make any frame. */
export interface Reel {
  scene: SavedScene;
  /** The same with the animation and the length that were asked for. */
  whole: SavedScene;
  animation: string | undefined;
  count: number;
  width: number;
  height: number;
}

/** What each frame is made into: its pixels, a PNG, or its part of a GIF. */
export type Product = { type: "pixels" | "png" } | { type: "gif"; timing: Timing };

export interface FrameJob {
  type: "frame";
  reel: Reel;
  index: number;
  product: Product;
}

export interface Shot {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
}
