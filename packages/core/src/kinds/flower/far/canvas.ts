import type { Backend } from "../../../backend/backend.ts";
import type { Colour } from "../../../colour/colour.ts";
import { heightOf, widthOf } from "../../../geometry/box.ts";
import { intersect, type Rect } from "../../../geometry/rect.ts";
import { type Footprints, footprintsOf, PHASES } from "./footprints.ts";
import { GAPS_TO_A_PIXEL, type Spread } from "./spread.ts";

/** Copies are placed on a grid this fine, in pixels, so that the same copy in another window gives the same bytes. */
const PLACING_STEP = 2 ** -10;

/** Keeps round positions off the ties of that grid. */
const NUDGE = Math.SQRT2 / 100;

const snapped = (position: number): number => Math.round(position / PLACING_STEP + NUDGE) * PLACING_STEP;

/** How one spread is painted. */
export interface Ink {
  /** In pixels fully covered. */
  amount: number;
  /** Premultiplied. */
  colour: Colour;
  /** No pixel takes ink past this cover. */
  ceiling: number;
}

const knownFootprints = new WeakMap<Spread, Footprints>();

/** The sums of a tile's pixels, in scratch memory. */
export class Canvas {
  private readonly paint: Float32Array;
  private readonly cover: Float32Array;
  private readonly work: Float64Array;
  private readonly tables = new Map<Spread, Float64Array>();
  private readonly footprints = new Map<Spread, Footprints>();

  constructor(
    private readonly tile: Rect,
    private readonly backend: Backend,
  ) {
    this.paint = backend.scratch(Float32Array, 4 * tile.width * tile.height).fill(0);
    this.cover = backend.scratch(Float32Array, tile.width * tile.height).fill(0);
    this.work = backend.scratch(Float64Array, 3 * (tile.width + 1));
  }

  /** Adds a copy whose cell 0 has its middle at (x, y), straight from its table. */
  add(spread: Spread, x: number, y: number, ink: Ink): void {
    const { tile, backend } = this;
    const { box, columns, rows } = spread;
    const boxLeft = snapped(x) + box.minX;
    const boxTop = snapped(y) + box.minY;
    const left = Math.floor(boxLeft);
    const top = Math.floor(boxTop);
    const width = Math.floor(boxLeft + widthOf(box)) + 1 - left;
    const height = Math.floor(boxTop + heightOf(box)) + 1 - top;
    const area = intersect({ left, top, width, height }, tile);
    if (area.width === 0 || area.height === 0) return;
    const table = this.tables.get(spread) ?? backend.copy(Float64Array, spread.shares);
    this.tables.set(spread, table);
    backend.kernels.addSpread(
      table,
      columns,
      rows,
      columns / widthOf(box),
      rows / heightOf(box),
      box.minX,
      box.minY,
      area.left - snapped(x),
      area.top - snapped(y),
      area.width,
      area.height,
      ink.amount,
      ink.colour | 0,
      ink.ceiling,
      this.paint,
      this.cover,
      (area.top - tile.top) * tile.width + area.left - tile.left,
      tile.width,
      this.work,
    );
  }

  /** The same from its footprints, for a spread that is in step with the pixels and has many copies. */
  stamp(spread: Spread, x: number, y: number, ink: Ink): void {
    const { tile } = this;
    const { width, height, shares, spans } = this.footprintsOf(spread);
    // The corner of the box, in gaps.
    const across = (snapped(x) + spread.box.minX) * GAPS_TO_A_PIXEL;
    const down = (snapped(y) + spread.box.minY) * GAPS_TO_A_PIXEL;
    const left = Math.floor(across / GAPS_TO_A_PIXEL);
    const top = Math.floor(down / GAPS_TO_A_PIXEL);
    const image = (Math.floor(down) - top * GAPS_TO_A_PIXEL) * PHASES + Math.floor(across) - left * GAPS_TO_A_PIXEL;
    this.backend.kernels.addFootprint(
      shares,
      spans,
      width,
      height,
      image,
      image + PHASES,
      across - Math.floor(across),
      down - Math.floor(down),
      ink.amount,
      ink.colour | 0,
      ink.ceiling,
      this.paint,
      this.cover,
      tile.width,
      tile.height,
      left - tile.left,
      top - tile.top,
    );
  }

  /** Writes the tile to its place among the `pixels` of `area`. */
  resolve(area: Rect, pixels: Uint32Array, ground: Colour): void {
    const { tile, paint, cover } = this;
    const start = (tile.top - area.top) * area.width + tile.left - area.left;
    this.backend.kernels.resolveSpreads(paint, cover, tile.width, tile.height, ground | 0, pixels, start, area.width);
  }

  /** In scratch memory. */
  private footprintsOf(spread: Spread): Footprints {
    const held = this.footprints.get(spread);
    if (held) return held;
    const known = knownFootprints.get(spread) ?? footprintsOf(spread);
    knownFootprints.set(spread, known);
    const shares = this.backend.copy(Float32Array, known.shares);
    const spans = this.backend.copy(Int32Array, known.spans);
    const copied = { ...known, shares, spans };
    this.footprints.set(spread, copied);
    return copied;
  }
}
