import { MAGIC, pixelOf, scatter } from "./pixels";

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
  const keeps = f32x4.splat(keep);
  const scaleX = v128.load32_splat(piece, 0);
  const shiftX = v128.load32_splat(piece, 12);
  const scaleY = v128.load32_splat(piece, 20);
  const shiftY = v128.load32_splat(piece, 28);
  const magic = f32x4.splat(MAGIC);
  const widths = i32x4.splat(width);
  const heights = i32x4.splat(height);
  const stride = i32x4.splat((width + 1) << 2);
  const first = i32x4.splat(counters as i32);
  for (let at = addresses, end = addresses + (count << 2); at < end; at += 16, words += 4) {
    const quad = quads + ((((load<u32>(words) as u64) * (quadCount as u64)) >> 32) as usize) * 32;
    x = f32x4.add(f32x4.mul(x, keeps), v128.load(quad, 0));
    y = f32x4.add(f32x4.mul(y, keeps), v128.load(quad, 16));
    const column = pixelOf(f32x4.add(f32x4.mul(x, scaleX), shiftX), magic, widths);
    const row = pixelOf(f32x4.add(f32x4.mul(y, scaleY), shiftY), magic, heights);
    v128.store(at, i32x4.add(i32x4.add(i32x4.mul(row, stride), first), i32x4.shl(column, 2)));
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
  scatter(addresses, count);
}
