export { coverPolygons, coverRows } from "./coverage.ts";
export { fillFaces } from "./faces.ts";
export { drawMarks, resolveMarks } from "./marks.ts";
