export { drawCubes, resolveSamples } from "./cubes";
export { addFootprint } from "./footprint";
export { gatherPlane } from "./numerals";
export { sampleTile } from "./sheared";
export { addSpread, resolveSpreads } from "./spread";
