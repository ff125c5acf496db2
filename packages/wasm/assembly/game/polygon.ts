import { hoisted } from "../hoisted";
import { countRest, LAG, padList, pixelOf, plotFour, ROUNDER } from "./pixels";

/** Which of `rowCount` equally likely rows a random word picks, in bytes from the first. */
function rowAt(word: u32, rowCount: u32): usize {
  return ((((word as u64) * (rowCount as u64)) >> 32) as usize) * 32;
}

/**
 * Plays `count` jumps p → keep · p + shift, shared among four chains, and counts where `piece` sends each point.
 *
 * - `chains`: 8 f32, four x and then four y.
 * - `rows`: `rowCount` equally likely rows of 8 f32, each a shift for every chain, in the same layout.
 * - `words`: a random u32 for every four jumps, which picks their row.
 * - `piece`: 8 f32, xx, xy, xz, tx, yx, yy, yz and ty, of a map that neither turns nor shears.
 * - `counters`: height + 1 rows of width + 1 u32. The last row and column take the points that miss. With a width of 0
 *   nothing is counted.
 * - `addresses`: room for `count` u32, and LAG bytes more.
 */
export function playPolygon(
  chains: usize,
  rows: usize,
  rowCount: u32,
  keep: f32,
  words: usize,
  count: i32,
  piece: usize,
  counters: usize,
  width: i32,
  height: i32,
  addresses: usize,
): void {
  let x = v128.load(chains, 0);
  let y = v128.load(chains, 16);
  const keeps = hoisted(f32x4.splat(keep));
  const scaleX = v128.load32_splat(piece, 0);
  const shiftX = v128.load32_splat(piece, 12);
  const scaleY = v128.load32_splat(piece, 20);
  const shiftY = v128.load32_splat(piece, 28);
  const rounder = hoisted(f32x4.splat(ROUNDER));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  // An area of no width has only the spare column, which lies where a real one has its first counter.
  const firstCount = load<u32>(counters);
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (; at < end; at += 16, words += 4) {
    const shifts = rows + rowAt(load<u32>(words), rowCount);
    x = f32x4.add(f32x4.mul(x, keeps), v128.load(shifts, 0));
    y = f32x4.add(f32x4.mul(y, keeps), v128.load(shifts, 16));
    const column = pixelOf(f32x4.add(f32x4.mul(x, scaleX), shiftX), rounder, widths);
    const row = pixelOf(f32x4.add(f32x4.mul(y, scaleY), shiftY), rounder, heights);
    plotFour(at, column, row, stride, first);
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
  countRest(at, end + LAG);
  if (width === 0) store<u32>(counters, firstCount);
}
