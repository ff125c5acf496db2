/**
 * Adds one copy of an iteration to the sums of a canvas, as a blend of four images. See kinds/flower/far/footprints.ts.
 *
 *     images  f32 × width × height for each image: the copy's share of each pixel
 *     spans   2 × i32 for each row of an image: the first column that may have a share, and the one after the last
 *     paint   4 × f32 for each pixel of the canvas: the sum of ink times colour, by channel
 *     cover   f32 for each pixel of the canvas: the sum of ink, which stops at `ceiling`
 *
 * The blend is `rightward` of the way from the images `upper` and `lower` to the next of each, and `downward` of the way
 * from the upper two to the lower two. Their first pixel is at (left, top) of the canvas, and may be off it.
 */
export function addFootprint(
  images: Float32Array,
  spans: Int32Array,
  width: number,
  height: number,
  upper: number,
  lower: number,
  rightward: number,
  downward: number,
  ink: number,
  colour: number,
  ceiling: number,
  paint: Float32Array,
  cover: Float32Array,
  canvasWidth: number,
  canvasHeight: number,
  left: number,
  top: number,
): void {
  const { fround } = Math;
  const upperLeft = fround(ink * (1 - downward) * (1 - rightward));
  const upperRight = fround(ink * (1 - downward) * rightward);
  const lowerLeft = fround(ink * downward * (1 - rightward));
  const lowerRight = fround(ink * downward * rightward);
  const next = width * height;
  for (let y = Math.max(0, -top); y < Math.min(height, canvasHeight - top); y++) {
    const end = Math.min(spans[2 * y + 1], canvasWidth - left);
    for (let x = Math.max(spans[2 * y], -left); x < end; x++) {
      const above = upper * next + y * width + x;
      const below = lower * next + y * width + x;
      const fromAbove = fround(fround(upperLeft * images[above]) + fround(upperRight * images[above + next]));
      const fromBelow = fround(fround(lowerLeft * images[below]) + fround(lowerRight * images[below + next]));
      const pixel = (top + y) * canvasWidth + left + x;
      const taken = fround(Math.min(fromAbove + fromBelow, ceiling - cover[pixel]));
      cover[pixel] += taken;
      paint[4 * pixel] += fround(taken * (colour & 255));
      paint[4 * pixel + 1] += fround(taken * ((colour >> 8) & 255));
      paint[4 * pixel + 2] += fround(taken * ((colour >> 16) & 255));
      paint[4 * pixel + 3] += fround(taken * (colour >>> 24));
    }
  }
}
