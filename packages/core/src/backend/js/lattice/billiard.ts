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
