// Strokes are gathered on a sheet, which has a 16-bit cell for each pixel of a band: the coverage in the high byte, and
// 255 − tone in the low. A cell only ever rises, which gives round joins and makes the order of strokes irrelevant.
// Each row of a sheet has SHEET_MARGIN spare cells before it and as many after, so that vectors may overrun.
//
// A frame is eight doubles: xx, yx, xy, yy, tx, ty of the map from marks to the picture's pixels, then toneBase and
// toneGain. The band starts at column `firstColumn` and row `top` of the picture.
import { covering, over } from "../picture/colour.ts";

export const SHEET_MARGIN = 8;

/** A brush is a square of this many cells a side, and there is one for each quarter of a pixel. */
export const BRUSH_SIDE = 8;

/** Keeps a dot that lies on the edge of a quarter from going either way by rounding. */
const NUDGE = 1e-6;

/** To 1/256 of a pixel, with pixel centres on the integers. Differences are then exact, in any band or window. */
const snapped = (coordinate: number): number => Math.floor(coordinate * 256 + 0.501) / 256 - 0.5;

/**
 * Raises the coverage around each segment to ink · clamp(reach − distance). `segments` are six doubles each: x0, y0,
 * x1, y1, tone, nib. `nibs` are two doubles each: reach, ink. Distances are in single precision, four pixels at a time.
 */
export function stampSegments(
  segments: Float64Array,
  count: number,
  frame: Float64Array,
  nibs: Float64Array,
  sheet: Uint16Array,
  width: number,
  height: number,
  firstColumn: number,
  top: number,
): void {
  const { abs, ceil, floor, fround, max, min, sqrt } = Math;
  const [xx, yx, xy, yy, tx, ty, toneBase, toneGain] = frame;
  const stride = width + 2 * SHEET_MARGIN;
  for (let at = 0; at < 6 * count; at += 6) {
    const x0 = snapped(xx * segments[at] + xy * segments[at + 1] + tx) - firstColumn;
    const y0 = snapped(yx * segments[at] + yy * segments[at + 1] + ty) - top;
    const x1 = snapped(xx * segments[at + 2] + xy * segments[at + 3] + tx) - firstColumn;
    const y1 = snapped(yx * segments[at + 2] + yy * segments[at + 3] + ty) - top;
    const reach = nibs[2 * segments[at + 5]];
    const left = max(0, ceil(min(x0, x1) - reach));
    const right = min(width - 1, floor(max(x0, x1) + reach));
    const firstRow = max(0, ceil(min(y0, y1) - reach));
    const lastRow = min(height - 1, floor(max(y0, y1) + reach));
    if (left > right || firstRow > lastRow) continue;

    const dx = x1 - x0;
    const dy = y1 - y0;
    const length = sqrt(dx * dx + dy * dy);
    const inverse = length > 0 ? 1 / length : 0;
    const cosine = length > 0 ? fround(dx * inverse) : 1;
    const sine = fround(dy * inverse);
    const half = fround(length * 0.5);
    const middleX = (x0 + x1) * 0.5;
    const middleY = (y0 + y1) * 0.5;
    const singleReach = fround(reach);
    const ink = fround(nibs[2 * segments[at + 5] + 1]);
    const shade = 255 - ((toneBase + toneGain * segments[at + 4]) & 255);
    // A long slanted segment crosses only a short run of each row of its box.
    const isSlanted = right - left >= 8 && dy !== 0;
    const slope = isSlanted ? dx / dy : 0;
    const spread = abs(slope) * reach + reach;
    for (let y = firstRow; y <= lastRow; y++) {
      const crossing = middleX + (y - middleY) * slope;
      const first = isSlanted ? max(left, ceil(crossing - spread)) : left;
      const last = isSlanted ? min(right, floor(crossing + spread)) : right;
      const down = fround(y - middleY);
      const downAlong = fround(down * sine);
      const downAside = fround(down * cosine);
      for (let x = first; x <= last; x += 4) {
        const start = fround(x - middleX);
        for (let lane = 0, cell = y * stride + SHEET_MARGIN + x; lane < 4; lane++, cell++) {
          const across = fround(start + lane);
          const beyond = max(fround(abs(fround(fround(across * cosine) + downAlong)) - half), 0);
          const aside = fround(fround(across * sine) - downAside);
          const distance = fround(sqrt(fround(fround(beyond * beyond) + fround(aside * aside))));
          const share = min(max(fround(singleReach - distance), 0), 1);
          const value = (fround(share * ink) << 8) | shade;
          if (value > sheet[cell]) sheet[cell] = value;
        }
      }
    }
  }
}

/**
 * Moves each dot to the middle of its quarter of a pixel, and raises the cells around it to a brush, unless a dot as
 * wide has been there. `dots` are four doubles each: x, y, tone, nib. `brushes` has four for each nib, for the quarters
 * of a pixel by rows. A brush is centred on the corner of pixels that is nearest to its dot, and is rows of
 * coverage · 256, of which the middle 2 · `radius` have ink. `seen` has a byte for each quarter of the band and
 * of a margin of BRUSH_SIDE / 2 pixels all round: 255 − nib of its widest dot, or 0.
 */
export function brushDots(
  dots: Float64Array,
  count: number,
  frame: Float64Array,
  brushes: Uint16Array,
  radius: number,
  seen: Uint8Array,
  sheet: Uint16Array,
  width: number,
  height: number,
  firstColumn: number,
  top: number,
): void {
  const [xx, yx, xy, yy, tx, ty, toneBase, toneGain] = frame;
  const stride = width + 2 * SHEET_MARGIN;
  const halvesAcross = 2 * (width + BRUSH_SIDE);
  const halvesDown = 2 * (height + BRUSH_SIDE);
  for (let at = 0; at < 4 * count; at += 4) {
    const halfX = (Math.floor((xx * dots[at] + xy * dots[at + 1] + tx) * 2 + NUDGE) | 0) + BRUSH_SIDE - 2 * firstColumn;
    const halfY = (Math.floor((yx * dots[at] + yy * dots[at + 1] + ty) * 2 + NUDGE) | 0) + BRUSH_SIDE - 2 * top;
    if (halfX < 0 || halfX >= halvesAcross || halfY < 0 || halfY >= halvesDown) continue;
    const nib = dots[at + 3] | 0;
    if (seen[halfY * halvesAcross + halfX] >= 255 - nib) continue;
    seen[halfY * halvesAcross + halfX] = 255 - nib;

    // The brush's first column and row.
    const left = ((halfX + 1) >> 1) - BRUSH_SIDE;
    const upper = ((halfY + 1) >> 1) - BRUSH_SIDE;
    const brush = ((nib << 2) + ((halfY & 1) << 1) + (halfX & 1)) << 6;
    const shade = 255 - ((toneBase + toneGain * dots[at + 2]) & 255);
    const lastRow = Math.min(height - 1, upper + 3 + radius);
    for (let row = Math.max(0, upper + 4 - radius); row <= lastRow; row++) {
      const from = brush + ((row - upper) << 3);
      const to = row * stride + SHEET_MARGIN + left;
      for (let column = 4 - radius; column < 4 + radius; column++) {
        const value = brushes[from + column] | shade;
        if (value > sheet[to + column]) sheet[to + column] = value;
      }
    }
  }
}

/**
 * Lays each cell's colour over its pixel, as strongly as it is covered. `colours` are 256, premultiplied, by tone.
 * Unless `hasTones` is set, the first serves for all. `pixels` are the rows under the sheet, `stride` apart.
 */
export function tonesOver(
  sheet: Uint16Array,
  width: number,
  height: number,
  colours: Uint32Array,
  hasTones: number,
  pixels: Uint32Array,
  stride: number,
): void {
  for (let y = 0; y < height; y++) {
    const row = y * (width + 2 * SHEET_MARGIN) + SHEET_MARGIN;
    for (let x = 0, at = y * stride; x < width; x++, at++) {
      const cell = sheet[row + x];
      if (cell > 255) pixels[at] = over(covering(colours[hasTones ? 255 - (cell & 255) : 0], cell >> 8), pixels[at]);
    }
  }
}
