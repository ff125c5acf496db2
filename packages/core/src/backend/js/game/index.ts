export { playAffine } from "./affine.ts";
export { playPolygon } from "./polygon.ts";
export { fillRandom } from "./random.ts";
