export { colourCells, inkOver } from "./colour";
export { colourRows, indexRows } from "./scanlines";
