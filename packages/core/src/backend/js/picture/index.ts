export { colourCells, inkOver } from "./colour.ts";
export { colourRows, indexRows } from "./scanlines.ts";
