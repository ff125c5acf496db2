// The level of a scene that gives none. Saved scenes rely on this choice, so its thresholds are part of the format.

import type { Curve } from "../../curve/curve.ts";
import { InputError } from "../../errors.ts";

/** A system that grows slowly stops here. */
const HIGHEST_CHOICE = 30;

/** In a picture of 1000 pixels, a step is then still two or three pixels long. */
const MOST_STEPS_ACROSS = 400;

/** The length of the curve in widths of its picture. One that fills a square then has its lines ten pixels apart. */
const MOST_INK = 100;

/** So few segments do not yet show what a system does, however they lie. */
const FEW_SEGMENTS = 50;

/** No picture shows more, and a curve that retraces itself would go on rising. */
const MOST_SEGMENTS = 200_000;

function isCrowded(curve: Curve): boolean {
  const count = Number(curve.segments);
  if (count > MOST_SEGMENTS) return true;
  try {
    return curve.stepsAcross > MOST_STEPS_ACROSS || count / curve.stepsAcross > MOST_INK;
  } catch (error) {
    // A level that is past a limit is no good choice, and no fault of the scene.
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** The last level before the curve gets crowded, unless that level has next to nothing. */
export function goodLevel(curveAt: (level: number) => Curve, hasRules: boolean): number {
  let best = { level: 0, segments: 0n };
  for (let level = 0; level <= (hasRules ? HIGHEST_CHOICE : 0); level++) {
    const curve = curveAt(level);
    if (curve.segments === 0n) continue;
    if (best.segments >= FEW_SEGMENTS && isCrowded(curve)) break;
    if (curve.segments !== best.segments) best = { level, segments: curve.segments };
    if (curve.segments > MOST_SEGMENTS) break;
  }
  return best.level;
}
