// Paints the copies that the descent finds, each through the table of its iteration.
import type { Backend } from "../../../backend/backend.ts";
import { type Colour, premultiply } from "../../../colour/colour.ts";
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { heightOf, sideOf, widthOf } from "../../../geometry/box.ts";
import { intersect, type Rect, tiles } from "../../../geometry/rect.ts";
import type { Copies, Copy } from "../copies.ts";
import { MOST_INK } from "./exposure.ts";
import { FINEST_DETAIL, type PlacedIterations, type Spread, Spreads } from "./spread.ts";
import { type FarView, meanColour } from "./view.ts";

/** What is settled about a far view before any of it is painted. */
export interface Plan {
  copies: Copies;
  /** Large copies that cover the picture, from which each band descends. */
  starts: Copy[];
  iterations: PlacedIterations;
  /** The level of the copies that are painted whole, and the ink that one of them gets. */
  level: number;
  ink: number;
  /** Whether a cell may be in several copies. */
  overlaps: boolean;
}

/** Sums take 20 bytes a pixel, so a wide band is painted in parts of this many columns. */
const WIDEST_TILE = 2048;

/** A copy with less ink than this, in pixels, changes no byte. Such are the last levels about the origin. */
const FAINTEST_INK = 2 ** -16;

/** Copies are placed on a grid this fine, in pixels, so that the same copy in another window gives the same bytes. */
const PLACING_STEP = 2 ** -10;

/** Keeps round positions off the ties of that grid. */
const NUDGE = Math.SQRT2 / 100;

/** The plan has counted the cost of the starts already. */
const keepAll = (copies: Copy[]): Copy[] => copies;

const snapped = (position: number): number => Math.round(position / PLACING_STEP + NUDGE) * PLACING_STEP;

/** One colour of a copy, and where in the copy it lies. */
interface Coat {
  spreads: Spreads;
  /** Premultiplied. */
  colour: Colour;
}

/** The coats of a copy, which share its ink equally. There are several if the digit that is shown varies within it. */
function coatsFor(view: FarView, { iterations, overlaps }: Plan): (copy: Copy) => Coat[] {
  const { system, digitPlace: place } = view;
  const all = new Spreads(iterations);
  const plain = view.colours.map((colour) => [{ spreads: all, colour: premultiply(colour) }]);
  if (view.showsMultiplicity) {
    if (!overlaps) return () => plain[0];
    // Within a copy, the numerals to a cell grow by about this factor with each level.
    const growth = Math.max(1, system.digits.length / Math.max(1, Math.abs(Number(system.determinant))));
    return ({ shape, tag }) => {
      let numerals = tag.multiplicity;
      for (let level = 0; level < shape.level && numerals < plain.length; level++) numerals *= growth;
      return plain[Math.min(plain.length, Math.round(numerals)) - 1];
    };
  }
  if (place === undefined || place >= iterations.moves.length) return ({ tag }) => plain[tag.value];
  const { colours } = view;
  const mixed =
    sideOf(iterations.boxes[place + 1]) < FINEST_DETAIL
      ? [{ spreads: all, colour: meanColour(colours) }]
      : colours.map((colour, digit) => ({
          spreads: new Spreads(iterations, { place, digit, all }),
          colour: premultiply(colour),
        }));
  return ({ shape, tag }) => (shape.level > place ? mixed : plain[tag.value]);
}

/** The sums of a tile's pixels, in scratch memory. */
class Canvas {
  private readonly paint: Float32Array;
  private readonly cover: Float32Array;
  private readonly work: Float64Array;
  private readonly tables = new Map<Spread, Float64Array>();

  constructor(
    private readonly tile: Rect,
    private readonly backend: Backend,
  ) {
    this.paint = backend.scratch(Float32Array, 4 * tile.width * tile.height).fill(0);
    this.cover = backend.scratch(Float32Array, tile.width * tile.height).fill(0);
    this.work = backend.scratch(Float64Array, 3 * (tile.width + 1));
  }

  /** No pixel takes ink past a cover of `ceiling`. */
  add(spread: Spread, [x, y]: [number, number], ink: number, colour: Colour, ceiling: number): void {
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
      ink,
      colour | 0,
      ceiling,
      this.paint,
      this.cover,
      (area.top - tile.top) * tile.width + area.left - tile.left,
      tile.width,
      this.work,
    );
  }

  /** Writes the tile to its place among the `pixels` of `area`. */
  resolve(area: Rect, pixels: Uint32Array, ground: Colour): void {
    const { tile, paint, cover } = this;
    const start = (tile.top - area.top) * area.width + tile.left - area.left;
    this.backend.kernels.resolveSpreads(paint, cover, tile.width, tile.height, ground | 0, pixels, start, area.width);
  }
}

export function meansLayer(view: FarView, plan: Plan): RasterLayer {
  const { copies, starts, level, overlaps } = plan;
  const coatsOf = coatsFor(view, plan);
  const inkByLevel: number[] = [];
  for (let at = level, ink = plan.ink; at >= 0; at--, ink /= view.system.digits.length) inkByLevel[at] = ink;

  function paintTile(tile: Rect, canvas: Canvas): void {
    copies.eachWhole(copies.descend(starts, level, tile, keepAll), tile, (copy) => {
      const ink = Math.min(MOST_INK, inkByLevel[copy.shape.level] * copy.tag.weight);
      if (ink < FAINTEST_INK && copy.shape.level < level) return;
      const coats = coatsOf(copy);
      // Copies come in counting order, and a cell takes its colour from the first that has it.
      const ceiling = overlaps && coats.length === 1 ? 1 : Infinity;
      const origin = copies.originOf(copy);
      for (const { spreads, colour } of coats)
        canvas.add(spreads.of(copy.shape.level), origin, ink / coats.length, colour, ceiling);
    });
  }

  return {
    type: "raster",
    draw(area, pixels, ground, backend) {
      for (const tile of tiles(area, WIDEST_TILE)) {
        backend.scope(() => {
          const canvas = new Canvas(tile, backend);
          paintTile(tile, canvas);
          canvas.resolve(area, pixels, ground);
        });
      }
    },
  };
}
