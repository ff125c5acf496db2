// Why a limit could not be worked out, in words for a note.
import { affine, compose, planeDeterminant } from "../../geometry/affine.ts";
import { IDENTITY, playPlainly } from "../game.ts";
import { shrinks } from "../stretch.ts";
import type { GameInView } from "../tree.ts";
import { stretchInPlane } from "./pieces.ts";

/** A piece that is this many times as long as it is wide is a needle: far more of them cross a pixel than lie in it. */
const NEEDLE = 10;
/** A needle costs as much as many other pieces, so this share of them is most of the work. */
const MANY_NEEDLES = 1 / NEEDLE;
/** A trial game of this many jumps shrinks the whole to a pixel many times over, unless its maps hardly shrink. */
const TRIAL_JUMPS = 4000;

/** Follows random words until they are a pixel long, and looks at their shape. */
export function causeOfNoLimit({ game, extent, view }: GameInView): string {
  if (!game.maps.some(shrinks)) return "the maps shrink too slowly";
  const pixel = 1 / (view.scale.toNumber() * extent.spread);
  let word = IDENTITY;
  let length = 1;
  let pieces = 0;
  let needles = 0;
  playPlainly(game, "cause", TRIAL_JUMPS, (_, map) => {
    word = compose(word, game.maps[map]);
    // The word is kept at length 1, so that its area stays within the range of a double.
    const stretch = stretchInPlane(word) || Number.MIN_VALUE;
    word = compose(word, affine({ xx: 1 / stretch, yy: 1 / stretch, zz: 1 / stretch }));
    length *= stretch;
    if (length > pixel) return;
    pieces++;
    if (!game.solid && !(NEEDLE * Math.abs(planeDeterminant(word)) > 1)) needles++;
    word = IDENTITY;
    length = 1;
  });
  if (pieces === 0) return "the maps shrink too slowly";
  return needles > MANY_NEEDLES * pieces
    ? "the maps draw the copies out too long and thin"
    : "the copies overlap too much";
}
