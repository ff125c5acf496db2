export function fillRows(across: usize, down: usize, width: i32, rows: i32, out: usize): void {
  const one = i8x16.splat(1);
  for (let row = 0; row < rows; row++, out += width) {
    const height = v128.load8_splat(down + row);
    for (let x = 0; x < width; x += 32) {
      v128.store(out + x, v128.andnot(one, i16x8.shr_u(i8x16.add(v128.load(across + x), height), 1)));
      v128.store(out + x, v128.andnot(one, i16x8.shr_u(i8x16.add(v128.load(across + x, 16), height), 1)), 16);
    }
  }
}
