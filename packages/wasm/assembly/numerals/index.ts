export { drawCubes, resolveSamples } from "./cubes";
export { gatherPlane } from "./numerals";
export { sampleTile } from "./sheared";
export { addSpread, resolveSpreads } from "./spread";
