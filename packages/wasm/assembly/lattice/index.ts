export { blendRows, resolveRow } from "./average";
export { crossDiagonals, walkBall, weaveRows } from "./billiard";
export { fillRows } from "./fill";
export { shadeProducts } from "./products";
