export { brushDots, stampSegments, tonesOver } from "./stroke";
export { strideTurtle, walkTurtle } from "./turtle";
