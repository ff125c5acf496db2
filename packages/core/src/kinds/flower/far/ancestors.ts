// A complete system tiles the plane with copies of iteration k, one at Bᵏ · p for every cell p. That p is the ancestor
// of the copy's cells: their numerals without the last k digits. A far view can therefore start from the few ancestors
// near it, and need not come down from the origin.
import { Rational } from "../../../exact/rational.ts";
import { type Affine, affine, compose, invert } from "../../../geometry/affine.ts";
import { type Box, boxOfRect, flatBox, imageOf, sideOf } from "../../../geometry/box.ts";
import { eachCell, type Rect, type Size } from "../../../geometry/rect.ts";
import { isZero, plus, power, times, type Vector } from "../../../numbers/matrix.ts";
import { neighbourhood } from "../../../numbers/neighbourhood.ts";
import { placesOf } from "../../../numbers/places.ts";
import { NO_CELL, type Reading } from "../../../numbers/readings.ts";
import { inDoubles, timesVector } from "../../../numbers/small.ts";
import type { System } from "../../../numbers/system.ts";
import type { Flower, Placing } from "../copies.ts";
import { FlowerTree } from "../tree.ts";

/** The lattice of the ancestors of one level, as a picture sees it. */
export interface Ancestors {
  level: number;
  anchor: Vector;
  /** From a pixel to B⁻ᵏ times its point, measured from `anchor`. */
  fromPixels: Affine;
  /** Holds B⁻ᵏ times the cells of iteration k. */
  tile: Box;
}

/** The twindragon needs 1660 levels at the farthest. Only a base that barely expands needs more than this. */
const MOST_LEVELS = 4000;

/** Compact tiles give a few dozen roots. More than this mean that the tiles are mostly each other's gaps. */
const MOST_ROOTS = 4096;

/** The roots suit a picture at least this wide, so that small tiles of a view are all drawn as the whole would be. */
const LEAST_SPAN = 1024;

/** The first level at which `pixels` pixels, each way, span at most `span` ancestors. */
export function ancestorsAt(system: System, { anchor, toPixels }: Placing, pixels: number, span: number): Ancestors {
  const determinant = Number(system.determinant);
  const inverseRows = inDoubles(system.adjugate).map((row) => row.map((entry) => entry / determinant));
  const [[xx, xy = 0], [yx, yy] = [0, 0]] = inverseRows;
  const inverse = affine({ xx, xy, yx, yy });
  const square = boxOfRect({ left: 0, top: 0, width: pixels, height: pixels });

  let level = 0;
  let fromPixels = invert(toPixels);
  let digits = inDoubles(system.digits);
  let tile = flatBox({ minX: 0, maxX: 0, minY: 0, maxY: 0 });
  for (; sideOf(imageOf(square, fromPixels)) > span; level++) {
    fromPixels = compose(inverse, fromPixels);
    digits = digits.map((digit) => timesVector(inverseRows, digit));
    const xs = digits.map(([x]) => x);
    const ys = digits.map(([, y = 0]) => y);
    tile = flatBox({
      minX: tile.minX + Math.min(...xs),
      maxX: tile.maxX + Math.max(...xs),
      minY: tile.minY + Math.min(...ys),
      maxY: tile.maxY + Math.max(...ys),
    });
  }

  const divisor = system.determinant ** BigInt(level);
  const quotient = times(power(system.adjugate, level), anchor).map((part) => new Rational(part, divisor));
  const [right, up = 0] = quotient.map((part) => part.fraction());
  return {
    level,
    anchor: quotient.map((part) => part.floor()),
    fromPixels: affine({ ...fromPixels, tx: fromPixels.tx + right, ty: fromPixels.ty + up }),
    tile,
  };
}

/** The offsets from the anchor of every ancestor that has a cell in the picture: ancestor = B⁻ᵏ · cell − (a point of the tile). */
function ancestorsOf({ fromPixels, tile }: Ancestors, picture: Size, dimension: number): Rect {
  const seen = imageOf(boxOfRect({ left: 0, top: 0, ...picture }), fromPixels);
  const left = Math.floor(seen.minX - tile.maxX);
  const width = Math.ceil(seen.maxX - tile.minX) - left + 1;
  if (dimension === 1) return { left, top: 0, width, height: 1 };
  const top = Math.floor(seen.minY - tile.maxY);
  return { left, top, width, height: Math.ceil(seen.maxY - tile.minY) - top + 1 };
}

/**
 * What a picture sees of the whole plane, as a flower whose top place has one digit for each ancestor near it.
 * Ancestors whose encoding cycles are left out, and so their copies stay blank. Nothing is returned if there are too many.
 */
export function planeFlower(system: System, reading: Reading, placing: Placing, picture: Size): Flower | undefined {
  const ancestors = ancestorsAt(system, placing, Math.max(LEAST_SPAN, picture.width, picture.height), 1);
  const { level, anchor } = ancestors;
  const offsets = ancestorsOf(ancestors, picture, system.dimension);
  if (level > MOST_LEVELS || offsets.width * offsets.height > MOST_ROOTS) return undefined;

  const read = neighbourhood(system, anchor, reading, level);
  const stretch = power(system.matrix, level);
  const roots = [system.digits[0]];
  const topValues = [reading.of([], 0, 0)];
  eachCell(offsets, (right, up) => {
    const offset = [right, up].slice(0, system.dimension);
    const ancestor = plus(anchor, offset.map(BigInt));
    const value = read(Float64Array.from(offset));
    if (isZero(ancestor) || value === NO_CELL) return;
    roots.push(times(stretch, ancestor));
    topValues.push(value);
  });
  return { tree: new FlowerTree([...placesOf(system, level), roots]), reading, mayCoincide: false, topValues };
}
