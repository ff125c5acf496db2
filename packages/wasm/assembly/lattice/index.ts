export { blendRow, resolveRow } from "./average";
export { walkBall, weaveRows } from "./billiard";
export { fillRows } from "./fill";
