export { markDots, strokeSegments } from "./stroke";
export { strideTurtle, walkTurtle } from "./turtle";
