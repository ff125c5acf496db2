export { playAffine } from "./affine";
export { playPolygon } from "./polygon";
export { fillRandom } from "./random";
