export { gatherPlane } from "./numerals.ts";
