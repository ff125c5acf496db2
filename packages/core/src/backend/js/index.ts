// The JS twins of packages/wasm/assembly. These signatures are the interface of both backends.
export { jumpAffine, plotPoints } from "./affine.ts";
export { blendRow, resolveRow } from "./average.ts";
export { walkBall, weaveRows } from "./billiard.ts";
export { colourCells, huesOver, inkOver } from "./colour.ts";
export { fillRows } from "./fill.ts";
export { playFlat } from "./flat.ts";
export { gatherPlane } from "./numerals.ts";
export { playPolygon } from "./polygon.ts";
export { fillRandom } from "./random.ts";
export { colourRows, indexRows } from "./scanlines.ts";
export { markDots, strokeSegments } from "./stroke.ts";
export { addLabel, toneTotals } from "./tone.ts";
export { strideTurtle, walkTurtle } from "./turtle.ts";
