// From shades to pixels. `shades` is `rows` rows of u32, `stride` apart, of which the first `columns` count.
import { hoisted } from "../hoisted";

/** Four shades of a row that has `rest` left, with 0 for any past its end. */
function loadShades(shades: usize, rest: i32): v128 {
  const four = v128.load(shades);
  return rest >= 4 ? four : v128.and(four, i32x4.gt_s(i32x4.splat(rest), i32x4(0, 1, 2, 3)));
}

/** dot: `parts` triples of i32, right, down and share. canvas: `height` rows of `width` u32. */
export function stampDots(
  shades: usize,
  stride: i32,
  columns: i32,
  rows: i32,
  dot: usize,
  parts: i32,
  left: i32,
  top: i32,
  canvas: usize,
  width: i32,
  height: i32,
): void {
  const hueBits = hoisted(i32x4.splat(0xffffff));
  const dotEnd = dot + 12 * parts;
  for (let y = 0; y < rows; y++, shades += stride << 2) {
    for (let x = 0; x < columns; x += 4) {
      const four = loadShades(shades + (x << 2), columns - x);
      if (!v128.any_true(four)) continue;
      const hues = v128.and(four, hueBits);
      const strengths = i32x4.shr_u(four, 24);
      for (let part = dot; part < dotEnd; part += 12) {
        const row = top + y + load<i32>(part, 4);
        if ((row as u32) >= (height as u32)) continue;
        const covered = i32x4.shl(i16x8.mul(strengths, v128.load32_splat(part, 8)), 16);
        const spot = canvas + ((row * width + left + x + load<i32>(part)) << 2);
        v128.store(spot, i32x4.max_u(v128.load(spot), v128.or(v128.andnot(covered, hueBits), hues)));
      }
    }
  }
}

/** Each 16-bit lane times share / 255, rounded to nearest. */
function scaledLanes(lanes: v128, shares: v128, half: v128): v128 {
  const product = i16x8.add(i16x8.mul(lanes, shares), half);
  return i16x8.shr_u(i16x8.add(product, i16x8.shr_u(product, 8)), 8);
}

/** Each channel of four colours times its colour's share / 255. */
export function scaled(colours: v128, shares: v128, half: v128): v128 {
  const doubled = v128.or(shares, i32x4.shl(shares, 16));
  const even = scaledLanes(i16x8.shr_u(i16x8.shl(colours, 8), 8), doubled, half);
  const odd = scaledLanes(i16x8.shr_u(colours, 8), doubled, half);
  return v128.or(even, i16x8.shl(odd, 8));
}

/** Lays four premultiplied colours over four pixels. */
export function layOver(above: v128, pixels: usize, half: v128): void {
  v128.store(pixels, i32x4.add(above, scaled(v128.load(pixels), i32x4.shr_u(v128.not(above), 24), half)));
}

/** tints: 256 u32. pixels: `rows` rows of u32, `width` apart. */
export function tintShades(
  shades: usize,
  stride: i32,
  columns: i32,
  rows: i32,
  tints: usize,
  pixels: usize,
  width: i32,
): void {
  const half = hoisted(i16x8.splat(128));
  for (let y = 0; y < rows; y++, shades += stride << 2, pixels += width << 2) {
    for (let x = 0; x < columns; x += 4) {
      const four = loadShades(shades + (x << 2), columns - x);
      if (!v128.any_true(four)) continue;
      let tint = v128.load32_zero(tints + (i8x16.extract_lane_u(four, 3) as usize) * 4);
      tint = v128.load32_lane(tints + (i8x16.extract_lane_u(four, 7) as usize) * 4, tint, 1);
      tint = v128.load32_lane(tints + (i8x16.extract_lane_u(four, 11) as usize) * 4, tint, 2);
      tint = v128.load32_lane(tints + (i8x16.extract_lane_u(four, 15) as usize) * 4, tint, 3);
      layOver(tint, pixels + (x << 2), half);
    }
  }
}

/** pixels: `rows` rows of u32, `width` apart. */
export function blendShades(
  shades: usize,
  stride: i32,
  columns: i32,
  rows: i32,
  opacity: i32,
  pixels: usize,
  width: i32,
): void {
  const half = hoisted(i16x8.splat(128));
  const opaque = hoisted(i32x4.splat(0xff000000));
  const opacities = hoisted(i32x4.splat(opacity));
  for (let y = 0; y < rows; y++, shades += stride << 2, pixels += width << 2) {
    for (let x = 0; x < columns; x += 4) {
      const four = loadShades(shades + (x << 2), columns - x);
      if (!v128.any_true(four)) continue;
      const alphas = scaledLanes(i32x4.shr_u(four, 24), opacities, half);
      layOver(scaled(v128.or(four, opaque), alphas, half), pixels + (x << 2), half);
    }
  }
}

/** above, pixels: `count` u32. */
export function layPixels(above: usize, count: i32, pixels: usize): void {
  const half = hoisted(i16x8.splat(128));
  for (let at = 0; at < count; at += 4) {
    const four = loadShades(above + (at << 2), count - at);
    if (v128.any_true(four)) layOver(four, pixels + (at << 2), half);
  }
}
