// Each kernel has a twin of the same name in core/src/backend/js, where its arguments are documented.
// Pointers here are typed arrays there.
export { jumpAffine, plotPoints } from "./affine";
export { blendRow, resolveRow } from "./average";
export { walkBall, weaveRows } from "./billiard";
export { colourCells, huesOver, inkOver } from "./colour";
export { fillRows } from "./fill";
export { playFlat } from "./flat";
export { gatherPlane } from "./numerals";
export { playPolygon } from "./polygon";
export { fillRandom } from "./random";
export { colourRows, indexRows } from "./scanlines";
export { markDots, strokeSegments } from "./stroke";
export { addLabel, toneTotals } from "./tone";
export { strideTurtle, walkTurtle } from "./turtle";
