// How strongly a count of hits is painted.

import { along, type Colour, fade, premultiply } from "../colour/colour.ts";
import { BLOCK, type HitCounts } from "../figure/hitCounts.ts";
import type { HitStyle, HitsLayer } from "../figure/layers/hits.ts";

/** The tone curve is log(1 + CONTRAST · hits / bright), sampled at the square roots of STEPS even steps. */
const CONTRAST = 6;
export const STEPS = 1024;
const SAMPLES = 16_000;

/** The count that is painted at full strength: all but the busiest fiftieth of the hit pixels are below it. */
function brightCount({ blocks }: HitCounts): number {
  const used = blocks.filter((block) => block !== undefined).map((block) => [...block.values()]);
  const totals: number[] = [];
  // A sparse picture needs a closer look.
  for (let samples = SAMPLES; totals.length < SAMPLES / 32 && samples < 256 * SAMPLES; samples *= 8) {
    const stride = 1 + 2 * Math.floor((used.length * BLOCK * BLOCK) / samples / 2);
    totals.length = 0;
    used.forEach((labels, index) => {
      for (let at = (37 * index) % stride; at < BLOCK * BLOCK; at += stride) {
        let total = 0;
        for (let label = 0; label < labels.length; label++) total += labels[label][at];
        if (total > 0) totals.push(total);
      }
    });
    if (stride === 1) break;
  }
  return new Float64Array(totals).sort()[Math.floor(totals.length * 0.98)] ?? 1;
}

/** The premultiplied colour of each tone, where that depends on the tone alone. */
export function hitTints({ by, colours, opacity }: HitStyle): Colour[] | undefined {
  if (by !== "density" && colours.length > 1) return undefined;
  return Array.from({ length: 256 }, (_, level) => {
    const tone = level / 255;
    return premultiply(fade(along(colours, tone), opacity * (colours.length > 1 ? Math.min(1, 3 * tone) : tone)));
  });
}

interface Tone {
  bright: number;
  /** The strength, to 255, at each step. */
  levels: Uint8Array;
  tints: Colour[] | undefined;
}

const tones = new WeakMap<HitsLayer, Tone>();

export function toneOf(layer: HitsLayer, counts: HitCounts): Tone {
  const curve = (step: number): number => Math.log1p(CONTRAST * (step / STEPS) ** 2) / Math.log1p(CONTRAST);
  const tone = tones.get(layer) ?? {
    bright: brightCount(counts),
    levels: new Uint8Array(STEPS + 1).map((_, step) => Math.ceil(255 * curve(step) ** (1 / layer.style.gamma))),
    tints: hitTints(layer.style),
  };
  tones.set(layer, tone);
  return tone;
}
