/**
 * out(x, row) = falling[x − row + rows − 1] | rising[x + row], with both read `oddShift` further on in odd rows.
 * Like `fillRows`, it may write up to 15 bytes past the last row.
 */
export function weaveRows(
  falling: Int8Array,
  rising: Int8Array,
  oddShift: number,
  width: number,
  rows: number,
  out: Int8Array,
): void {
  const memory = new DataView(out.buffer);
  for (let row = 0; row < rows; row++) {
    const shift = (row & 1) * oddShift;
    const down = falling.byteOffset + shift + rows - 1 - row;
    const up = rising.byteOffset + shift + row;
    const to = out.byteOffset + row * width;
    for (let x = 0; x < width; x += 4) {
      memory.setInt32(to + x, memory.getInt32(down + x, true) | memory.getInt32(up + x, true), true);
    }
  }
}

/** Follows the ball for `steps` steps and writes the bits that fall in a window. `out` needs one spare cell. */
export function walkBall(
  tableWidth: number,
  tableHeight: number,
  steps: number,
  left: number,
  top: number,
  width: number,
  height: number,
  out: Int8Array,
): void {
  for (let step = 0, phaseX = 0, phaseY = 0; step < steps; step++) {
    const x = Math.min(phaseX, 2 * tableWidth - 1 - phaseX) - left;
    const y = Math.min(phaseY, 2 * tableHeight - 1 - phaseY) - top;
    if (x >= 0 && x < width && y >= 0 && y < height) out[y * width + x] = step & 1;
    if (++phaseX === 2 * tableWidth) phaseX = 0;
    if (++phaseY === 2 * tableHeight) phaseY = 0;
  }
}

/**
 * Counts, for each of width × rows squares, the samples where a height from its falling diagonal and one from its
 * rising diagonal add up to 2 or 3 mod 4. Square (x, row) is on falling diagonal x − row + rows − 1 and rising diagonal
 * x + row. Each array has a byte for each diagonal with the heights' high bits, one for each sample, and `length` further
 * on a byte with their low bits. It may write up to 15 bytes past the last row.
 */
export function crossDiagonals(
  falling: Uint8Array,
  rising: Uint8Array,
  length: number,
  width: number,
  rows: number,
  out: Int8Array,
): void {
  const memory = new DataView(out.buffer);
  for (let row = 0; row < rows; row++) {
    const down = falling.byteOffset + rows - 1 - row;
    const up = rising.byteOffset + row;
    const to = out.byteOffset + row * width;
    for (let x = 0; x < width; x += 4) {
      const carries = memory.getInt32(down + length + x, true) & memory.getInt32(up + length + x, true);
      let ones = memory.getInt32(down + x, true) ^ memory.getInt32(up + x, true) ^ carries;
      // Count the ones of four bytes at once: in pairs of bits, then in fours, then in eights.
      ones -= (ones >>> 1) & 0x55555555;
      ones = (ones & 0x33333333) + ((ones >>> 2) & 0x33333333);
      memory.setInt32(to + x, (ones + (ones >>> 4)) & 0x0f0f0f0f, true);
    }
  }
}
