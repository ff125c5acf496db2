import { hoisted } from "../hoisted";

/** The parents' values at four consecutive offsets, packed into a word. */
function gatherFour(parent: usize, offsets: usize): i32 {
  return (
    (load<u8>(parent + load<i32>(offsets, 0)) as i32) |
    ((load<u8>(parent + load<i32>(offsets, 4)) as i32) << 8) |
    ((load<u8>(parent + load<i32>(offsets, 8)) as i32) << 16) |
    ((load<u8>(parent + load<i32>(offsets, 12)) as i32) << 24)
  );
}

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
  parents: usize,
  offsets: usize,
  addends: usize,
  links: usize,
  block: i32,
  parent: i32,
  width: i32,
  rows: i32,
  out: usize,
  start: i32,
  stride: i32,
): void {
  const none = hoisted(i8x16.splat(-1));
  out += start;
  for (let row = 0; row < rows; row++, out += stride) {
    const link = links + block * 12;
    const run = load<i32>(link, 0);
    const runOffsets = offsets + (run << 2);
    const base = parents + parent - load<i32>(runOffsets);
    if (width < 16) {
      for (let x = 0; x < width; x++) {
        const value = (load<i8>(base + load<i32>(runOffsets + (x << 2))) as i32) + (load<i8>(addends + run + x) as i32);
        store<i8>(out + x, max(value, -1));
      }
    } else {
      for (let next = 0; next < width; next += 16) {
        // The last vector overlaps the one before, because the bytes past a row belong to other planes.
        const x = min(next, width - 16);
        const at = runOffsets + (x << 2);
        const gathered = i32x4(
          gatherFour(base, at),
          gatherFour(base, at + 16),
          gatherFour(base, at + 32),
          gatherFour(base, at + 48),
        );
        v128.store(out + x, i8x16.max_s(i8x16.add(gathered, v128.load(addends + run + x)), none));
      }
    }
    block = load<i32>(link, 4);
    parent += load<i32>(link, 8);
  }
}
