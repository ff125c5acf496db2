import { hoisted } from "../hoisted";
import { addressOf, countFour, countRest, LAG, MAGIC, padList, pixelOf } from "./pixels";
import { pick } from "./random";

function jump(point: v128, map: usize, solid: bool): v128 {
  let next = f32x4.add(
    f32x4.add(f32x4.mul(v128.shuffle<f32>(point, point, 0, 0, 0, 0), v128.load(map, 0)), v128.load(map, 48)),
    f32x4.mul(v128.shuffle<f32>(point, point, 1, 1, 1, 1), v128.load(map, 16)),
  );
  if (solid) next = f32x4.add(next, f32x4.mul(v128.shuffle<f32>(point, point, 2, 2, 2, 2), v128.load(map, 32)));
  return next;
}

function bank(point: v128, state: u32, cursors: usize, banks: usize): void {
  const cursor = load<u32>(cursors + (state << 2));
  v128.store(banks + (cursor << 4), point);
  store<u32>(cursors + (state << 2), cursor + 1);
}

export function jumpAffine(
  chains: usize,
  states: usize,
  maps: usize,
  solid: bool,
  slots: usize,
  slotCount: u32,
  words: usize,
  count: i32,
  cursors: usize,
  banks: usize,
): void {
  // Picks first: they replace the random words, and the two short loops each fit the registers.
  const end = words + (count << 2);
  let state0 = load<u32>(states, 0);
  let state1 = load<u32>(states, 4);
  let state2 = load<u32>(states, 8);
  let state3 = load<u32>(states, 12);
  for (let at = words; at < end; at += 16) {
    const move0 = pick(load<u32>(at, 0), slots, slotCount, state0);
    store<u32>(at, move0, 0);
    state0 = move0 >> 16;
    const move1 = pick(load<u32>(at, 4), slots, slotCount, state1);
    store<u32>(at, move1, 4);
    state1 = move1 >> 16;
    const move2 = pick(load<u32>(at, 8), slots, slotCount, state2);
    store<u32>(at, move2, 8);
    state2 = move2 >> 16;
    const move3 = pick(load<u32>(at, 12), slots, slotCount, state3);
    store<u32>(at, move3, 12);
    state3 = move3 >> 16;
  }
  store<u32>(states, state0, 0);
  store<u32>(states, state1, 4);
  store<u32>(states, state2, 8);
  store<u32>(states, state3, 12);

  let point0 = v128.load(chains, 0);
  let point1 = v128.load(chains, 16);
  let point2 = v128.load(chains, 32);
  let point3 = v128.load(chains, 48);
  for (let at = words; at < end; at += 16) {
    point0 = jump(point0, maps + (load<u16>(at, 0) as usize) * 64, solid);
    bank(point0, load<u16>(at, 2), cursors, banks);
    point1 = jump(point1, maps + (load<u16>(at, 4) as usize) * 64, solid);
    bank(point1, load<u16>(at, 6), cursors, banks);
    point2 = jump(point2, maps + (load<u16>(at, 8) as usize) * 64, solid);
    bank(point2, load<u16>(at, 10), cursors, banks);
    point3 = jump(point3, maps + (load<u16>(at, 12) as usize) * 64, solid);
    bank(point3, load<u16>(at, 14), cursors, banks);
  }
  v128.store(chains, point0, 0);
  v128.store(chains, point1, 16);
  v128.store(chains, point2, 32);
  v128.store(chains, point3, 48);
}

function project(x: v128, y: v128, z: v128, row: usize): v128 {
  const flat = f32x4.add(f32x4.mul(x, v128.load32_splat(row, 0)), f32x4.mul(y, v128.load32_splat(row, 4)));
  return f32x4.add(f32x4.add(flat, f32x4.mul(z, v128.load32_splat(row, 8))), v128.load32_splat(row, 12));
}

export function plotPoints(
  banks: usize,
  start: i32,
  count: i32,
  piece: usize,
  counters: usize,
  width: i32,
  height: i32,
  addresses: usize,
): void {
  const magic = hoisted(f32x4.splat(MAGIC));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  let points = banks + (start << 4);
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (; at < end; at += 16, points += 64) {
    const point0 = v128.load(points, 0);
    const point1 = v128.load(points, 16);
    const point2 = v128.load(points, 32);
    const point3 = v128.load(points, 48);
    const low = v128.shuffle<f32>(point0, point1, 0, 4, 1, 5);
    const high = v128.shuffle<f32>(point2, point3, 0, 4, 1, 5);
    const x = v128.shuffle<f64>(low, high, 0, 2);
    const y = v128.shuffle<f64>(low, high, 1, 3);
    const z = v128.shuffle<f64>(
      v128.shuffle<f32>(point0, point1, 2, 6, 3, 7),
      v128.shuffle<f32>(point2, point3, 2, 6, 3, 7),
      0,
      2,
    );
    const column = pixelOf(project(x, y, z, piece), magic, widths);
    const row = pixelOf(project(x, y, z, piece + 16), magic, heights);
    v128.store(at, addressOf(column, row, stride, first), LAG);
    countFour(at);
  }
  countRest(at, end + LAG);
}
