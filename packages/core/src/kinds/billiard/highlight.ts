import type { Backend } from "../../backend/backend.ts";
import { ink } from "../../colour/palettes.ts";
import { custom, optional } from "../../declare/parameter.ts";
import { findName, InputError } from "../../errors.ts";
import { parityOf } from "../../exact/integers.ts";
import { parseInteger, splitCoordinates } from "../../exact/typedNumbers.ts";
import { cellReader } from "../../figure/cells.ts";
import type { Layer } from "../../figure/figure.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { strokes } from "../../figure/strokes.ts";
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
      if (x === startX && y === startY) return [points];
    }
    halves.push(points);
  }
  return halves;
}

const lengthOf = (curve: Curve): number => curve.reduce((sum, half) => sum + half.length / 2 - 1, 0);

/** The curve with the most dashes within the window, counted from the window's corner. */
function longestIn(bits: Lattice, { view }: Look, backend: Backend): Curve {
  const { width, height } = view.cells;
  const read = cellReader(bits, view.x, view.y, backend);
  const hasDash = (column: number, row: number): boolean =>
    column >= 0 && column < width && row >= 0 && row < height && read(column, row) === 0;
  const seen = new Uint8Array((width + 1) * (height + 1));
  let longest: Curve = [];
  for (let y = 0; y <= height; y++) {
    checkpoint();
    for (let x = (parityOf(view.x + view.y) + y) & 1; x <= width; x += 2) {
      if (seen[y * (width + 1) + x]) continue;
      const curve = follow(hasDash, x, y, MOST_CELLS);
      for (const half of curve)
        for (let at = 0; at < half.length; at += 2) seen[half[at + 1] * (width + 1) + half[at]] = 1;
      if (lengthOf(curve) > lengthOf(longest)) longest = curve;
    }
  }
  return longest;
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
    if (chosen === "longest") return longestIn(bits, look, context.backend);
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
