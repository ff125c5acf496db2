import { hoisted } from "../hoisted";
import { channelsOf } from "./spread";

function addPaint(sums: usize, taken: v128, channels: v128): void {
  v128.store(sums, f32x4.add(v128.load(sums), f32x4.mul(taken, channels)));
}

function blend(share: usize, next: usize, weight: v128, nextWeight: v128): v128 {
  return f32x4.add(f32x4.mul(weight, v128.load(share)), f32x4.mul(nextWeight, v128.load(share + next)));
}

/**
 * Adds one copy of an iteration to the sums of a canvas, as a blend of four images. The JS twin says which.
 *
 *     images  f32 × width × height for each image: the copy's share of each pixel
 *     spans   2 × i32 for each row of an image: the first column that may have a share, and the one after the last
 *     paint   4 × f32 for each pixel of the canvas: the sum of ink times colour, by channel
 *     cover   f32 for each pixel of the canvas: the sum of ink, which stops at `ceiling`
 *
 * Pixels go four at a time, so up to three past the end of a span are read, and have 0 added to them.
 */
export function addFootprint(
  images: usize,
  spans: usize,
  width: i32,
  height: i32,
  upper: i32,
  lower: i32,
  rightward: f64,
  downward: f64,
  ink: f64,
  colour: i32,
  ceiling: f64,
  paint: usize,
  cover: usize,
  canvasWidth: i32,
  canvasHeight: i32,
  left: i32,
  top: i32,
): void {
  const upperLeft = hoisted(f32x4.splat((ink * (1 - downward) * (1 - rightward)) as f32));
  const upperRight = hoisted(f32x4.splat((ink * (1 - downward) * rightward) as f32));
  const lowerLeft = hoisted(f32x4.splat((ink * downward * (1 - rightward)) as f32));
  const lowerRight = hoisted(f32x4.splat((ink * downward * rightward) as f32));
  const ceilings = hoisted(f32x4.splat(ceiling as f32));
  const channels = hoisted(channelsOf(colour));
  const lanes = hoisted(i32x4(0, 1, 2, 3));
  const next = (width * height) << 2;
  const toLower = (lower - upper) * next;
  for (let y = max(0, -top), endRow = min(height, canvasHeight - top); y < endRow; y++) {
    const first = max(load<i32>(spans + (y << 3)), -left);
    const end = min(load<i32>(spans + (y << 3), 4), canvasWidth - left);
    const pixel = (top + y) * canvasWidth + left + first;
    let share = images + upper * next + ((y * width + first) << 2);
    let covers = cover + (pixel << 2);
    let sums = paint + (pixel << 4);
    for (let rest = end - first; rest > 0; rest -= 4, share += 16, covers += 16, sums += 64) {
      const fromAbove = blend(share, next, upperLeft, upperRight);
      const offered = f32x4.add(fromAbove, blend(share + toLower, next, lowerLeft, lowerRight));
      const covered = v128.load(covers);
      const isInSpan = i32x4.gt_s(i32x4.splat(rest), lanes);
      const taken = v128.and(f32x4.pmin(offered, f32x4.sub(ceilings, covered)), isInSpan);
      v128.store(covers, f32x4.add(covered, taken));
      addPaint(sums, v128.shuffle<f32>(taken, taken, 0, 0, 0, 0), channels);
      addPaint(sums + 16, v128.shuffle<f32>(taken, taken, 1, 1, 1, 1), channels);
      addPaint(sums + 32, v128.shuffle<f32>(taken, taken, 2, 2, 2, 2), channels);
      addPaint(sums + 48, v128.shuffle<f32>(taken, taken, 3, 3, 3, 3), channels);
    }
  }
}
