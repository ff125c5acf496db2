export { drawCubes, resolveSamples } from "./cubes.ts";
export { addFootprint } from "./footprint.ts";
export { gatherPlane } from "./numerals.ts";
export { sampleTile } from "./sheared.ts";
export { addSpread, resolveSpreads } from "./spread.ts";
