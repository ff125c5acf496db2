import { hoisted } from "../hoisted";
import { addressOf, countFour, countRest, LAG, MAGIC, padList, pixelOf } from "./pixels";
import { pick } from "./random";

function combine(x: v128, y: v128, byX: v128, byY: v128, shift: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, byX), shift), f32x4.mul(y, byY));
}

export function playFlat(
  chains: usize,
  quads: usize,
  slots: usize,
  quadCount: u32,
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
  const magic = hoisted(f32x4.splat(MAGIC));
  const widths = hoisted(i32x4.splat(width));
  const heights = hoisted(i32x4.splat(height));
  const stride = hoisted(i32x4.splat((width + 1) << 2));
  const first = hoisted(i32x4.splat(counters as i32));
  const end = addresses + (count << 2);
  let at = addresses;
  padList(addresses, counters + (width << 2));
  for (; at < end; at += 16, words += 4) {
    const quad = quads + pick(load<u32>(words), slots, quadCount, 0) * 96;
    const nextX = combine(x, y, v128.load(quad, 0), v128.load(quad, 16), v128.load(quad, 32));
    y = combine(x, y, v128.load(quad, 48), v128.load(quad, 64), v128.load(quad, 80));
    x = nextX;
    const across = combine(
      x,
      y,
      v128.load32_splat(piece, 0),
      v128.load32_splat(piece, 4),
      v128.load32_splat(piece, 12),
    );
    const down = combine(
      x,
      y,
      v128.load32_splat(piece, 16),
      v128.load32_splat(piece, 20),
      v128.load32_splat(piece, 28),
    );
    v128.store(at, addressOf(pixelOf(across, magic, widths), pixelOf(down, magic, heights), stride, first), LAG);
    countFour(at);
  }
  v128.store(chains, x, 0);
  v128.store(chains, y, 16);
  countRest(at, end + LAG);
}
