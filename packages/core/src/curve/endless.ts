import { bitLength } from "../exact/integers.ts";
import type { Settings } from "../settings.ts";
import type { Curve } from "./curve.ts";

/** A curve of this many steps across is like its limit in any view that a loop comes to. */
const ENOUGH_STEPS = 1e13;
/** Many curves turn or flip from level to level, and most are back as they were after so many. */
const STRIDE = 24;
const HIGHEST_LEVEL = 1000;
/** Steps that grow as this power of a curve's width, or faster, lie ever deeper upon each other. The plane's is 2. */
const CROWDED = 3;

/** The level, at or above the scene's own, at which a curve has detail enough for a loop. Nothing if it only gets more crowded. */
export function endlessCurve(level: number, curveAt: (level: number) => Curve): Settings | undefined {
  let high = level;
  let curve = curveAt(high);
  let before = 0;
  while (curve.stepsAcross < ENOUGH_STEPS && curve.stepsAcross > 2 * before && high + STRIDE <= HIGHEST_LEVEL) {
    high += STRIDE;
    before = curve.stepsAcross;
    curve = curveAt(high);
  }
  const isCrowded = high > level && bitLength(curve.segments) > CROWDED * Math.log2(curve.stepsAcross);
  return isCrowded ? undefined : { level: high, drawn: 1 };
}
