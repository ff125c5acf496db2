export { coverPolygons, coverRows } from "./coverage";
export { fillFaces } from "./faces";
export { drawMarks, resolveMarks } from "./marks";
