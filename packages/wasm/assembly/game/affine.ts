import { hoisted } from "../hoisted";
import { countRest, LAG, padList, pixelOf, plotFour, ROUNDER } from "./pixels";
import { pick } from "./random";

/** The bytes in four points, and in a row of four maps. */
const FLAT_QUAD: u32 = 32;
const SOLID_QUAD: u32 = 48;
const FLAT_ROW: u32 = 96;
const SOLID_ROW: u32 = 192;

/** This many quads are made and then plotted. They stay in the first cache, and each loop fits the registers. */
const CHUNK: u32 = 128;

function combine(x: v128, y: v128, byX: v128, byY: v128, shift: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, byX), shift), f32x4.mul(y, byY));
}

function withZ(flat: v128, z: v128, byZ: v128): v128 {
  return f32x4.add(flat, f32x4.mul(z, byZ));
}

/** Moves four chains in the plane by the row that each word picks, and lists the quads that they reach from `out` on. */
function jumpFlat(chains: usize, rows: usize, slots: usize, rowCount: u32, words: usize, out: usize, end: usize): void {
  let x = v128.load(chains, 0);
  let y = v128.load(chains, 16);
  for (; out < end; out += FLAT_QUAD, words += 4) {
    const maps = rows + pick(load<u32>(words), slots, rowCount) * FLAT_ROW;
    const nextX = combine(x, y, v128.load(maps, 0), v128.load(maps, 16), v128.load(maps, 32));
    y = combine(x, y, v128.load(maps, 48), v128.load(maps, 64), v128.load(maps, 80));
    x = nextX;
    v128.store(out, x, 0);
    v128.store(out, y, 16);
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
}

/** One coordinate of four points in space, by the four entries of their maps from `entries` on. */
function solidImage(x: v128, y: v128, z: v128, entries: usize): v128 {
  const flat = combine(x, y, v128.load(entries, 0), v128.load(entries, 16), v128.load(entries, 48));
  return withZ(flat, z, v128.load(entries, 32));
}

/** `jumpFlat` in space. */
function jumpSolid(
  chains: usize,
  rows: usize,
  slots: usize,
  rowCount: u32,
  words: usize,
  out: usize,
  end: usize,
): void {
  let x = v128.load(chains, 0);
  let y = v128.load(chains, 16);
  let z = v128.load(chains, 32);
  for (; out < end; out += SOLID_QUAD, words += 4) {
    const maps = rows + pick(load<u32>(words), slots, rowCount) * SOLID_ROW;
    const nextX = solidImage(x, y, z, maps);
    const nextY = solidImage(x, y, z, maps + 64);
    z = solidImage(x, y, z, maps + 128);
    x = nextX;
    y = nextY;
    v128.store(out, x, 0);
    v128.store(out, y, 16);
    v128.store(out, z, 32);
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
  v128.store(chains, z, 32);
}

/**
 * Replaces the quads of the pool `state` from `out` on, each by an image of the quad in the same place of some pool. It is
 * inlined with a constant `isSolid`.
 */
function jumpPooled(
  isSolid: bool,
  poolBytes: u32,
  state: u32,
  rows: usize,
  slots: usize,
  rowCount: u32,
  words: usize,
  out: usize,
  end: usize,
): void {
  for (; out < end; out += isSolid ? SOLID_QUAD : FLAT_QUAD, words += 4) {
    const picked = pick(load<u32>(words), slots, rowCount);
    const source = out + ((picked >> 16) - state) * poolBytes;
    const maps = rows + (picked & 0xffff) * (isSolid ? SOLID_ROW : FLAT_ROW);
    const x = v128.load(source, 0);
    const y = v128.load(source, 16);
    if (isSolid) {
      const z = v128.load(source, 32);
      v128.store(out, solidImage(x, y, z, maps), 0);
      v128.store(out, solidImage(x, y, z, maps + 64), 16);
      v128.store(out, solidImage(x, y, z, maps + 128), 32);
    } else {
      const nextX = combine(x, y, v128.load(maps, 0), v128.load(maps, 16), v128.load(maps, 32));
      const nextY = combine(x, y, v128.load(maps, 48), v128.load(maps, 64), v128.load(maps, 80));
      v128.store(out, nextX, 0);
      v128.store(out, nextY, 16);
    }
  }
}

/** Plots the quads from `points` on, listing their hits from `at` to `end`. It is inlined with a constant `isSolid`. */
function plot(
  isSolid: bool,
  points: usize,
  piece: usize,
  counters: usize,
  width: i32,
  height: i32,
  at: usize,
  end: usize,
): void {
  const xx = v128.load32_splat(piece, 0);
  const xy = v128.load32_splat(piece, 4);
  const tx = v128.load32_splat(piece, 12);
  const yx = v128.load32_splat(piece, 16);
  const yy = v128.load32_splat(piece, 20);
  const ty = v128.load32_splat(piece, 28);
  const rounder = hoisted(f32x4.splat(ROUNDER));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  for (; at < end; at += 16, points += isSolid ? SOLID_QUAD : FLAT_QUAD) {
    const x = v128.load(points, 0);
    const y = v128.load(points, 16);
    let across = combine(x, y, xx, xy, tx);
    let down = combine(x, y, yx, yy, ty);
    if (isSolid) {
      const z = v128.load(points, 32);
      across = withZ(across, z, v128.load32_splat(piece, 8));
      down = withZ(down, z, v128.load32_splat(piece, 24));
    }
    plotFour(at, pixelOf(across, rounder, widths), pixelOf(down, rounder, heights), stride, first);
  }
}

/**
 * Makes `count` points of `state`, four at a time, and plots them as `playPolygon` does. Each four are the images,
 * under the maps of a random row, of four points of the state that the row comes from, and they replace four of their
 * own state's.
 *
 * - `pools`: for each state, `poolQuads` quads (a power of two), used in turn from `firstQuad`. A quad is 8 f32, four x
 *   and four y, and then four z if `solid`.
 * - `rows`: each is 24 f32, xx, xy, tx, yx, yy and ty for the four chains, or 48 with all twelve entries if `solid`.
 * - `slots`: the alias table for `pick`, with `rowCount` slots. A pick is row + (state it comes from << 16).
 * - `words`, `piece`, `counters` and `addresses`: as for `playPolygon`, but the piece may be any map.
 * - `points`: room for CHUNK quads.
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
  points: usize,
): void {
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (let quad = firstQuad; at < end; ) {
    let quads = min(CHUNK, ((end - at + 15) >> 4) as u32);
    if (poolQuads > 1) {
      quads = min(quads, poolQuads - quad);
      const quadBytes = solid ? SOLID_QUAD : FLAT_QUAD;
      points = pools + (state * poolQuads + quad) * quadBytes;
      const last = points + quads * quadBytes;
      if (solid) jumpPooled(true, poolQuads * SOLID_QUAD, state, rows, slots, rowCount, words, points, last);
      else jumpPooled(false, poolQuads * FLAT_QUAD, state, rows, slots, rowCount, words, points, last);
      quad = (quad + quads) & (poolQuads - 1);
    } else if (solid) jumpSolid(pools, rows, slots, rowCount, words, points, points + quads * SOLID_QUAD);
    else jumpFlat(pools, rows, slots, rowCount, words, points, points + quads * FLAT_QUAD);
    if (width > 0 && solid) plot(true, points, piece, counters, width, height, at, at + quads * 16);
    else if (width > 0) plot(false, points, piece, counters, width, height, at, at + quads * 16);
    at += quads * 16;
    words += quads * 4;
  }
  if (width > 0) countRest(at, end + LAG);
}
