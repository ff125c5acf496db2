export { jumpAffine, plotPoints } from "./affine";
export { playFlat } from "./flat";
export { playPolygon } from "./polygon";
export { fillRandom } from "./random";
