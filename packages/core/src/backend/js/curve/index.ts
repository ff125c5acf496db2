export { markDots, strokeSegments } from "./stroke.ts";
export { strideTurtle, walkTurtle } from "./turtle.ts";
