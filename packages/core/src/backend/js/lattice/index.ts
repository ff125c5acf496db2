export { blendRow, resolveRow } from "./average.ts";
export { walkBall, weaveRows } from "./billiard.ts";
export { fillRows } from "./fill.ts";
