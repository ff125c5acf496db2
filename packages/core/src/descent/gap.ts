// A piece's upright box says little about a piece that is long, thin and slanted: the box may hold a window that the
// piece passes by. The separating axis theorem gives a second test, along the direction square to the piece's length.
import { abs } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import type { Affine } from "../geometry/affine.ts";
import { type Box, heightOf, widthOf } from "../geometry/box.ts";
import { type Piece, toFixed } from "./piece.ts";

/** A sum that is worked out in doubles is off by less than this share of its terms. */
const ROUNDING = 1e-12;

type Axis = "x" | "y" | "z";

/** The axis of the shape that its map draws longest. */
function longestAxis(map: Affine, bounds: Box): Axis {
  const alongX = (Math.abs(map.xx) + Math.abs(map.yx)) * widthOf(bounds);
  const alongY = (Math.abs(map.xy) + Math.abs(map.yy)) * heightOf(bounds);
  const alongZ = (Math.abs(map.xz) + Math.abs(map.yz)) * (bounds.maxZ - bounds.minZ);
  if (alongX >= alongY && alongX >= alongZ) return "x";
  return alongY >= alongZ ? "y" : "z";
}

/** Where a map sends the unit vector of an axis. */
function columnOf<Entry>(map: Affine<Entry>, axis: Axis): { x: Entry; y: Entry } {
  if (axis === "x") return { x: map.xx, y: map.yx };
  return axis === "y" ? { x: map.xy, y: map.yy } : { x: map.xz, y: map.yz };
}

/** `gapAcross` in long numbers, for a piece so long that doubles cannot tell on which side of it the window lies. */
function fixedGap(map: Affine<bigint>, axis: Axis, bounds: Box, window: Box): number {
  const along = columnOf(map, axis);
  const across = (x: bigint, y: bigint): bigint => along.x * y - along.y * x;
  const one = toFixed(1);
  // The range of across(piece − window) is a sum of ranges, one for each axis of the two boxes.
  let least = across(map.tx, map.ty) * one;
  let most = least;
  const addRange = (rate: bigint, from: number, to: number): void => {
    // Rounding each end outward keeps the bound true.
    const start = rate * toFixed(from);
    const end = rate * -toFixed(-to);
    least += rate > 0n ? start : end;
    most += rate > 0n ? end : start;
  };
  addRange(across(map.xx, map.yx), bounds.minX, bounds.maxX);
  addRange(across(map.xy, map.yy), bounds.minY, bounds.maxY);
  addRange(across(map.xz, map.yz), bounds.minZ, bounds.maxZ);
  addRange(across(-one, 0n), window.minX, window.maxX);
  addRange(across(0n, -one), window.minY, window.maxY);
  const gap = least > 0n ? least : -most;
  // |x| + |y| is at least the length of `along`.
  return gap > 0n ? new Rational(gap, (abs(along.x) + abs(along.y)) * one * one).toNumber() : 0;
}

/** A lower bound, in pixels, on the distance from `window` to a piece whose shape lies in `bounds`. It may be 0. */
export function gapAcross(
  { map, fixedMap }: Pick<Piece<unknown, unknown>, "map" | "fixedMap">,
  bounds: Box,
  window: Box,
): number {
  const axis = longestAxis(map, bounds);
  const along = columnOf(map, axis);
  const size = Math.abs(along.x) + Math.abs(along.y);
  if (size === 0) return 0;
  // Scaling first keeps the squares within a double at any zoom.
  const length = size * Math.sqrt((along.x / size) * (along.x / size) + (along.y / size) * (along.y / size));
  const normalX = -along.y / length;
  const normalY = along.x / length;

  const byX = normalX * map.xx + normalY * map.yx;
  const byY = normalX * map.xy + normalY * map.yy;
  const byZ = normalX * map.xz + normalY * map.yz;
  const pieceMiddle =
    normalX * map.tx +
    normalY * map.ty +
    (byX * (bounds.minX + bounds.maxX) + byY * (bounds.minY + bounds.maxY) + byZ * (bounds.minZ + bounds.maxZ)) / 2;
  const pieceWidth =
    Math.abs(byX) * widthOf(bounds) + Math.abs(byY) * heightOf(bounds) + Math.abs(byZ) * (bounds.maxZ - bounds.minZ);
  const windowMiddle = (normalX * (window.minX + window.maxX) + normalY * (window.minY + window.maxY)) / 2;
  const windowWidth = Math.abs(normalX) * widthOf(window) + Math.abs(normalY) * heightOf(window);
  const gap = Math.abs(pieceMiddle - windowMiddle) - (pieceWidth + windowWidth) / 2;

  const reach = Math.max(-bounds.minX, bounds.maxX, -bounds.minY, bounds.maxY, -bounds.minZ, bounds.maxZ);
  const doubt = ROUNDING * (size * reach + Math.abs(map.tx) + Math.abs(map.ty));
  if (fixedMap && Math.abs(gap) <= doubt) return fixedGap(fixedMap, axis, bounds, window);
  return gap > doubt ? gap - doubt : 0;
}
