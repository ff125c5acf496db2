import { over } from "../backend/js/colour.ts";
import { stir } from "../exact/hash.ts";
import type { HitStyle, HitsLayer } from "../figure/figure.ts";
import { BLOCK, type HitCounts } from "../figure/hitCounts.ts";
import type { Band } from "./band.ts";
import { along, alphaOf, type Colour, channelsOf, fade, premultiply } from "./colour.ts";

/** The tone curve is log(1 + CONTRAST · hits / bright), sampled at the square roots of STEPS even steps. */
const CONTRAST = 6;
const STEPS = 4096;

/** The count that is painted at full strength: all but the busiest fiftieth of the hit pixels are below it. */
export function brightCount({ blocks }: HitCounts): number {
  const used = blocks.filter((block) => block !== undefined);
  const stride = 1 + 2 * Math.floor(used.length / 48);
  const totals: number[] = [];
  used.forEach((block, index) => {
    const labels = [...block.values()];
    for (let at = index % stride; at < BLOCK * BLOCK; at += stride) {
      let total = 0;
      for (const counters of labels) total += counters[at];
      if (total > 0) totals.push(total);
    }
  });
  return Float64Array.from(totals).sort()[Math.floor(totals.length * 0.98)] ?? 1;
}

/** The premultiplied colour of each tone, where that depends on the tone alone. */
export function hitTints({ by, colours, opacity }: HitStyle): Colour[] | undefined {
  if (by !== "density" && colours.length > 1) return undefined;
  return Array.from({ length: 256 }, (_, level) => {
    const tone = level / 255;
    return premultiply(fade(along(colours, tone), opacity * (colours.length > 1 ? Math.min(1, 3 * tone) : tone)));
  });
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

interface Tone {
  bright: number;
  levels: Uint8Array;
  tints: Uint32Array | undefined;
}

const tones = new WeakMap<HitsLayer, Tone>();

function toneOf(layer: HitsLayer, counts: HitCounts): Tone {
  const curve = (step: number): number => Math.log1p(CONTRAST * (step / STEPS) ** 2) / Math.log1p(CONTRAST);
  const tints = hitTints(layer.style);
  const tone = tones.get(layer) ?? {
    bright: brightCount(counts),
    levels: new Uint8Array(STEPS + 1).map((_, step) => Math.ceil(255 * curve(step) ** (1 / layer.style.gamma))),
    tints: tints && Uint32Array.from(tints),
  };
  tones.set(layer, tone);
  return tone;
}

/**
 * Paints each hit pixel as a dot. Where dots overlap, the strongest shows, so a larger dot does not change the tone.
 * The band first gathers a level and a colour for each pixel, and is then tinted.
 */
export function paintHits(layer: HitsLayer, band: Band): void {
  const { style, counts } = layer;
  if (!counts) return;
  const { bright, levels, tints } = tones.get(layer) ?? toneOf(layer, counts);
  const { backend, pixels, width, height } = band;
  const strengths = backend.scratch(Uint8Array, pixels.length).fill(0);
  const hues = backend.scratch(Uint32Array, tints ? 0 : pixels.length);
  const shape = dotShape(style.dotSize);
  const reach = -shape[1];
  const channels = style.colours.map(channelsOf);
  const perHit = (STEPS * STEPS) / bright;
  const [firstRow, endRow] = [Math.max(0, band.top - reach), Math.min(counts.height, band.top + height + reach)];

  for (let top = firstRow - (firstRow % BLOCK); top < endRow; top += BLOCK) {
    for (let left = 0; left < width; left += BLOCK) {
      const block = counts.blocks[(top / BLOCK) * counts.blocksAcross + left / BLOCK];
      if (!block) continue;
      // Sums of doubles depend on their order, and labels arrive in the order that threads finish.
      const labels = [...block.keys()].sort((first, second) => first - second);
      const layers = labels.map((label) => block.get(label) as Uint32Array);
      const [only] = layers;
      const ownHue = style.colours[labels[0] % style.colours.length] | 0;
      const end = Math.min(BLOCK, endRow - top) * BLOCK;
      for (let at = Math.max(0, firstRow - top) * BLOCK; at < end; at++) {
        let total = only[at];
        for (let other = 1; other < layers.length; other++) total += layers[other][at];
        if (total === 0) continue;
        const x = left + (at & (BLOCK - 1));
        const y = top + ((at / BLOCK) | 0) - band.top;
        const level = levels[Math.min(STEPS, Math.ceil(Math.sqrt(total * perHit)))];
        let hue = ownHue;
        if (style.by === "pixel")
          hue = style.colours[(stir(stir(0, x), y + band.top) >>> 1) % style.colours.length] | 0;
        else if (!tints && total !== only[at]) {
          hue = 0;
          for (let channel = 0; channel < 4; channel++) {
            let sum = 0;
            for (let other = 0; other < layers.length; other++)
              sum += layers[other][at] * channels[labels[other] % channels.length][channel];
            hue |= (sum / total + 0.5) << (8 * channel);
          }
        }
        for (let part = 0; part < shape.length; part += 3) {
          const column = x + shape[part];
          const row = y + shape[part + 1];
          const strength = (level * shape[part + 2]) | 0;
          if (column < 0 || column >= width || row < 0 || row >= height || strength <= strengths[row * width + column])
            continue;
          strengths[row * width + column] = strength;
          if (!tints) hues[row * width + column] = hue;
        }
      }
    }
  }

  if (tints) backend.kernels.inkOver(strengths, pixels.length, backend.copy(Uint32Array, tints), pixels);
  else tintByHue(strengths, hues, style.opacity, pixels);
}

function tintByHue(strengths: Uint8Array, hues: Uint32Array, opacity: number, pixels: Uint32Array): void {
  for (let at = 0; at < pixels.length; at++) {
    if (strengths[at] === 0) continue;
    const alpha = ((strengths[at] * opacity * alphaOf(hues[at])) / 255 + 0.5) | 0;
    // Laying black of the complementary opacity over the hue scales it by alpha.
    const tint = (over((255 - alpha) << 24, hues[at]) & 0xffffff) | (alpha << 24);
    pixels[at] = over(tint, pixels[at]);
  }
}
