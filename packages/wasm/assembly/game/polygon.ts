import { hoisted } from "../hoisted";
import { addressOf, countFour, countRest, LAG, MAGIC, padList, pixelOf } from "./pixels";

export function playPolygon(
  chains: usize,
  quads: usize,
  quadCount: u32,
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
  const magic = hoisted(f32x4.splat(MAGIC));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (; at < end; at += 16, words += 4) {
    const quad = quads + ((((load<u32>(words) as u64) * (quadCount as u64)) >> 32) as usize) * 32;
    x = f32x4.add(f32x4.mul(x, keeps), v128.load(quad, 0));
    y = f32x4.add(f32x4.mul(y, keeps), v128.load(quad, 16));
    const column = pixelOf(f32x4.add(f32x4.mul(x, scaleX), shiftX), magic, widths);
    const row = pixelOf(f32x4.add(f32x4.mul(y, scaleY), shiftY), magic, heights);
    v128.store(at, addressOf(column, row, stride, first), LAG);
    countFour(at);
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
  countRest(at, end + LAG);
}
