/** Sample i of a pixel is at x = (2i + 1)/16, and y in sixteenths is nibble i of this. No two share a row or a diagonal. */
const SAMPLE_ROWS = 0x59d13fb7;

/** The index of the cell at a point. For hexagons, see `nearestHexagon` in geometry/cells.ts. */
function cellAt(column: number, row: number, columns: number, hexagonal: number): number {
  if (!hexagonal) return (row | 0) * columns + (column | 0);
  const both = Math.floor(column + row - 1) + 2;
  const hexagonColumn = ((Math.floor(2 * column - row - 0.5) + both) / 3) | 0;
  const hexagonRow = ((Math.floor(2 * row - column - 0.5) + both) / 3) | 0;
  return hexagonRow * columns + hexagonColumn;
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
  cells: Int8Array,
  columns: number,
  hexagonal: number,
  colours: Uint32Array,
  xx: number,
  xy: number,
  tx: number,
  yx: number,
  yy: number,
  ty: number,
  trustsCorners: number,
  corners: Uint32Array,
  width: number,
  height: number,
  out: Uint32Array,
  start: number,
  stride: number,
): void {
  const colourAt = (x: number, y: number): number =>
    colours[cells[cellAt(xx * x + (xy * y + tx), yx * x + (yy * y + ty), columns, hexagonal)] & 255];
  if (trustsCorners) for (let x = 0; x <= width; x++) corners[x] = colourAt(x, 0);
  for (let y = 0; y < height; y++) {
    const upper = (y & 1) * (width + 1);
    const lower = width + 1 - upper;
    if (trustsCorners) for (let x = 0; x <= width; x++) corners[lower + x] = colourAt(x, y + 1);
    for (let x = 0, to = start + y * stride; x < width; x++, to++) {
      const first = corners[upper + x];
      const differences =
        (first ^ corners[upper + x + 1]) | (first ^ corners[lower + x]) | (first ^ corners[lower + x + 1]);
      if (trustsCorners && differences === 0) {
        out[to] = first;
        continue;
      }
      // Two channels to a word, each starting from a half so that the mean is rounded.
      let even = 0x040004;
      let odd = 0x040004;
      for (let sample = 0; sample < 8; sample++) {
        const colour = colourAt(x + (2 * sample + 1) / 16, y + ((SAMPLE_ROWS >> (4 * sample)) & 15) / 16);
        even += colour & 0xff00ff;
        odd += (colour >>> 8) & 0xff00ff;
      }
      out[to] = ((even >> 3) & 0xff00ff) | ((odd << 5) & 0xff00ff00);
    }
  }
}
