export { colourCells } from "./colour";
export { addPolygons, sumRows } from "./mosaic";
export { colourRows, indexRows } from "./scanlines";
