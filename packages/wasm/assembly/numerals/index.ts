export { gatherPlane } from "./numerals";
