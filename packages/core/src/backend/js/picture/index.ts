export { colourCells } from "./colour.ts";
export { addPolygons, sumRows } from "./mosaic.ts";
export { colourRows, indexRows } from "./scanlines.ts";
