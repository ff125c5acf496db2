/** added: `rows` rows of u32, `stride` apart, of which the first `columns` count. counters: rows of u32, `width` apart. */
export function addCounters(added: usize, stride: i32, columns: i32, rows: i32, counters: usize, width: i32): void {
  for (let y = 0; y < rows; y++, added += stride << 2, counters += width << 2) {
    let at = 0;
    for (; at + 16 <= columns << 2; at += 16) {
      v128.store(counters + at, i32x4.add(v128.load(counters + at), v128.load(added + at)));
    }
    for (; at < columns << 2; at += 4) store<u32>(counters + at, load<u32>(counters + at) + load<u32>(added + at));
  }
}

/** counters: `rows` rows of u32, `stride` apart, of which the first `columns` count. */
export function hasHits(counters: usize, stride: i32, columns: i32, rows: i32): i32 {
  for (let y = 0; y < rows; y++, counters += stride << 2) {
    let any = i32x4.splat(0);
    let at = 0;
    for (; at + 16 <= columns << 2; at += 16) any = v128.or(any, v128.load(counters + at));
    for (; at < columns << 2; at += 4) any = v128.or(any, v128.load32_zero(counters + at));
    if (v128.any_true(any)) return 1;
  }
  return 0;
}
