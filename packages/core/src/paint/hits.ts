import type { Colour } from "../colour/colour.ts";
import { stir } from "../exact/hash.ts";
import { BLOCK } from "../figure/hitCounts.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";
import { STEPS, toneOf } from "./tone.ts";

/** A strength and a colour for each pixel of an area. */
interface Shades extends Rect {
  strengths: Uint8Array;
  hues: Uint32Array;
}

/** Offsets and coverage of the pixels of a dot. */
function dotShape(diameter: number): number[] {
  const reach = Math.ceil(diameter / 2 - 0.5);
  const shape: number[] = [];
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const share = Math.min(1, diameter / 2 + 0.5 - Math.sqrt(x * x + y * y));
      if (share > 0) shape.push(x, y, share);
    }
  }
  return shape;
}

function copyShades(from: Shades, to: Shades): void {
  const columns = Math.min(from.width, to.width - from.left);
  for (let y = 0; y < from.height; y++) {
    const [start, at] = [y * from.width, (from.top - to.top + y) * to.width + from.left];
    to.strengths.set(from.strengths.subarray(start, start + columns), at);
    to.hues.set(from.hues.subarray(start, start + columns), at);
  }
}

/** Where dots overlap, the strongest shows, so a larger dot does not change the tone. */
function stampDots(from: Shades, shape: number[], { strengths, hues, top, width, height }: Shades): void {
  for (let at = 0; at < from.width * from.height; at++) {
    if (from.strengths[at] === 0) continue;
    const [x, y] = [from.left + (at % from.width), from.top - top + Math.floor(at / from.width)];
    for (let part = 0; part < shape.length; part += 3) {
      const column = x + shape[part];
      const row = y + shape[part + 1];
      const strength = (from.strengths[at] * shape[part + 2]) | 0;
      if (column < 0 || column >= width || row < 0 || row >= height) continue;
      if (strength <= strengths[row * width + column]) continue;
      strengths[row * width + column] = strength;
      hues[row * width + column] = from.hues[at];
    }
  }
}

function colourAtRandom({ strengths, hues, left, top, width, height }: Shades, colours: Colour[]): void {
  for (let at = 0; at < width * height; at++) {
    if (strengths[at] === 0) continue;
    hues[at] = colours[(stir(stir(0, left + (at % width)), top + Math.floor(at / width)) >>> 1) % colours.length];
  }
}

/** Paints each hit pixel as a dot. The band first gathers its shades, block by block, and is then tinted. */
export function paintHits(layer: HitsLayer, band: Band): void {
  const { style, counts } = layer;
  if (!counts) return;
  const { backend, pixels } = band;
  const { kernels } = backend;
  const tone = toneOf(layer, counts);
  const shadesOf = (area: Rect): Shades => ({
    ...area,
    strengths: backend.scratch(Uint8Array, area.width * area.height).fill(0),
    hues: backend.scratch(Uint32Array, area.width * area.height),
  });
  const [whole, part] = [band, { left: 0, top: 0, width: BLOCK, height: BLOCK }].map(shadesOf);
  const [hits, totals, sums] = [1, 1, 4].map((size) => backend.scratch(Float32Array, size * BLOCK * BLOCK).fill(0));
  const levels = backend.copy(Uint8Array, tone.levels);
  // A one-map's counts can pass the range of single precision.
  const unit = tone.bright > 2 ** 64 ? tone.bright : 1;
  const perHit = (STEPS * STEPS * unit) / tone.bright;
  const shape = dotShape(style.dotSize);
  const reach = -shape[1];
  const [firstRow, endRow] = [Math.max(0, band.top - reach), Math.min(counts.height, band.top + band.height + reach)];

  for (let top = firstRow - (firstRow % BLOCK); top < endRow; top += BLOCK) {
    part.top = Math.max(top, firstRow);
    part.height = Math.min(top + BLOCK, endRow) - part.top;
    const [start, count] = [(part.top - top) * BLOCK, part.height * BLOCK];
    for (part.left = 0; part.left < band.width; part.left += BLOCK) {
      const block = counts.blocks[(top / BLOCK) * counts.blocksAcross + part.left / BLOCK];
      if (!block) continue;
      // Rounded sums depend on their order.
      for (const [label, counters] of [...block].sort(([first], [second]) => first - second)) {
        const rows = counters.subarray(start, start + count);
        hits.set(unit === 1 ? rows : rows.map((value) => value / unit));
        kernels.addLabel(hits, count, style.colours[label % style.colours.length] | 0, totals, sums);
      }
      kernels.toneTotals(totals, sums, count, perHit, levels, STEPS, part.strengths, part.hues);
      if (style.by === "pixel") colourAtRandom(part, style.colours);
      if (reach === 0) copyShades(part, whole);
      else stampDots(part, shape, whole);
    }
  }

  if (tone.tints) kernels.inkOver(whole.strengths, pixels.length, backend.copy(Uint32Array, tone.tints), pixels);
  else kernels.huesOver(whole.strengths, pixels.length, whole.hues, style.opacity, pixels);
}
