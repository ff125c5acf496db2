export { coverPolygons, coverRows } from "./coverage.ts";
export { areAllNearer, fillFaces } from "./faces.ts";
export { drawMarks, resolveMarks } from "./marks.ts";
