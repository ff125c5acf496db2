export { blendRows, resolveRow } from "./average.ts";
export { crossDiagonals, walkBall, weaveRows } from "./billiard.ts";
export { fillRows } from "./fill.ts";
export { shadeProducts } from "./products.ts";
