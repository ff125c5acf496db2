// Smooth lines and flat polygons that come in any order, with the near ones over the far.
//
// A pixel keeps two inks, each with its coverage and depth: the nearest, and the one that shows best behind that.
// Marks of one ink do not add up, so joints do not show.

import { covering } from "../../../backend/js/curve/stroke.ts";
import { over } from "../../../backend/js/picture/colour.ts";
import { type Colour, premultiply } from "../../../colour/colour.ts";
import type { Rect } from "../../../geometry/rect.ts";

/** A polygon is sampled along this many lines in each row of pixels. */
const LINES_TO_A_ROW = 4;

export class Canvas {
  /** Two for each pixel, the front one first. An ink is its tone times 256, plus its coverage. */
  private readonly inks: Uint16Array;
  private readonly depths: Float32Array;
  private readonly row: Int32Array;

  constructor(readonly area: Rect) {
    this.inks = new Uint16Array(2 * area.width * area.height);
    this.depths = new Float32Array(this.inks.length);
    this.row = new Int32Array(area.width + 1);
  }

  private put(front: number, tone: number, coverage: number, depth: number): void {
    const { inks, depths } = this;
    const ink = (tone << 8) | coverage;
    const frontInk = inks[front];
    const backInk = inks[front + 1];
    const isNearer = frontInk === 0 || Math.fround(depth) >= depths[front];
    if (frontInk >> 8 === tone && (ink <= frontInk || isNearer || backInk === 0 || depth >= depths[front + 1])) {
      if (ink < frontInk || (ink === frontInk && !isNearer)) return;
      inks[front] = ink;
      depths[front] = depth;
    } else if (isNearer) {
      if ((frontInk & 255) * 2 >= (backInk & 255)) {
        inks[front + 1] = frontInk;
        depths[front + 1] = depths[front];
      }
      inks[front] = ink;
      depths[front] = depth;
    } else if (
      coverage > (backInk & 255) ||
      (depth >= depths[front + 1] && backInk >> 8 !== tone && 2 * coverage >= (backInk & 255)) ||
      (coverage === 255 && depth >= depths[front + 1])
    ) {
      inks[front + 1] = ink;
      depths[front + 1] = depth;
    }
  }

  /** A line that is thinner than a pixel is drawn a pixel wide, and fainter. */
  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, width: number, tone: number): void {
    const { left, top, width: columns, height } = this.area;
    const reach = Math.max(width, 1) / 2 + 0.5;
    const firstRow = Math.max(top, Math.ceil(Math.min(y0, y1) - reach - 0.5));
    const lastRow = Math.min(top + height - 1, Math.floor(Math.max(y0, y1) + reach - 0.5));
    const first = Math.max(left, Math.ceil(Math.min(x0, x1) - reach - 0.5));
    const last = Math.min(left + columns - 1, Math.floor(Math.max(x0, x1) + reach - 0.5));
    if (firstRow > lastRow || first > last) return;
    const right = x1 - x0;
    const down = y1 - y0;
    const squared = right * right + down * down;
    const inverse = squared > 0 ? 1 / squared : 0;
    const ink = width < 1 ? 255.5 * width : 255.5;
    // A slanted segment crosses only a short run of each row of its box.
    const isSlanted = last - first > 8 && down !== 0;
    const slope = isSlanted ? right / down : 0;
    const spread = reach * (1 + Math.abs(slope));
    for (let row = firstRow | 0; row <= lastRow; row++) {
      const offY = row + 0.5 - y0;
      const from = (isSlanted ? Math.min(last, Math.max(first, Math.floor(x0 + offY * slope - spread))) : first) | 0;
      const to = (isSlanted ? Math.max(first, Math.min(last, Math.ceil(x0 + offY * slope + spread))) : last) | 0;
      for (let column = from; column <= to; column++) {
        const offX = column + 0.5 - x0;
        const along = (offX * right + offY * down) * inverse;
        const share = Math.max(0, Math.min(1, along));
        const gapX = offX - share * right;
        const gapY = offY - share * down;
        const cover = reach - Math.sqrt(gapX * gapX + gapY * gapY);
        const coverage = (Math.min(cover, 1) * ink) | 0;
        if (coverage > 0) this.put(2 * ((row - top) * columns + column - left), tone, coverage, z0 + share * (z1 - z0));
      }
    }
  }

  /** Points are x, y and z. A pixel is inside by the parity of the edges to its left. */
  polygon(points: number[], tone: number): void {
    const { area, row: covers } = this;
    let [least, most, highest, lowest] = [Infinity, -Infinity, Infinity, -Infinity];
    let [farthest, nearest] = [Infinity, -Infinity];
    // Newell's normal, which suits a polygon that is not quite flat.
    let [normalX, normalY, normalZ] = [0, 0, 0];
    for (let to = 0, from = points.length - 3; to < points.length; from = to, to += 3) {
      const [x, y, z] = [points[to], points[to + 1], points[to + 2]];
      least = Math.min(least, x);
      most = Math.max(most, x);
      highest = Math.min(highest, y);
      lowest = Math.max(lowest, y);
      farthest = Math.min(farthest, z);
      nearest = Math.max(nearest, z);
      normalX += (points[from + 1] - y) * (points[from + 2] + z);
      normalY += (points[from + 2] - z) * (points[from] + x);
      normalZ += (points[from] - x) * (points[from + 1] + y);
    }
    const first = Math.max(area.left, Math.floor(least));
    const end = Math.min(area.left + area.width, Math.ceil(most));
    const [x0, y0, z0] = points;
    const slopeAcross = -normalX / normalZ;
    for (
      let row = Math.max(area.top, Math.floor(highest));
      row < Math.min(area.top + area.height, lowest) && first < end;
      row++
    ) {
      covers.fill(0, 0, end - first + 1);
      for (let line = 0.5; line < LINES_TO_A_ROW; line++) {
        const y = row + line / LINES_TO_A_ROW;
        const crossings: number[] = [];
        for (let to = 0, from = points.length - 3; to < points.length; from = to, to += 3) {
          if (points[from + 1] > y === points[to + 1] > y) continue;
          crossings.push(
            points[from] + ((y - points[from + 1]) * (points[to] - points[from])) / (points[to + 1] - points[from + 1]),
          );
        }
        if (crossings.length > 2 || crossings[0] > crossings[1]) crossings.sort((one, other) => one - other);
        // Each crossing changes the coverage of all that lies to its right.
        for (let at = 0; at < crossings.length; at++) {
          const x = Math.max(first, crossings[at]);
          if (x >= end) break;
          const column = Math.floor(x);
          const part = Math.round(256 * (x - column));
          covers[column - first] += at % 2 ? part - 256 : 256 - part;
          covers[column - first + 1] += at % 2 ? -part : part;
        }
      }
      const rowStart = ((row - area.top) * area.width - area.left) | 0;
      const atRow = z0 + slopeAcross * (0.5 - x0) - (normalY / normalZ) * (row + 0.5 - y0);
      for (let column = first | 0, sum = 0; column < end; column++) {
        sum += covers[column - first];
        if (sum < LINES_TO_A_ROW) continue;
        const onPlane = atRow + slopeAcross * column;
        const depth = onPlane > farthest ? Math.min(nearest, onPlane) : farthest;
        this.put(2 * (rowStart + column), tone, Math.min(255, (sum / LINES_TO_A_ROW) | 0), depth);
      }
    }
  }

  /** Lays a part of it over `ground`, into `pixels`. `tints` are premultiplied, by ink. */
  resolve({ left, top, width, height }: Rect, tints: Uint32Array, ground: Colour, pixels: Uint32Array): void {
    const { area, inks } = this;
    for (let row = 0; row < height; row++) {
      for (
        let column = 0, at = 2 * ((top + row - area.top) * area.width + left - area.left);
        column < width;
        column++, at += 2
      )
        pixels[row * width + column] =
          inks[at] === 0 ? ground : over(tints[inks[at]], over(tints[inks[at + 1]], ground));
    }
  }
}

export function tintsOf(colours: Colour[]): Uint32Array {
  const opaque = colours.map(premultiply);
  return Uint32Array.from({ length: 256 * colours.length }, (_, ink) => covering(opaque[ink >> 8], ink & 255));
}
