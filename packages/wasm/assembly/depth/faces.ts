import { hoisted } from "../hoisted";
import { greater, lesser, whole } from "../scalars";
import { endOfMark, HEAD_BYTES, measured, measurePolygon, POINT_BYTES } from "./markList";

const LEAD: f64 = 1.0 / 64;

function rowAfter(y: f64, top: f64, bottom: f64): f64 {
  return lesser(bottom, greater(top, ceil(y - 0.5)));
}

/** Up to three samples past a row's last, and their depths, are read, and written back as they were. */
export function fillFaces(
  marks: usize,
  length: i32,
  samples: usize,
  depths: usize,
  sides: usize,
  top: i32,
  width: i32,
  height: i32,
): void {
  const firstRow = top as f64;
  const endRow = (top + height) as f64;
  const lanes = hoisted(i32x4(0, 1, 2, 3));
  const four = hoisted(i32x4.splat(4));
  const lead = hoisted(f64x2.splat(LEAD));
  const two = hoisted(f64x2.splat(2));
  for (const last = marks + (length << 3); marks < last; marks = endOfMark(marks)) {
    measurePolygon(marks);
    const end = endOfMark(marks);
    for (let to = marks + HEAD_BYTES, from = end - POINT_BYTES; to < end; from = to, to += POINT_BYTES) {
      const rises = load<f64>(to, 8) < load<f64>(from, 8);
      const upper = select<usize>(to, from, rises);
      const lower = select<usize>(from, to, rises);
      const upperX = load<f64>(upper);
      const upperY = load<f64>(upper, 8);
      const slope = (load<f64>(lower) - upperX) / (load<f64>(lower, 8) - upperY);
      const stop = rowAfter(load<f64>(lower, 8), firstRow, endRow);
      let row = rowAfter(upperY, firstRow, endRow);
      for (let side = sides + ((whole(row) - top) << 3) + (rises ? 0 : 4); row < stop; row += 1, side += 8) {
        const x = upperX + (row + 0.5 - upperY) * slope;
        store<i32>(side, max(0, min(width, whole(lesser(1e9, greater(-1, ceil(x - 0.5)))))));
      }
    }
    const ink = i32x4.splat(whole(load<f64>(marks, 16)));
    const slopeAcross = v128.load64_splat(measured, 32);
    const slopeDown = load<f64>(measured, 40);
    const atOrigin = load<f64>(marks, HEAD_BYTES + 16) + load<f64>(measured, 32) * (0.5 - load<f64>(marks, HEAD_BYTES));
    const y0 = load<f64>(marks, HEAD_BYTES + 8);
    const stop = rowAfter(load<f64>(measured, 8), firstRow, endRow);
    let row = rowAfter(load<f64>(measured), firstRow, endRow);
    for (let index = whole(row) - top; row < stop; row += 1, index++) {
      const first = load<i32>(sides + (index << 3));
      const after = load<i32>(sides + (index << 3), 4);
      const afters = i32x4.splat(after);
      const atRow = f64x2.splat(atOrigin + slopeDown * (row + 0.5 - y0));
      let columns = i32x4.add(i32x4.splat(first), lanes);
      for (let at = index * width + first, rowEnd = index * width + after; at < rowEnd; at += 4) {
        const lowColumns = f64x2.convert_low_i32x4_s(columns);
        const low = f64x2.add(atRow, f64x2.mul(slopeAcross, lowColumns));
        const high = f64x2.add(atRow, f64x2.mul(slopeAcross, f64x2.add(lowColumns, two)));
        const sample = samples + (at << 2);
        const depth = depths + (at << 3);
        const oldLow = v128.load(depth);
        const oldHigh = v128.load(depth, 16);
        const isNearer = v128.shuffle<i32>(f64x2.gt(low, oldLow), f64x2.gt(high, oldHigh), 0, 2, 4, 6);
        const wins = v128.and(isNearer, i32x4.lt_s(columns, afters));
        columns = i32x4.add(columns, four);
        if (!v128.any_true(wins)) continue;
        v128.store(sample, v128.bitselect(ink, v128.load(sample), wins));
        v128.store(depth, v128.bitselect(f64x2.add(low, lead), oldLow, v128.shuffle<i32>(wins, wins, 0, 0, 1, 1)));
        v128.store(
          depth,
          v128.bitselect(f64x2.add(high, lead), oldHigh, v128.shuffle<i32>(wins, wins, 2, 2, 3, 3)),
          16,
        );
      }
    }
  }
}

export function areAllNearer(depths: usize, start: i32, columns: i32, rows: i32, stride: i32, depth: f64): i32 {
  const bound = hoisted(f64x2.splat(depth));
  for (let row = 0; row < rows; row++, start += stride) {
    let at = depths + (start << 3);
    const end = at + (columns << 3);
    let least = hoisted(f64x2.splat(Infinity));
    for (; at + 32 <= end; at += 32) least = f64x2.pmin(least, f64x2.pmin(v128.load(at), v128.load(at, 16)));
    for (; at < end; at += 8) least = f64x2.pmin(least, v128.load64_splat(at));
    if (!i64x2.all_true(f64x2.gt(least, bound))) return 0;
  }
  return 1;
}
