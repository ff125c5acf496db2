// Small drawings that overlays are made of. All are strokes, so a plotter can draw them.
import type { Colour } from "../colour/colour.ts";
import type { Pen, StrokesLayer } from "./layers/strokes.ts";

export function strokes(colour: Colour, width: number, draw: StrokesLayer["draw"]): StrokesLayer {
  return { type: "strokes", colour, width, draw };
}

export function polyline(pen: Pen, points: number[][]): void {
  for (let at = 1; at < points.length; at++)
    pen.line(points[at - 1][0], points[at - 1][1], points[at][0], points[at][1]);
}

/** Round a polygon that is given as x, y, x, y, ... */
export function closedLine(pen: Pen, corners: number[]): void {
  for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2)
    pen.line(corners[from], corners[from + 1], corners[to], corners[to + 1]);
}

export function dot(colour: Colour, diameter: number, points: number[][]): StrokesLayer {
  return strokes(colour, diameter, (pen) => {
    for (const [x, y] of points) pen.line(x, y, x, y);
  });
}

/** A line with a head of `head` pixels at its end, or of half its length if that is less. */
export function arrow(pen: Pen, [x0, y0]: number[], [x1, y1]: number[], head: number): void {
  const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
  if (length === 0 || !Number.isFinite(length)) return;
  const share = Math.min(head / length, 0.5);
  const backX = (x0 - x1) * share;
  const backY = (y0 - y1) * share;
  pen.line(x0, y0, x1, y1);
  polyline(pen, [
    [x1 + backX - backY / 2, y1 + backY + backX / 2],
    [x1, y1],
    [x1 + backX + backY / 2, y1 + backY - backX / 2],
  ]);
}

/** The grid that digits are drawn on, and the distance from one digit to the next. */
const GLYPH = { width: 4, height: 8, advance: 6 };

/** The ten digits as polylines on that grid, two characters a point. */
const DIGITS = [
  "10 30 42 46 38 18 06 02 10",
  "11 20 28",
  "01 10 30 41 43 08 48",
  "01 10 30 41 43 34 24 34 45 47 38 18 07",
  "38 30 05 45",
  "40 00 03 33 44 47 38 18 07",
  "30 10 02 07 18 38 47 45 34 14 05",
  "00 40 18",
  "14 03 01 10 30 41 43 34 14 05 07 18 38 47 45 34",
  "18 38 46 41 30 10 01 03 14 34 43",
].map((glyph) => glyph.split(" ").map((pair) => [...pair].map(Number)));

/** Writes digits, centred on (x, y), as large as fits a box. */
export function writeDigits(pen: Pen, digits: string, x: number, y: number, width: number, height: number): void {
  const across = (digits.length - 1) * GLYPH.advance + GLYPH.width;
  const unit = Math.min(width / across, height / GLYPH.height);
  for (let at = 0; at < digits.length; at++) {
    const left = x + (at * GLYPH.advance - across / 2) * unit;
    polyline(
      pen,
      DIGITS[Number(digits[at])].map(([right, down]) => [left + right * unit, y + (down - GLYPH.height / 2) * unit]),
    );
  }
}
