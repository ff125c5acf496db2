/**
 * Draws a plane of cells from the values of their parents in `coarse`. A cell is a residue and a parent. `residues`
 * has three entries for each: where its run starts in `offsets` and `lows`, then the residue and the change of parent
 * one row down. Along a run, `offsets` tracks the parent and `lows` is added to its value. Anything negative is −1.
 */
export function gatherPlane(
  coarse: Int8Array,
  offsets: Int32Array,
  lows: Int8Array,
  residues: Int32Array,
  residue: number,
  parent: number,
  width: number,
  rows: number,
  out: Int8Array,
  start: number,
  stride: number,
): void {
  for (let row = 0; row < rows; row++) {
    const entry = residue * 3;
    const run = residues[entry];
    const base = parent - offsets[run];
    const to = start + row * stride - run;
    for (let at = run; at < run + width; at++) {
      const value = coarse[base + offsets[at]] + lows[at];
      out[to + at] = value | (value >> 31);
    }
    residue = residues[entry + 1];
    parent += residues[entry + 2];
  }
}
