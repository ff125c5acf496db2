export { jumpAffine, plotPoints } from "./affine.ts";
export { playFlat } from "./flat.ts";
export { playPolygon } from "./polygon.ts";
export { fillRandom } from "./random.ts";
