// The parameters of a view of a lattice.

import { quote, refuse } from "../errors.ts";
import { parseRational } from "../exact/typedNumbers.ts";
import { limits } from "../limits.ts";
import { point } from "./common.ts";
import { custom, optional } from "./parameter.ts";
import { parseSides } from "./picture.ts";

function parseExtent(text: string): number {
  const extent = parseRational(text).toNumber();
  if (extent >= 0.01 && extent <= 1.001 * 10 ** limits.zoomExponent) return extent;
  return refuse(`${quote(text)} is out of range. Choose from 1 to 1e${limits.zoomExponent} cells a side.`);
}

export const windowParameters = {
  origin: point("the top-left cell of the window, X,Y"),
  cells: optional(
    custom("the window in cells, WxH", undefined, (text) => parseSides(text, parseExtent), { type: "sides" }),
  ),
};
