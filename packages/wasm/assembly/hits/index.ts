export { addCounters, hasHits } from "./counters";
export { blendShades, layPixels, stampDots, tintShades } from "./shades";
export { gatherCells, splatCloud } from "./splat";
export { addLabel, countersToHits, shadeHits, shadeTotals } from "./tone";
