import { hoisted } from "../hoisted";

/** Sample i of a pixel is at x = (2i + 1)/16, and y in sixteenths is nibble i of this. No two share a row or a diagonal. */
const SAMPLE_ROWS = 0x59d13fb7;

/** The floors of two doubles, as integers in the low words of their lanes. Adding 1.5 · 2^52 moves a whole number there. */
function floors(values: v128, shifter: v128): v128 {
  return f64x2.add(f64x2.floor(values), shifter);
}

/** The index of the cell at the point (column, row). For hexagons, see `nearestHexagon` in geometry/cells.ts. */
function cellAt(point: v128, columns: i32, hexagonal: i32, half: v128, shifter: v128): i32 {
  if (!hexagonal) {
    const cell = floors(point, shifter);
    return i32x4.extract_lane(cell, 2) * columns + i32x4.extract_lane(cell, 0);
  }
  const swapped = v128.shuffle<f64>(point, point, 1, 0);
  const both = floors(f64x2.sub(f64x2.add(point, swapped), f64x2.add(half, half)), shifter);
  const own = floors(f64x2.sub(f64x2.sub(f64x2.add(point, point), swapped), half), shifter);
  const sums = i32x4.add(own, both);
  return (((i32x4.extract_lane(sums, 2) + 2) as u32) / 3) * columns + ((i32x4.extract_lane(sums, 0) + 2) as u32) / 3;
}

/** Corners are looked up this many at a time, which is a vector of colours. */
const STRIDE = 4;

function pointAt(x: f64, across: v128, start: v128): v128 {
  return f64x2.add(f64x2.mul(across, f64x2.splat(x)), start);
}

function colourOf(cell: usize, colours: usize): u32 {
  return load<u32>(colours + ((load<u8>(cell) as usize) << 2));
}

/** For each of the eight samples of a row of pixels, its point at x = 0. */
const sampleStarts = memory.data(128, 16);

function pair(first: f64, second: f64): v128 {
  return hoisted(f64x2(first, second));
}

/**
 * Paints a tile of pixels from cells that are sheared or hexagonal. A pixel is the mean of eight samples, unless
 * `trustsCorners` is set and its four corners have one colour. The point (x, y) of the tile is at column
 * xx·x + xy·y + tx and row yx·x + yy·y + ty of the cells, with a cell to spare on every side.
 *
 *     cells     i8 for each cell, in rows of `columns`
 *     colours   256 × u32, premultiplied, by the cell's byte
 *     corners   u32 × 2 × (width + 1), overwritten: the colours along the upper and lower edges of a row of pixels
 *     out       u32 for each pixel: `height` rows of `width`, from `start` and `stride` apart
 */
export function sampleTile(
  cells: usize,
  columns: i32,
  hexagonal: i32,
  colours: usize,
  xx: f64,
  xy: f64,
  tx: f64,
  yx: f64,
  yy: f64,
  ty: f64,
  trustsCorners: i32,
  corners: usize,
  width: i32,
  height: i32,
  out: usize,
  start: i32,
  stride: i32,
): void {
  const across = pair(xx, yx);
  const down = pair(xy, yy);
  const origin = pair(tx, ty);
  const half = pair(0.5, 0.5);
  const shifter = pair(6755399441055744, 6755399441055744);
  const edgeBytes = (width + 1) << 2;
  // Row −1 has no pixels, and only finds the corners along its lower edge.
  for (let y = -1; y < height; y++) {
    const upper = corners + (y & 1) * edgeBytes;
    const lower = corners + (~y & 1) * edgeBytes;
    const lowerStart = hoisted(f64x2.add(f64x2.mul(down, f64x2.splat(y + 1)), origin));
    // Cells are convex, so two corners in one cell have every corner between them in it too.
    for (let x = 0, cell = -1; trustsCorners && x <= width; x += STRIDE) {
      const last = min(width, x + STRIDE - 1);
      const before = cell;
      cell = cellAt(pointAt(last, across, lowerStart), columns, hexagonal, half, shifter);
      if (cell === before && last === x + STRIDE - 1) {
        v128.store(lower + (x << 2), i32x4.splat(colourOf(cells + cell, colours)));
        continue;
      }
      store<u32>(lower + (last << 2), colourOf(cells + cell, colours));
      for (let corner = x; corner < last; corner++) {
        const between = cellAt(pointAt(corner, across, lowerStart), columns, hexagonal, half, shifter);
        store<u32>(lower + (corner << 2), colourOf(cells + between, colours));
      }
    }
    if (y < 0) continue;
    const row = out + ((start + y * stride) << 2);
    for (let sample = 0; sample < 8; sample++) {
      const sampleY = ((16 * y + ((SAMPLE_ROWS >> (4 * sample)) & 15)) as f64) * 0.0625;
      v128.store(sampleStarts + (sample << 4), pointAt(sampleY, down, origin));
    }
    for (let x = 0; x < width; x++) {
      const first = load<u32>(upper + (x << 2));
      const differences =
        (first ^ load<u32>(upper + (x << 2), 4)) |
        (first ^ load<u32>(lower + (x << 2))) |
        (first ^ load<u32>(lower + (x << 2), 4));
      if (trustsCorners && differences === 0) {
        store<u32>(row + (x << 2), first);
        continue;
      }
      // Two channels to a word, each starting from a half so that the mean is rounded.
      let even: u32 = 0x040004;
      let odd: u32 = 0x040004;
      for (let sample = 0, sampleX = (x as f64) + 0.0625; sample < 8; sample++, sampleX += 0.125) {
        const point = pointAt(sampleX, across, v128.load(sampleStarts + (sample << 4)));
        const colour = colourOf(cells + cellAt(point, columns, hexagonal, half, shifter), colours);
        even += colour & 0xff00ff;
        odd += (colour >>> 8) & 0xff00ff;
      }
      store<u32>(row + (x << 2), ((even >> 3) & 0xff00ff) | ((odd << 5) & 0xff00ff00));
    }
  }
}
