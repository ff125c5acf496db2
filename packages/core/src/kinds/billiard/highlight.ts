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

/** The lattice points of the curve through the even point (x, y), as x, y, x, y, ... */
function follow(
  hasDash: (column: number, row: number) => boolean,
  startX: number,
  startY: number,
  most: number,
): number[][] {
  const halves: number[][] = [];
  let taken = -1;
  for (let half = 0; half < 2; half++) {
    const points = [startX, startY];
    // Directions 0 to 3 have bit 0 for leftward and bit 1 for upward, so 3 − d is the way back.
    for (let [x, y, back] = [startX, startY, taken]; points.length < 2 * most; ) {
      let way = 0;
      while (way < 4 && (way === back || !hasDash(x - (way & 1), y - (way >> 1)))) way++;
      if (way === 4) break;
      if (points.length === 2) taken = way;
      x += way & 1 ? -1 : 1;
      y += way >> 1 ? -1 : 1;
      back = 3 - way;
      points.push(x, y);
      if (x === startX && y === startY) return [points];
    }
    halves.push(points);
  }
  return halves;
}

function longestIn(bits: Lattice, { view }: Look, backend: Backend): number[][] {
  const { width, height } = view.cells;
  const read = cellReader(bits, view.x, view.y, backend);
  const hasDash = (column: number, row: number): boolean =>
    column >= 0 && column < width && row >= 0 && row < height && read(column, row) === 0;
  const seen = new Uint8Array((width + 1) * (height + 1));
  const size = (curve: number[][]): number => curve.reduce((sum, half) => sum + half.length - 2, 0);
  let longest: number[][] = [];
  for (let y = 0; y <= height; y++) {
    for (let x = (parityOf(view.x + view.y) + y) & 1; x <= width; x += 2) {
      if (seen[y * (width + 1) + x]) continue;
      const curve = follow(hasDash, x, y, MOST_CELLS);
      for (const half of curve)
        for (let at = 0; at < half.length; at += 2) seen[half[at + 1] * (width + 1) + half[at]] = 1;
      if (size(curve) > size(longest)) longest = curve;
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
  const [[left, top], { scale }] = [view.pixelOf(x, y), view];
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
