export { colourCells, huesOver, inkOver } from "./colour";
export { colourRows, indexRows } from "./scanlines";
