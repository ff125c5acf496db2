// The boxes that hold each point's descendants.
import { ink } from "../../colour/palettes.ts";
import { InputError } from "../../errors.ts";
import { type Point, Rational } from "../../exact/rational.ts";
import type { Layer } from "../../figure/figure.ts";
import type { PlaneView } from "../../figure/planeView.ts";
import { polyline, strokes } from "../../figure/strokes.ts";
import type { OneMapOptions } from "./parameters.ts";
import { childBit } from "./tree.ts";

const MOST_BOXES = 4096;

/** A layer for the boxes of the 0s of a level, and one for those of its 1s. */
export function boxLayers({ word, palette }: OneMapOptions, view: PlaneView, level: number): Layer[] {
  if (word.length ** level > MOST_BOXES)
    throw new InputError("boxes", `that level has over ${MOST_BOXES} boxes. Choose a lower one.`);
  let points = [{ x: 0, y: 0, bit: 1 }];
  let side = 1;
  for (let done = 0; done < level; done++) {
    side /= word.length;
    points = points.flatMap((parent) =>
      word.map((letter, index) => {
        const bit = childBit(letter, parent.bit);
        return { x: parent.x + index * side, y: parent.y + bit * side, bit };
      }),
    );
  }
  // With a word of m bits, all further rises add up to at most side · (1/m + 1/m² + ...).
  const height = side / (word.length - 1);
  return [0, 1].map((drawn) =>
    strokes(ink(palette, 2 + drawn), Math.max(1, view.width / 400), (pen) => {
      for (const { x, y } of points.filter(({ bit }) => bit === drawn)) {
        const corners = [
          [x, y],
          [x + side, y],
          [x + side, y + height],
          [x, y + height],
          [x, y],
        ];
        polyline(
          pen,
          corners.map((corner) => view.pixelOf(corner.map(Rational.of) as Point)),
        );
      }
    }),
  );
}
