import { hoisted } from "../hoisted";

/** By height, the address of the first row that has it, or 0. There are only four different rows. */
const firstWith = memory.data(16, 16);

/**
 * out(x, row) = 1 where (across[x] + down[row]) mod 4 < 2. All are bytes, heights are from 0 to 3, and `out` has `width`
 * cells to a row. It may write up to 15 bytes past the last row.
 */
export function fillRows(across: usize, down: usize, width: i32, rows: i32, out: usize): void {
  const one = hoisted(i8x16.splat(1));
  v128.store(firstWith, i32x4.splat(0));
  for (let row = 0; row < rows; row++, out += width) {
    const known = firstWith + ((load<u8>(down + row) as usize) << 2);
    if (load<u32>(known) !== 0) {
      memory.copy(out, load<u32>(known), width);
      continue;
    }
    store<u32>(known, out);
    const height = v128.load8_splat(down + row);
    for (let x = 0; x < width; x += 16) {
      v128.store(out + x, v128.andnot(one, i16x8.shr_u(i8x16.add(v128.load(across + x), height), 1)));
    }
  }
}
