import { hoisted } from "../hoisted";

/** Faces are widened by this share, so that a sample on the edge between two is in both and never in neither. */
const OVERLAP: f64 = 1 + 2e-7;

/** Sets the samples of a row from `from` to `last`. The last vector overlaps the one before. */
function fillRun(row: usize, from: i32, last: i32, colour: i32): void {
  if (last - from < 3) {
    for (let x = from; x <= last; x++) store<i32>(row + (x << 2), colour);
    return;
  }
  const four = i32x4.splat(colour);
  for (let x = from; x < last - 3; x += 4) v128.store(row + (x << 2), four);
  v128.store(row + ((last - 3) << 2), four);
}

/**
 * The samples of a row that are within two strips and within `limits`, as the whole numbers (−first, last). Each strip is
 * (−middle, middle) with half its width in both lanes, so one minimum and one floor serve both ends.
 */
function runWithin(first: v128, firstHalf: v128, second: v128, secondHalf: v128, limits: v128): v128 {
  const ends = f64x2.pmin(f64x2.add(first, firstHalf), f64x2.add(second, secondHalf));
  return f64x2.floor(f64x2.pmin(ends, limits));
}

function holdsSamples(run: v128): bool {
  return f64x2.extract_lane(run, 0) + f64x2.extract_lane(run, 1) >= 0;
}

/** Sets a run that holds samples. Adding `shifter`, 1.5 · 2^52, leaves a whole number in the low word of its lane. */
function paintRun(row: usize, run: v128, colour: i32, shifter: v128): void {
  const ends = f64x2.add(run, shifter);
  fillRun(row, -i32x4.extract_lane(ends, 0), i32x4.extract_lane(ends, 2), colour);
}

function bothWays(value: f64): v128 {
  return hoisted(f64x2(-value, value));
}

/**
 * Draws the open faces of `count` cubes, each over those before it. Lengths are in samples.
 *
 *     cubes     4 × f64 for each cube: the x and y of its centre, the bits of its open faces, and its value
 *     faces     8 × f64 for each of the three faces that are seen: its bit, the x and y of its middle from the cube's
 *               centre, half its height, and for each of its two edges the x that it gains in a row and half the width
 *               of the strip along it
 *     shades    2 × u32 for each value and face: the face's colour, and its rim's
 *     samples   u32 × width × height, whose first is sample (left, top) of the picture
 *
 * `rim` is the width of a rim as a share of an edge.
 */
export function drawCubes(
  cubes: usize,
  count: i32,
  faces: usize,
  shades: usize,
  rim: f64,
  samples: usize,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
): void {
  const inset = rim > 0 ? 1 - 2 * rim : OVERLAP;
  const shifter = hoisted(f64x2.splat(6755399441055744));
  const limits = hoisted(f64x2(-left, left + width - 1));
  for (const end = cubes + (count << 5); cubes < end; cubes += 32) {
    for (let side = 0, face = faces; side < 3; side++, face += 64) {
      if (!((load<f64>(cubes, 16) as i32) & (load<f64>(face, 0) as i32))) continue;
      const middleX = bothWays(load<f64>(cubes, 0) + load<f64>(face, 8));
      const middleY = load<f64>(cubes, 8) + load<f64>(face, 16);
      const halfHeight = load<f64>(face, 24) * OVERLAP;
      const shade = shades + 24 * (load<f64>(cubes, 24) as i32) + 8 * side;
      const firstSlope = bothWays(load<f64>(face, 32));
      const firstOuter = hoisted(f64x2.splat(load<f64>(face, 40) * OVERLAP));
      const firstInner = hoisted(f64x2.splat(load<f64>(face, 40) * inset));
      const secondSlope = bothWays(load<f64>(face, 48));
      const secondOuter = hoisted(f64x2.splat(load<f64>(face, 56) * OVERLAP));
      const secondInner = hoisted(f64x2.splat(load<f64>(face, 56) * inset));
      const lastRow = min(top + height - 1, floor(middleY + halfHeight) as i32);
      const firstRow = max(top, ceil(middleY - halfHeight) as i32);
      let row = samples + (((firstRow - top) * width - left) << 2);
      for (let y = firstRow as f64, last = lastRow as f64; y <= last; y += 1, row += width << 2) {
        const down = f64x2.splat(y - middleY);
        const first = f64x2.add(middleX, f64x2.mul(down, firstSlope));
        const second = f64x2.add(middleX, f64x2.mul(down, secondSlope));
        const outer = runWithin(first, firstOuter, second, secondOuter, limits);
        const inner = runWithin(first, firstInner, second, secondInner, limits);
        if (holdsSamples(outer)) paintRun(row, outer, load<i32>(shade, 4), shifter);
        if (holdsSamples(inner)) paintRun(row, inner, load<i32>(shade, 0), shifter);
      }
    }
  }
}

/** Whether the samples of eight pixels in one row are all 0. */
function areBlank(samples: usize): bool {
  const front = v128.or(v128.load(samples), v128.load(samples, 16));
  return !v128.any_true(v128.or(front, v128.or(v128.load(samples, 32), v128.load(samples, 48))));
}

/**
 * Replaces each pixel by the mean of its four samples, where a sample of 0 counts as the pixel itself. It leaves the
 * samples at 0 for their next use.
 *
 *     samples   u32 × 2·width × 2·height, each opaque or 0
 *     pixels    u32 for each pixel: `height` rows of `width`, from `start` and `stride` apart
 */
export function resolveSamples(samples: usize, width: i32, height: i32, pixels: usize, start: i32, stride: i32): void {
  const rowBytes = width << 3;
  const two = hoisted(i16x8.splat(2));
  for (let y = 0; y < height; y++, samples += rowBytes) {
    let to = pixels + ((start + y * stride) << 2);
    for (let x = 0; x < width; x++, samples += 8, to += 4) {
      const four = v128.load64_lane(samples + rowBytes, v128.load64_zero(samples), 1);
      if (!v128.any_true(four)) {
        if (x + 8 > width || !areBlank(samples) || !areBlank(samples + rowBytes)) continue;
        x += 7;
        samples += 56;
        to += 28;
        continue;
      }
      store<u64>(samples, 0);
      store<u64>(samples + rowBytes, 0);
      const filled = v128.or(four, v128.and(i32x4.eq(four, i32x4.splat(0)), v128.load32_splat(to)));
      const columns = i16x8.add(i16x8.extend_low_i8x16_u(filled), i16x8.extend_high_i8x16_u(filled));
      const sums = i16x8.add(columns, v128.shuffle<u64>(columns, columns, 1, 0));
      const means = i16x8.shr_u(i16x8.add(sums, two), 2);
      v128.store32_lane(to, i8x16.narrow_i16x8_u(means, means), 0);
    }
  }
}
