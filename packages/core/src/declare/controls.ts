import type { Colour } from "../colour/colour.ts";
import type { Figure } from "../figure/figure.ts";

/** What a kind tells the explorer about its fields. */
export interface Controls<Key extends string, Options> {
  /** The five or so that people reach for first, in order. The others are folded away. */
  main: Key[];
  /** True for each key that does nothing in this scene, whatever its value. It is then not shown. */
  idle?(options: Options, figure: Figure): { [Idle in Key]?: boolean };
  /** The colours of the palette that this scene shows, if not all of its inks. */
  colours?(options: Options): Colour[];
}

/** Whether each cell of a lattice has a pixel or more, so that there is no far view for `contrast` to strengthen. */
export const isClose = ({ grid, width }: Figure): boolean => grid !== undefined && grid.width <= width;
