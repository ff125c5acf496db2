// How strongly a count of hits is painted.

import { along, type Colour, fade, premultiply } from "../colour/colour.ts";
import type { HitStyle } from "../figure/layers/hits.ts";

/** The tone curve is log(1 + CONTRAST · hits / bright), sampled at the square roots of STEPS even steps. */
const CONTRAST = 6;
export const STEPS = 1024;

/** The share of the lit pixels that are below full strength. A few very busy ones would otherwise dim the rest. */
export const BELOW_BRIGHT = 0.98;

/** A ramp's colours fade in over this share of its length, so that its first does not show as a hard edge. */
const FADE_IN = 1 / 3;

export interface Tone {
  /** The hits that are painted at full strength. */
  bright: number;
  /** The strength, to 255, at each step. */
  levels: Uint8Array;
  tints: Colour[] | undefined;
}

/** The premultiplied colour of each strength, where that depends on the strength alone. */
export function hitTints({ by, colours, opacity }: HitStyle): Colour[] | undefined {
  if (by !== "density" && colours.length > 1) return undefined;
  return Array.from({ length: 256 }, (_, level) => {
    const strength = level / 255;
    const alpha = colours.length > 1 ? Math.min(1, strength / FADE_IN) : strength;
    return premultiply(fade(along(colours, strength), opacity * alpha));
  });
}

const curveAt = (step: number): number => Math.log1p(CONTRAST * (step / STEPS) ** 2) / Math.log1p(CONTRAST);

/** Nearly every picture has the same gamma as the last. */
let last: { gamma: number; levels: Uint8Array } | undefined;

export function toneOf(style: HitStyle, bright: number): Tone {
  const { gamma } = style;
  if (last?.gamma !== gamma)
    last = { gamma, levels: new Uint8Array(STEPS + 1).map((_, step) => Math.ceil(255 * curveAt(step) ** (1 / gamma))) };
  return { bright, levels: last.levels, tints: hitTints(style) };
}
