// How a layer of cells becomes pixels. The painter does as this says, and the figure's notes follow from it.
import { planeDeterminant } from "../geometry/affine.ts";
import type { Size } from "../geometry/rect.ts";
import type { CellsLayer } from "./layers/cells.ts";

export type CellMethod =
  /** Each cell is one pixel. */
  | "copy"
  /** Every cell goes through a filter. */
  | "average"
  /** Turned or hexagonal cells are read at fixed points of each pixel. */
  | "supersample"
  /** The layer's even colour stands for its cells. */
  | "even"
  /** A few cells are picked at random in each pixel. */
  | "estimate";

/** A view is far once it has more than this many cells along a pixel. */
export const FAR_PITCH = 16;

/** So that rounding does not put a view of exactly FAR_PITCH on the far side. */
export const isFar = (pitch: number): boolean => pitch > FAR_PITCH * (1 + 1e-9);

/** Cells are all visited while there are this few to a pixel or this few in all: some tenths of a second's work. */
const AFFORDABLE = { toAPixel: FAR_PITCH * FAR_PITCH, inAll: 2 ** 28 };
const AFFORDABLE_IF_COSTLY = { toAPixel: 16, inAll: 2 ** 22 };

/** The cells under a pixel's filter, which is three pixels wide, must fit one window. */
const MOST_TO_A_PIXEL = 2 ** 20;

/** Supersampling reads the window under a tile of pixels, which must not be more than this many cells a pixel wide. */
const WIDEST_SUPERSAMPLED = 12;

const isUpright = ({ placement: { xx, xy, yx, yy }, hexagonal }: CellsLayer): boolean =>
  xy === 0 && yx === 0 && xx === yy && xx > 0 && !hexagonal;

/** Whether every pixel lies within one cell. */
export const isCrisp = (layer: CellsLayer): boolean =>
  isUpright(layer) && Object.values(layer.placement).every(Number.isInteger);

export function cellMethod(layer: CellsLayer, picture: Size): CellMethod {
  const { xx, xy, yx, yy } = layer.placement;
  const cellsToAPixel = 1 / Math.abs(planeDeterminant(layer.placement));
  if (!isUpright(layer)) {
    const cellsAlongAPixel = Math.max(Math.abs(xx) + Math.abs(xy), Math.abs(yx) + Math.abs(yy)) * cellsToAPixel;
    return cellsAlongAPixel <= WIDEST_SUPERSAMPLED ? "supersample" : "estimate";
  }
  if (xx === 1 && isCrisp(layer)) return "copy";
  if (layer.evenColour !== undefined) return isFar(1 / xx) ? "even" : "average";
  const { toAPixel, inAll } = layer.isCostly ? AFFORDABLE_IF_COSTLY : AFFORDABLE;
  const affordable = Math.min(MOST_TO_A_PIXEL, Math.max(toAPixel, inAll / (picture.width * picture.height)));
  return cellsToAPixel <= affordable ? "average" : "estimate";
}
