import { hoisted } from "../hoisted";
import { countRest, LAG, padList, pixelOf, plotFour, ROUNDER } from "./pixels";
import { pick } from "./random";

function combine(x: v128, y: v128, byX: v128, byY: v128, shift: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, byX), shift), f32x4.mul(y, byY));
}

/** One coordinate of four images, from that coordinate's entries in a row. */
function imageOf(x: v128, y: v128, z: v128, entries: usize, isSolid: bool): v128 {
  if (!isSolid) return combine(x, y, v128.load(entries, 0), v128.load(entries, 16), v128.load(entries, 32));
  const flat = combine(x, y, v128.load(entries, 0), v128.load(entries, 16), v128.load(entries, 48));
  return f32x4.add(flat, f32x4.mul(z, v128.load(entries, 32)));
}

/** One coordinate of four points in pixels, from that coordinate's four entries in the piece. */
function positionOf(x: v128, y: v128, z: v128, entries: usize, isSolid: bool): v128 {
  const flat = combine(
    x,
    y,
    v128.load32_splat(entries, 0),
    v128.load32_splat(entries, 4),
    v128.load32_splat(entries, 12),
  );
  return isSolid ? f32x4.add(flat, f32x4.mul(z, v128.load32_splat(entries, 8))) : flat;
}

/** `playAffine` for one sort of game. It is inlined with constant flags, so each sort has a loop of its own. */
function play(
  isSolid: bool,
  hasPools: bool,
  pools: usize,
  poolQuads: u32,
  state: u32,
  firstQuad: u32,
  rows: usize,
  slots: usize,
  rowCount: u32,
  words: usize,
  count: i32,
  piece: usize,
  counters: usize,
  width: i32,
  height: i32,
  addresses: usize,
): void {
  // A lone quad stays in registers.
  let x = v128.load(pools, 0);
  let y = v128.load(pools, 16);
  let z = v128.load(pools, 32);
  const poolBytes = poolQuads * 32;
  const ownPool = pools + state * poolBytes;
  let quad = firstQuad * 32;
  const rounder = hoisted(f32x4.splat(ROUNDER));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (; at < end; at += 16, words += 4) {
    const picked = pick(load<u32>(words), slots, rowCount);
    if (hasPools) {
      const source = pools + (picked >> 16) * poolBytes + quad;
      x = v128.load(source, 0);
      y = v128.load(source, 16);
    }
    const maps = rows + (hasPools ? picked & 0xffff : picked) * (isSolid ? 192 : 96);
    const nextX = imageOf(x, y, z, maps, isSolid);
    const nextY = imageOf(x, y, z, maps + (isSolid ? 64 : 48), isSolid);
    if (isSolid) z = imageOf(x, y, z, maps + 128, isSolid);
    x = nextX;
    y = nextY;
    if (hasPools) {
      v128.store(ownPool + quad, x, 0);
      v128.store(ownPool + quad, y, 16);
      quad = (quad + 32) & (poolBytes - 1);
    }
    if (width === 0) continue;
    const column = pixelOf(positionOf(x, y, z, piece, isSolid), rounder, widths);
    const row = pixelOf(positionOf(x, y, z, piece + 16, isSolid), rounder, heights);
    plotFour(at, column, row, stride, first);
  }
  if (!hasPools) {
    v128.store(pools, x, 0);
    v128.store(pools, y, 16);
    if (isSolid) v128.store(pools, z, 32);
  }
  if (width > 0) countRest(at, end + LAG);
}

/**
 * Makes `count` points of `state`, four at a time, and plots them as `playPolygon` does. Each four are the images,
 * under the maps of a random row, of four points of the state that the row comes from, and they replace four of their
 * own state's.
 *
 * - `pools`: for each state, `poolQuads` quads (a power of two), used in turn from `firstQuad`. A quad is 8 f32, four x
 *   and four y, and then four z if `solid`. A solid game has one quad.
 * - `rows`: each is 24 f32, xx, xy, tx, yx, yy and ty for the four chains, or 48 with all twelve entries if `solid`.
 * - `slots`: the alias table for `pick`, with `rowCount` slots. A pick is row + (state it comes from << 16).
 * - `words`, `piece`, `counters` and `addresses`: as for `playPolygon`, but the piece may be any map.
 */
export function playAffine(
  pools: usize,
  poolQuads: u32,
  state: u32,
  firstQuad: u32,
  solid: bool,
  rows: usize,
  slots: usize,
  rowCount: u32,
  words: usize,
  count: i32,
  piece: usize,
  counters: usize,
  width: i32,
  height: i32,
  addresses: usize,
): void {
  if (solid)
    play(true, false, pools, 1, 0, 0, rows, slots, rowCount, words, count, piece, counters, width, height, addresses);
  else if (poolQuads === 1)
    play(false, false, pools, 1, 0, 0, rows, slots, rowCount, words, count, piece, counters, width, height, addresses);
  else
    play(
      false,
      true,
      pools,
      poolQuads,
      state,
      firstQuad,
      rows,
      slots,
      rowCount,
      words,
      count,
      piece,
      counters,
      width,
      height,
      addresses,
    );
}
