import { HEAD, INK, measurePolygon } from "./markList.ts";

/** A later face has to be this much nearer, in pixels. Of two in one plane, rounding would pick now one and now the other. */
const LEAD = 1 / 64;

/**
 * Fills convex faces. Each sample, whose middle is half past its column and row, keeps the nearest that covers it.
 *
 *     marks    `length` numbers of a MarkList, in samples. Corners run clockwise, and an ink is a colour other than 0
 *     samples  height rows of width, from the picture's row `top` on. 0 is none
 *     depths   for each sample, the depth that a face has to pass. It is −∞ where there is none
 *     sides    room for two numbers for each row
 */
export function fillFaces(
  marks: Float64Array,
  length: number,
  samples: Uint32Array,
  depths: Float64Array,
  sides: Int32Array,
  top: number,
  width: number,
  height: number,
): void {
  const rowAfter = (y: number): number => Math.min(top + height, Math.max(top, Math.ceil(y - 0.5))) | 0;
  for (let mark = 0; mark < length; mark += HEAD + marks[mark]) {
    const { highest, lowest, slopeAcross, slopeDown } = measurePolygon(marks, mark);
    const end = mark + HEAD + marks[mark];
    for (let to = mark + HEAD, from = end - 3; to < end; from = to, to += 3) {
      // Two faces that share an edge work it out alike, from its upper end.
      const rises = marks[to + 1] < marks[from + 1];
      const upper = rises ? to : from;
      const lower = rises ? from : to;
      const slope = (marks[lower] - marks[upper]) / (marks[lower + 1] - marks[upper + 1]);
      for (let row = rowAfter(marks[upper + 1]), stop = rowAfter(marks[lower + 1]); row < stop; row++) {
        const x = marks[upper] + (row + 0.5 - marks[upper + 1]) * slope;
        sides[2 * (row - top) + (rises ? 0 : 1)] = Math.min(width, Math.max(0, Math.ceil(x - 0.5)));
      }
    }
    const ink = marks[mark + INK];
    const atOrigin = marks[mark + HEAD + 2] + slopeAcross * (0.5 - marks[mark + HEAD]);
    for (let row = rowAfter(highest), stop = rowAfter(lowest); row < stop; row++) {
      const atRow = atOrigin + slopeDown * (row + 0.5 - marks[mark + HEAD + 1]);
      const start = (row - top) * width;
      for (let column = sides[2 * (row - top)]; column < sides[2 * (row - top) + 1]; column++) {
        const depth = atRow + slopeAcross * column;
        if (!(depth > depths[start + column])) continue;
        depths[start + column] = depth + LEAD;
        samples[start + column] = ink;
      }
    }
  }
}

/** 1 if every depth in `rows` rows of `columns`, `stride` apart from `start` on, is greater than `depth`, and else 0. */
export function areAllNearer(
  depths: Float64Array,
  start: number,
  columns: number,
  rows: number,
  stride: number,
  depth: number,
): number {
  for (let row = 0; row < rows; row++, start += stride) {
    for (let at = start; at < start + columns; at++) if (!(depths[at] > depth)) return 0;
  }
  return 1;
}
