import type { Backend } from "../backend/backend.ts";
import type { Rect } from "../geometry/rect.ts";

/** The part of some rows of a picture that its clip leaves, as premultiplied pixels in a scratch array. */
export interface Band extends Rect {
  pixels: Uint32Array;
  backend: Backend;
}
