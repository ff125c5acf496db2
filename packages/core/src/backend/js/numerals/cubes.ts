/** Faces are widened by this share, so that a sample on the edge between two is in both and never in neither. */
const OVERLAP = 1 + 2e-7;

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
  cubes: Float64Array,
  count: number,
  faces: Float64Array,
  shades: Uint32Array,
  rim: number,
  samples: Uint32Array,
  left: number,
  top: number,
  width: number,
  height: number,
): void {
  const { ceil, floor, max, min } = Math;
  const inset = rim > 0 ? 1 - 2 * rim : OVERLAP;
  for (let cube = 0; cube < 4 * count; cube += 4) {
    for (let side = 0, face = 0; side < 3; side++, face += 8) {
      if (!(cubes[cube + 2] & faces[face])) continue;
      const middleX = cubes[cube] + faces[face + 1];
      const middleY = cubes[cube + 1] + faces[face + 2];
      const halfHeight = faces[face + 3] * OVERLAP;
      const colour = shades[6 * cubes[cube + 3] + 2 * side];
      const rimColour = shades[6 * cubes[cube + 3] + 2 * side + 1];
      const lastRow = min(top + height - 1, floor(middleY + halfHeight));
      for (let y = max(top, ceil(middleY - halfHeight)); y <= lastRow; y++) {
        const first = middleX + (y - middleY) * faces[face + 4];
        const firstHalf = faces[face + 5];
        const second = middleX + (y - middleY) * faces[face + 6];
        const secondHalf = faces[face + 7];
        const from = max(left, ceil(max(first - firstHalf * OVERLAP, second - secondHalf * OVERLAP)));
        const last = min(left + width - 1, floor(min(first + firstHalf * OVERLAP, second + secondHalf * OVERLAP)));
        const innerFrom = max(first - firstHalf * inset, second - secondHalf * inset);
        const innerLast = min(first + firstHalf * inset, second + secondHalf * inset);
        const row = (y - top) * width - left;
        for (let x = from; x <= last; x++) samples[row + x] = x >= innerFrom && x <= innerLast ? colour : rimColour;
      }
    }
  }
}

/**
 * Replaces each pixel by the mean of its four samples, where a sample of 0 counts as the pixel itself. It leaves the
 * samples at 0 for their next use.
 *
 *     samples   u32 × 2·width × 2·height, each opaque or 0
 *     pixels    u32 for each pixel: `height` rows of `width`, from `start` and `stride` apart
 */
export function resolveSamples(
  samples: Uint32Array,
  width: number,
  height: number,
  pixels: Uint32Array,
  start: number,
  stride: number,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = 4 * y * width, to = start + y * stride; x < width; x++, at += 2, to++) {
      const below = at + 2 * width;
      if ((samples[at] | samples[at + 1] | samples[below] | samples[below + 1]) === 0) continue;
      // Two channels to a word, each starting from a half so that the mean is rounded.
      let even = 0x020002;
      let odd = 0x020002;
      for (let sample = 0; sample < 4; sample++) {
        const colour = samples[(sample < 2 ? at : below) + (sample & 1)] || pixels[to];
        even += colour & 0xff00ff;
        odd += (colour >>> 8) & 0xff00ff;
      }
      pixels[to] = ((even >> 2) & 0xff00ff) | ((odd << 6) & 0xff00ff00);
    }
  }
  samples.fill(0, 0, 4 * width * height);
}
