import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { Rect } from "../../geometry/rect.ts";

/** Colours that are worked out pixel by pixel, such as the means of a far view. It has no form in a vector file. */
export interface RasterLayer {
  type: "raster";
  /**
   * Replaces each of `pixels`, a scratch array of the rows of `area`, by a premultiplied colour laid over `ground`.
   * A pixel may not depend on the area that it is asked for in.
   */
  draw(area: Rect, pixels: Uint32Array, ground: Colour, backend: Backend): void;
  /** Every premultiplied colour that it can have over no ground, if there are at most 256. */
  tints?: Colour[];
  /** Set if it can only be drawn in whole rows of the picture. */
  needsWholeRows?: boolean;
  /** Set if its first band does the work for all, which another thread would only do again. */
  isOneWork?: boolean;
  /** Set where much work is done again for each band, so that a wide picture should have taller ones. */
  wantsTallBands?: boolean;
}
