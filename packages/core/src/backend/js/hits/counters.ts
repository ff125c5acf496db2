/** Adds `rows` rows of `columns` counters, `stride` apart, to rows of `counters`, `width` apart. No sum may wrap. */
export function addCounters(
  added: Uint32Array,
  stride: number,
  columns: number,
  rows: number,
  counters: Uint32Array,
  width: number,
): void {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) counters[y * width + x] += added[y * stride + x];
  }
}

/** 1 if any of `rows` rows of `columns` counters, `stride` apart, is not 0. Otherwise 0. */
export function hasHits(counters: Uint32Array, stride: number, columns: number, rows: number): number {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) if (counters[y * stride + x] !== 0) return 1;
  }
  return 0;
}
