// The parameters of a view of a lattice.

import { quote, refuse } from "../errors.ts";
import type { Rational } from "../exact/rational.ts";
import { parseRational } from "../exact/typedNumbers.ts";
import { FEWEST_CELLS, MOST_CELLS, type WindowSize } from "../figure/latticeView.ts";
import { limits } from "../limits.ts";
import { point } from "./common.ts";
import { custom, decimal, optional } from "./parameter.ts";
import { parseSides } from "./picture.ts";

function parseCells(text: string): WindowSize {
  const exact: Rational[] = [];
  const size = parseSides(text, (side) => {
    const cells = parseRational(side);
    const rounded = cells.toNumber();
    if (rounded < FEWEST_CELLS || rounded > MOST_CELLS) {
      refuse(`${quote(side)} is out of range. Choose from 1 to 1e${limits.zoomExponent} cells a side.`);
    }
    exact.push(cells);
    return rounded;
  });
  return { ...size, exact: { width: exact[0], height: exact[1] } };
}

/** As large as a window can be wide. Gains and their products then stay within the range of a double. */
const MOST_CONTRAST = 10 ** limits.zoomExponent;

/** For the kinds whose far views are true means. */
export const contrast = optional(
  decimal("how much to strengthen a far view, which fades toward grey; 1 is the plain mean", {
    min: 1,
    max: MOST_CONTRAST,
    usualMax: 1000,
    logarithmic: true,
  }),
);

export const windowParameters = {
  origin: point("the top-left cell of the window, X,Y"),
  cells: optional(custom("the window in cells, WxH", undefined, parseCells, { type: "sides" })),
};
