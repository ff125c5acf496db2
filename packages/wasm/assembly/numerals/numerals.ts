import { hoisted } from "../hoisted";

/** The coarse values at four consecutive offsets, packed into a word. */
function gatherFour(parent: usize, offsets: usize): i32 {
  return (
    (load<u8>(parent + load<i32>(offsets, 0)) as i32) |
    ((load<u8>(parent + load<i32>(offsets, 4)) as i32) << 8) |
    ((load<u8>(parent + load<i32>(offsets, 8)) as i32) << 16) |
    ((load<u8>(parent + load<i32>(offsets, 12)) as i32) << 24)
  );
}

export function gatherPlane(
  coarse: usize,
  offsets: usize,
  lows: usize,
  residues: usize,
  residue: i32,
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
    const entry = residues + residue * 12;
    const run = load<i32>(entry, 0);
    const runOffsets = offsets + (run << 2);
    const base = coarse + parent - load<i32>(runOffsets);
    if (width < 16) {
      for (let x = 0; x < width; x++) {
        const value = (load<i8>(base + load<i32>(runOffsets + (x << 2))) as i32) + (load<i8>(lows + run + x) as i32);
        store<i8>(out + x, max(value, -1));
      }
    } else {
      for (let next = 0; next < width; next += 16) {
        // The last vector overlaps the one before, because the bytes past a row belong to other planes.
        const x = min(next, width - 16);
        const at = runOffsets + (x << 2);
        const high = i32x4(
          gatherFour(base, at),
          gatherFour(base, at + 16),
          gatherFour(base, at + 32),
          gatherFour(base, at + 48),
        );
        v128.store(out + x, i8x16.max_s(i8x16.add(high, v128.load(lows + run + x)), none));
      }
    }
    residue = load<i32>(entry, 4);
    parent += load<i32>(entry, 8);
  }
}
