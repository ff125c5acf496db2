import type { Backend } from "../backend/backend.ts";
import type { Rect } from "../geometry/rect.ts";

/** Whole rows of a picture, as premultiplied pixels in a scratch array. */
export interface Band extends Rect {
  pixels: Uint32Array;
  backend: Backend;
}
