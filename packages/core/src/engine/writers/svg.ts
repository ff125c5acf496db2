import { outlineOf } from "../../encode/options.ts";
import { svgText } from "../../encode/svg/document.ts";
import { textChunks } from "../../encode/text.ts";
import type { Writer } from "./writer.ts";

export const writeSvg: Writer = async function* ({ draw, backend }, scene, options) {
  const drawing = draw(scene, options, "vector");
  yield* textChunks(svgText(drawing, outlineOf(options), backend));
};
