import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { Affine } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";

export interface Pen {
  line(x0: number, y0: number, x1: number, y1: number): void;
}

/** How many colours one layer can have. */
export const TONES = 256;

/** Numbers to a segment: x0, y0, x1, y1, tone, nib. */
export const SEGMENT_FIELDS = 6;

/** Numbers to a dot: x, y, tone, nib. */
export const DOT_FIELDS = 4;

/** Many small strokes in coordinates of their own, so that they can be used again and again. */
export interface Marks {
  segments: Float64Array;
  dots: Float64Array;
}

/** Marks in their place. None may be more than 2^20 pixels from the picture. */
export interface Stamp {
  marks: Marks;
  map: Affine;
  /** A mark's colour is that of tone floor(toneBase + toneGain · its own), modulo TONES. */
  toneBase: number;
  toneGain: number;
}

/** A faster way to paint many strokes, which may differ in colour and width. It has no form in a vector file. */
export interface Stamping {
  /** By nib, in pixels. None is above the layer's width. */
  widths: readonly number[];
  /** By tone, in place of the layer's colour. Where strokes cover a pixel equally, the lowest tone shows. */
  colours: readonly Colour[] | undefined;
  /** Hands over at least the stamps that meet `area`. Their marks are read during that call only. */
  stamps(area: Rect, press: (stamp: Stamp) => void, backend: Backend): void;
}

export interface StrokesLayer {
  type: "strokes";
  colour: Colour;
  width: number;
  /** Draws at least the strokes whose centre lines meet `area`. */
  draw(pen: Pen, area: Rect, backend: Backend): void;
  /** More strokes, in a figure that is made for pixels. */
  stamping?: Stamping;
}
