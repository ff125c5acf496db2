import type { Colour } from "../../colour/colour.ts";
import type { Paths } from "./paths.ts";

/** What one layer of a figure draws in one colour. Its geometry is worked out when asked for, and not kept. */
export type Shape = Line | Region;

export interface Line {
  type: "line";
  colour: Colour;
  /** In pixels. */
  width: number;
  paths(): Paths;
}

export interface Region {
  type: "region";
  colour: Colour;
  /** Its edges run along the rows and columns of pixels, and are better left sharp. */
  isUpright: boolean;
  /** Its loops are separate tiles, which may lie against each other, and not the border of the whole. */
  isTiled: boolean;
  /** Each loop is an element of its own. */
  areSeparate?: boolean;
  /**
   * Closed paths that keep the region on their right. They come in pieces of about `mostEdges`, each of which can be
   * filled on its own.
   */
  pieces(mostEdges: number): Iterable<Paths>;
  /** Its edges, less those of the later regions of its layer, if that layer can tell them without a search. */
  outline?(): Paths;
}
