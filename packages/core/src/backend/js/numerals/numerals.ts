/**
 * Draws a plane of cells from the values of their parents, as numbers/window.ts explains. A sum below 0 is written
 * as −1.
 *
 *     parents   i8 for each parent: its value
 *     offsets   i32 for each entry of the runs: the index of its cell's parent, give or take one constant for each run
 *     addends   i8 for each entry of the runs: what its block adds to the parent's value
 *     links     3 × i32 for each block: its entry in the runs, the block one row down, and the change of parent there
 *     out       i8 for each cell: `rows` rows of `width`, from `start` and `stride` apart
 *
 * `block` and `parent` are those of the top-left cell.
 */
export function gatherPlane(
  parents: Int8Array,
  offsets: Int32Array,
  addends: Int8Array,
  links: Int32Array,
  block: number,
  parent: number,
  width: number,
  rows: number,
  out: Int8Array,
  start: number,
  stride: number,
): void {
  for (let row = 0; row < rows; row++) {
    const link = block * 3;
    const run = links[link];
    const base = parent - offsets[run];
    const to = start + row * stride - run;
    for (let at = run; at < run + width; at++) {
      const value = parents[base + offsets[at]] + addends[at];
      out[to + at] = value | (value >> 31);
    }
    block = links[link + 1];
    parent += links[link + 2];
  }
}
