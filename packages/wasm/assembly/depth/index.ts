export { coverPolygons, coverRows } from "./coverage";
export { areAllNearer, fillFaces } from "./faces";
export { drawMarks, resolveMarks } from "./marks";
