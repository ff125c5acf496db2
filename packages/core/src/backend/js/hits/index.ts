export { addCounters, hasHits } from "./counters.ts";
export { blendShades, layPixels, stampDots, tintShades } from "./shades.ts";
export { gatherCells, splatCloud } from "./splat.ts";
export { addLabel, countersToHits, shadeHits, shadeTotals } from "./tone.ts";
