export { brushDots, stampSegments, tonesOver } from "./stroke.ts";
export { strideTurtle, walkTurtle } from "./turtle.ts";
