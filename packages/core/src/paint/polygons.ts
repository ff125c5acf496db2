// Fills polygons by signed area. Each edge adds, to every pixel at or right of it, the part of that pixel's row that
// it spans: positive on a polygon's left side and negative on its right. What is stored is the difference from the
// pixel before, so an edge touches only the pixels that it crosses, and a running sum gives the coverage. Coverages
// add, so polygons that abut leave no seam.
import { type Colour, fade, premultiply } from "../colour/colour.ts";
import type { PolygonsLayer } from "../figure/layers/polygons.ts";
import { signedArea } from "../geometry/polygon.ts";
import type { Band } from "./surface.ts";

/** The coverage of a whole pixel. Whole numbers add exactly, so a row's sum comes back to 0 after each polygon. */
const FULL = 1 << 12;

/** The premultiplied ink at each coverage. */
export const polygonTints = ({ colour }: PolygonsLayer): Colour[] =>
  Array.from({ length: 256 }, (_, coverage) => premultiply(fade(colour, coverage / 255)));

/** The mean of max(0, min(1, t)) as t runs evenly from `low` to `high`. */
function meanClamped(low: number, high: number): number {
  const integral = (t: number): number => (t <= 0 ? 0 : t >= 1 ? t - 0.5 : (t * t) / 2);
  if (high - low < 1 / FULL) return Math.max(0, Math.min(1, (low + high) / 2));
  return (integral(high) - integral(low)) / (high - low);
}

class Coverage {
  private readonly differences: Int32Array;
  /** For each row, the run of pixels that edges have touched. The rest need neither clearing nor summing. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor(private readonly band: Band) {
    this.differences = band.backend.scratch(Int32Array, band.width * band.height);
    this.starts = new Int32Array(band.height);
    this.ends = new Int32Array(band.height);
  }

  addPolygon(corners: ArrayLike<number>): void {
    const turn = Math.sign(signedArea(corners));
    if (!turn) return;
    for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
      // Going clockwise, edges on the left run upward.
      if (corners[to + 1] < corners[from + 1])
        this.addEdge(corners[to], corners[to + 1], corners[from], corners[from + 1], turn);
      else this.addEdge(corners[from], corners[from + 1], corners[to], corners[to + 1], -turn);
    }
  }

  /** Each row's part is worked out from the edge's own ends, so it is the same in any band. */
  private addEdge(topX: number, topY: number, bottomX: number, bottomY: number, sign: number): void {
    const { band } = this;
    const slope = (bottomX - topX) / (bottomY - topY);
    const endRow = Math.min(band.top + band.height, bottomY);
    for (let row = Math.max(band.top, Math.floor(topY)); row < endRow; row++) {
      const upper = Math.max(row, topY);
      const lower = Math.min(row + 1, bottomY);
      const span = Math.round((lower - row) * FULL) - Math.round((upper - row) * FULL);
      if (span === 0) continue;
      const upperX = topX + (upper - topY) * slope - band.left;
      const lowerX = topX + (lower - topY) * slope - band.left;
      this.addSpan(row - band.top, Math.min(upperX, lowerX), Math.max(upperX, lowerX), sign * span);
    }
  }

  /** Adds an edge that runs from `left` to `right` within one row. */
  private addSpan(row: number, left: number, right: number, span: number): void {
    const { width } = this.band;
    const start = Math.max(0, Math.min(width, Math.floor(left)));
    const end = Math.min(width, Math.max(1, Math.floor(right) + 2));
    this.touch(row, start, end);
    for (let x = start, before = 0; x < end; x++) {
      const covered = x > right ? span : Math.round(span * meanClamped(x + 1 - right, x + 1 - left));
      this.differences[row * width + x] += covered - before;
      before = covered;
    }
  }

  private touch(row: number, start: number, end: number): void {
    const { differences, starts, ends } = this;
    const first = row * this.band.width;
    if (ends[row] === 0) starts[row] = ends[row] = start;
    if (start < starts[row]) differences.fill(0, first + start, first + starts[row]);
    if (end > ends[row]) differences.fill(0, first + ends[row], first + end);
    starts[row] = Math.min(starts[row], start);
    ends[row] = Math.max(ends[row], end);
  }

  paint(colours: Colour[]): void {
    const { backend, pixels, width, height } = this.band;
    const tints = backend.copy(Uint32Array, colours);
    const coverage = backend.scratch(Uint8Array, width);
    for (let row = 0; row < height; row++) {
      const first = row * width + this.starts[row];
      const count = this.ends[row] - this.starts[row];
      for (let x = 0, sum = 0; x < count; x++) {
        sum += this.differences[first + x];
        coverage[x] = (Math.max(0, Math.min(FULL, sum)) * 255 + FULL / 2) / FULL;
      }
      if (count > 0) backend.kernels.inkOver(coverage, count, tints, pixels.subarray(first));
    }
  }
}

export function paintPolygons(layer: PolygonsLayer, band: Band): void {
  const coverage = new Coverage(band);
  layer.draw((corners) => coverage.addPolygon(corners), band);
  coverage.paint(polygonTints(layer));
}
