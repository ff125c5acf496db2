import { level, zoomParameters } from "../../declare/common.ts";
import type { Options } from "../../declare/kind.ts";
import { choice, custom, decimal, integer, optional, toggle } from "../../declare/parameter.ts";
import type { PlaneView } from "../../figure/planeView.ts";
import { MOST_LEVELS, parseWord } from "../../sequences/source.ts";

export const WORDS = ["0110", "01", "010", "101", "1110", "01010", "00110"];

/** With more sides than this, the skylines are only a fringe on a disc. */
const MOST_SIDES = 24;

const MOST_BOXED_LEVELS = 12;

/** Without a size, a picture is at most this many times as wide as it is high. Saved scenes depend on it. */
export const LONGEST_ASPECT = 2;

export const parameters = {
  word: custom("the word that replaces each 1", WORDS[0], parseWord, { type: "bits", suggestions: WORDS }),
  level: level("how many times it is applied (as deep as the view needs)", MOST_LEVELS, 12),
  style: choice("points at their heights, levels 1 to 4 as arrows, or each rise as a square", [
    "points",
    "arrows",
    "squares",
  ]),
  sides: optional(
    integer("stand the squares on nested polygons with this many sides", { min: 1, max: MOST_SIDES, usualMax: 8 }),
  ),
  root: toggle("start the arrows with the single 1 that they all come from"),
  boxes: level("outline the boxes that hold all that comes from each point of this level", MOST_BOXED_LEVELS, 4),
  dotSize: optional(decimal("the diameter of a point in pixels", { min: 1, max: 32, usualMax: 12 })),
  ...zoomParameters,
};

export type OneMapOptions = Options<typeof parameters>;

/** A view has nothing more to show once this few of the last level's points lie across it. */
const FEWEST_POINTS_ACROSS = 16;

/** A figure's `detail`, where the scene ends on a level. */
export function detailOf({ word, level: last }: OneMapOptions, view: PlaneView): number | undefined {
  if (last === undefined) return undefined;
  return (word.length ** last * view.width) / view.scale.toNumber() / FEWEST_POINTS_ACROSS;
}
