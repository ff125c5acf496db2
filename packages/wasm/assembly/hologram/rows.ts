// The phase of the cell (x, row) is across[x] + down[row] + x · slopes[row], which is z mod 2 in 32 bits.
//
//   across    u32 for each column, and on to the next multiple of 16
//   down      u32 for each row
//   slopes    u32 for each row
//   out       i8 for each cell, row after row with no padding. Up to 15 bytes past the last row are overwritten.
//   closest   u32 for each row: the greatest of its phases once the bits that chose their values are shifted out
//   shades    1024 of i8
//
// No pointer need be aligned.
import { hoisted } from "../hoisted";

/** down[row] + x · slopes[row], for x from 0 to 3. */
function firstRamp(down: usize, slopes: usize, row: i32): v128 {
  const slope = v128.load32_splat(slopes + (row << 2));
  return i32x4.add(v128.load32_splat(down + (row << 2)), i32x4.mul(slope, i32x4(0, 1, 2, 3)));
}

function greatestLane(lanes: v128): u32 {
  const pairs = i32x4.max_u(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return max<u32>(i32x4.extract_lane(pairs, 0), i32x4.extract_lane(pairs, 1));
}

export function hologramBits(
  across: usize,
  down: usize,
  slopes: usize,
  width: i32,
  rows: i32,
  out: usize,
  closest: usize,
): void {
  const one = hoisted(i8x16.splat(1));
  const zero = hoisted(i8x16.splat(0));
  for (let row = 0; row < rows; row++, out += width) {
    const step = hoisted(i32x4.shl(v128.load32_splat(slopes + (row << 2)), 2));
    let ramp = firstRamp(down, slopes, row);
    let greatest = zero;
    let column = across;
    const end = out + width;
    for (let to = out; to < end; to += 16, column += 64) {
      const first = i32x4.add(v128.load(column), ramp);
      ramp = i32x4.add(ramp, step);
      const second = i32x4.add(v128.load(column, 16), ramp);
      ramp = i32x4.add(ramp, step);
      const third = i32x4.add(v128.load(column, 32), ramp);
      ramp = i32x4.add(ramp, step);
      const fourth = i32x4.add(v128.load(column, 48), ramp);
      ramp = i32x4.add(ramp, step);
      // Narrowing saturates, so each byte keeps the top bit of its phase as its sign.
      const signs = i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(first, second), i16x8.narrow_i32x4_s(third, fourth));
      v128.store(to, v128.and(i8x16.lt_s(signs, zero), one));
      const early = i32x4.max_u(i32x4.shl(first, 1), i32x4.shl(second, 1));
      const late = i32x4.max_u(i32x4.shl(third, 1), i32x4.shl(fourth, 1));
      greatest = i32x4.max_u(greatest, i32x4.max_u(early, late));
    }
    store<u32>(closest + (row << 2), greatestLane(greatest));
  }
}

export function hologramShades(
  across: usize,
  down: usize,
  slopes: usize,
  width: i32,
  rows: i32,
  out: usize,
  closest: usize,
  shades: usize,
): void {
  const padded = (width + 15) & ~15;
  for (let row = 0; row < rows; row++, out += width) {
    const step = hoisted(i32x4.shl(v128.load32_splat(slopes + (row << 2)), 2));
    let ramp = firstRamp(down, slopes, row);
    let greatest = i32x4.splat(0);
    for (let x = 0; x < padded; x += 4) {
      const phases = i32x4.add(v128.load(across + (x << 2)), ramp);
      const steps = i32x4.shr_u(phases, 22);
      store<u8>(out + x, load<u8>(shades + i32x4.extract_lane(steps, 0)));
      store<u8>(out + x, load<u8>(shades + i32x4.extract_lane(steps, 1)), 1);
      store<u8>(out + x, load<u8>(shades + i32x4.extract_lane(steps, 2)), 2);
      store<u8>(out + x, load<u8>(shades + i32x4.extract_lane(steps, 3)), 3);
      greatest = i32x4.max_u(greatest, i32x4.shl(phases, 10));
      ramp = i32x4.add(ramp, step);
    }
    store<u32>(closest + (row << 2), greatestLane(greatest));
  }
}
