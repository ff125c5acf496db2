import type { Backend } from "../../backend/backend.ts";
import { ink } from "../../colour/palettes.ts";
import { custom, optional } from "../../declare/parameter.ts";
import { findName, InputError } from "../../errors.ts";
import { parityOf } from "../../exact/integers.ts";
import { parseInteger, splitCoordinates } from "../../exact/typedNumbers.ts";
import { cellReader, readWindow } from "../../figure/cells.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { strokes } from "../../figure/strokes.ts";
import { tiles } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { once } from "../../once.ts";
import type { Look } from "./styles.ts";

type Highlight = "longest" | bigint[];

export const highlight = optional(
  custom(
    "a curve to pick out: longest, or a cell X,Y that it passes",
    undefined,
    (text): Highlight => findName(text, ["longest"] as const) ?? splitCoordinates(text, 2).map(parseInteger),
    { type: "text", suggestions: ["longest"] },
  ),
);

/** A curve may never close. It is followed this far, and the longest is sought among this many cells. */
const MOST_DASHES = 1 << 19;
const MOST_CELLS = 1 << 24;

const CELLS_ALONG_A_TILE = 2048;

/** Following this many dashes takes a few milliseconds. */
const DASHES_TO_A_CHECKPOINT = 1 << 16;

/** Ways 0 to 3 have bit 0 for leftward and bit 1 for upward, so 3 − way is the way back. */
const WAYS = 4;
const NO_WAY = -1;

type HasDash = (column: number, row: number) => boolean;

/** Runs of lattice points, each as x, y, x, y, ... A closed curve has one, and an open one has two from its start. */
type Curve = number[][];

/** The first way out of the point (x, y) that has a dash, other than `barred`. */
function wayOut(hasDash: HasDash, x: number, y: number, barred: number): number {
  for (let way = 0; way < WAYS; way++) if (way !== barred && hasDash(x - (way & 1), y - (way >> 1))) return way;
  return NO_WAY;
}

/** The curve through a point where x + y is even, for up to `most` points each way. */
function follow(hasDash: HasDash, startX: number, startY: number, most: number): Curve {
  const oneWay = wayOut(hasDash, startX, startY, NO_WAY);
  const halves: Curve = [];
  for (const firstWay of [oneWay, wayOut(hasDash, startX, startY, oneWay)]) {
    const points = [startX, startY];
    let x = startX;
    let y = startY;
    for (let way = firstWay; way !== NO_WAY && points.length < 2 * most; way = wayOut(hasDash, x, y, 3 - way)) {
      x += way & 1 ? -1 : 1;
      y += way >> 1 ? -1 : 1;
      points.push(x, y);
      if (points.length % DASHES_TO_A_CHECKPOINT === 0) checkpoint();
      if (x === startX && y === startY) return [points];
    }
    halves.push(points);
  }
  return halves;
}

/** The first of some ways that are given as bits, or NO_WAY. */
const firstOf = (ways: number): number => 31 - Math.clz32(ways & -ways);

/** The cells of a window in one array, with a blank border. A point has the index of the cell to its lower right. */
class Dashes {
  private readonly stride: number;
  private readonly cells: Int8Array;
  private readonly seen: Uint8Array;
  /** By way, what it adds to a point's index. */
  private readonly steps: Int32Array;

  constructor(bits: Lattice, view: LatticeView, backend: Backend) {
    const stride = view.cells.width + 2;
    this.stride = stride;
    this.cells = new Int8Array(stride * (view.cells.height + 2)).fill(-1);
    this.seen = new Uint8Array(this.cells.length);
    this.steps = Int32Array.of(stride + 1, stride - 1, 1 - stride, -1 - stride);
    for (const { left, top, width, height } of tiles({ left: 0, top: 0, ...view.cells }, CELLS_ALONG_A_TILE)) {
      backend.scope(() => {
        const tile = readWindow(bits, view.x + BigInt(left), view.y + BigInt(top), width, height, backend);
        for (let row = 0; row < height; row++)
          this.cells.set(tile.subarray(row * width, (row + 1) * width), this.indexOf(left, top + row));
      });
    }
  }

  has(column: number, row: number): boolean {
    return this.cells[this.indexOf(column, row)] === 0;
  }

  /** Counts the dashes of the curve that `follow` gives from a point, or gives 0 if that curve has been measured. */
  measure(x: number, y: number): number {
    const start = this.indexOf(x, y);
    if (this.seen[start]) return 0;
    let length = 0;
    for (let half = 0, unused = this.waysOut(start); half < 2; half++, unused &= unused - 1) {
      for (let point = start, way = firstOf(unused); way !== NO_WAY; ) {
        point += this.steps[way];
        this.seen[point] = 1;
        length++;
        if (point === start || length === MOST_CELLS) return length;
        if (length % DASHES_TO_A_CHECKPOINT === 0) checkpoint();
        way = firstOf(this.waysOut(point) & ~(1 << (3 - way)));
      }
    }
    return length;
  }

  private indexOf(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  /** A bit for each way out of a point that has a dash. */
  private waysOut(point: number): number {
    const { cells, stride } = this;
    const downward = Number(cells[point] === 0) | (Number(cells[point - 1] === 0) << 1);
    const upward = Number(cells[point - stride] === 0) | (Number(cells[point - stride - 1] === 0) << 1);
    return downward | (upward << 2);
  }
}

/** The curve with the most dashes within the window, counted from the window's corner. */
function longestIn(bits: Lattice, view: LatticeView, backend: Backend): Curve {
  const { width, height } = view.cells;
  const dashes = new Dashes(bits, view, backend);
  const parity = parityOf(view.x + view.y);
  let longest = { length: 0, x: 0, y: 0 };
  for (let y = 0; y <= height; y++) {
    checkpoint();
    for (let x = (parity + y) & 1; x <= width; x += 2) {
      const length = dashes.measure(x, y);
      if (length > longest.length) longest = { length, x, y };
    }
  }
  return longest.length > 0 ? follow((column, row) => dashes.has(column, row), longest.x, longest.y, MOST_CELLS) : [];
}

export function highlightLayers(bits: Lattice, chosen: Highlight | undefined, look: Look): Layer[] {
  if (!chosen) return [];
  const { view, context } = look;
  if (chosen === "longest" && view.cells.width * view.cells.height > MOST_CELLS) {
    throw new InputError(
      "highlight",
      `the longest curve is sought among up to ${MOST_CELLS} cells. Zoom in, or name a cell.`,
    );
  }
  const [x, y] = chosen === "longest" ? [view.x, view.y] : chosen;
  const curve = once(() => {
    if (chosen === "longest") return longestIn(bits, view, context.backend);
    const read = cellReader(bits, x, y, context.backend);
    return follow((column, row) => read(column, row) === 0, parityOf(x + y), 0, MOST_DASHES);
  });
  const [left, top] = view.pixelOf(x, y);
  const { scale } = view;
  // Half as wide again as the dashes that it covers.
  const width = Math.max(1.5, 1.5 * (look.strokeWidth ?? 0.3 * scale));
  return [
    strokes(ink(look.palette, 1), width, (pen) => {
      for (const points of curve()) {
        for (let at = 2; at < points.length; at += 2) {
          pen.line(
            left + points[at - 2] * scale,
            top + points[at - 1] * scale,
            left + points[at] * scale,
            top + points[at + 1] * scale,
          );
        }
      }
    }),
  ];
}
