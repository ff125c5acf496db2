// Polygons of many colours, by signed area. A pixel's colour is a sum along its row, to which each edge adds the change
// of colour across it, times the part of the pixel that lies to its right. Whole numbers add exactly, in any order.

/** xx, xy, yx, yy, tx and ty of its map; its first number in `points` and how many corners it has; its sense; its change. */
export const POLYGON_FIELDS = 10;

/** Steps of a pixel's height and of its width. */
const STEPS = 256;

/** The integral of max(0, min(1, t)). */
export const rampIntegral = (t: number): number => (t <= 0 ? 0 : t >= 1 ? t - 0.5 : t * t * 0.5);

/**
 * Adds polygons to the sums of an area of the picture.
 *
 *     polygons  count × POLYGON_FIELDS f64. The sense is 1 if its corners run clockwise on the screen, and else −1
 *     points    x, y, x, y, ... in f64
 *     changes   4 × i32 for each change of colour
 *     sums      height rows of (width + 1) × 4 i32, changed in place. The last column takes what lies beyond the area
 */
export function addPolygons(
  polygons: Float64Array,
  count: number,
  points: Float64Array,
  changes: Int32Array,
  sums: Int32Array,
  left: number,
  top: number,
  width: number,
  height: number,
): void {
  let [red, green, blue, alpha] = [0, 0, 0, 0];
  const add = (row: number, column: number, amount: number): void => {
    const at = 4 * ((row - top) * (width + 1) + Math.max(0, Math.min(width, column - left)));
    sums[at] += red * amount;
    sums[at + 1] += green * amount;
    sums[at + 2] += blue * amount;
    sums[at + 3] += alpha * amount;
  };
  function addEdge(topX: number, topY: number, bottomX: number, bottomY: number, sign: number): void {
    const slope = (bottomX - topX) / (bottomY - topY);
    const end = Math.min(top + height, bottomY);
    for (let row = Math.max(top, Math.floor(topY)); row < end; row++) {
      const upper = Math.max(row, topY);
      const lower = Math.min(row + 1, bottomY);
      const span = STEPS * (Math.floor(lower * STEPS) - Math.floor(upper * STEPS));
      const upperX = topX + (upper - topY) * slope;
      const lowerX = topX + (lower - topY) * slope;
      const low = Math.min(upperX, lowerX);
      const high = Math.max(upperX, lowerX);
      let column = Math.floor(low);
      let before = 0;
      if (high <= column + 1) {
        before = Math.floor(span * (column + 1 - (low + high) * 0.5));
        add(row, column++, sign * before);
      } else {
        const share = span / (high - low);
        for (column = Math.max(column, left); column < high && column < left + width; column++) {
          const covered = Math.floor(share * (rampIntegral(column + 1 - low) - rampIntegral(column + 1 - high)));
          add(row, column, sign * (covered - before));
          before = covered;
        }
      }
      add(row, column, sign * (span - before));
    }
  }
  for (let at = 0; at < POLYGON_FIELDS * count; at += POLYGON_FIELDS) {
    const xx = polygons[at];
    const xy = polygons[at + 1];
    const yx = polygons[at + 2];
    const yy = polygons[at + 3];
    const tx = polygons[at + 4];
    const ty = polygons[at + 5];
    const end = polygons[at + 6] + 2 * polygons[at + 7];
    const sense = polygons[at + 8];
    const change = 4 * polygons[at + 9];
    red = changes[change];
    green = changes[change + 1];
    blue = changes[change + 2];
    alpha = changes[change + 3];
    let fromX = xx * points[end - 2] + xy * points[end - 1] + tx;
    let fromY = yx * points[end - 2] + yy * points[end - 1] + ty;
    for (let point = polygons[at + 6]; point < end; point += 2) {
      const x = xx * points[point] + xy * points[point + 1] + tx;
      const y = yx * points[point] + yy * points[point + 1] + ty;
      // Going clockwise, edges on the left run upward.
      if (y < fromY) addEdge(x, y, fromX, fromY, sense);
      else if (y > fromY) addEdge(fromX, fromY, x, y, -sense);
      fromX = x;
      fromY = y;
    }
  }
}

/**
 * Sums each row of `sums`, starting from the premultiplied colour `base`, into `height` rows of `pixels`, which are `stride`
 * apart. It leaves the sums at 0.
 */
export function sumRows(
  sums: Int32Array,
  width: number,
  height: number,
  base: number,
  pixels: Uint32Array,
  stride: number,
): void {
  const byteOf = (sum: number): number => Math.max(0, Math.min(255, sum >> 16));
  for (let row = 0; row < height; row++) {
    let [red, green, blue, alpha] = [0, 8, 16, 24].map((shift) => (((base >>> shift) & 255) << 16) + (1 << 15));
    for (let column = 0, at = 4 * row * (width + 1); column < width; column++, at += 4) {
      red = (red + sums[at]) | 0;
      green = (green + sums[at + 1]) | 0;
      blue = (blue + sums[at + 2]) | 0;
      alpha = (alpha + sums[at + 3]) | 0;
      pixels[row * stride + column] = byteOf(red) | (byteOf(green) << 8) | (byteOf(blue) << 16) | (byteOf(alpha) << 24);
    }
  }
  sums.fill(0, 0, 4 * (width + 1) * height);
}
