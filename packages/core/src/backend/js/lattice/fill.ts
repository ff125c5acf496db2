/** out(x, row) = 1 where (across[x] + down[row]) mod 4 < 2, for heights from 0 to 3. */
export function fillRows(across: Int8Array, down: Int8Array, width: number, rows: number, out: Int8Array): void {
  const firstWith = [-1, -1, -1, -1];
  for (let row = 0; row < rows; row++) {
    const height = down[row];
    const start = row * width;
    if (firstWith[height] >= 0) {
      out.copyWithin(start, firstWith[height], firstWith[height] + width);
      continue;
    }
    firstWith[height] = start;
    for (let x = 0; x < width; x++) out[start + x] = ~((across[x] + height) >> 1) & 1;
  }
}
