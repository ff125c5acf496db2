// The style `arrows`: a row for each level, with each bit under its parent. 0 points up, and 1 down.
import { ink } from "../../colour/palettes.ts";
import { emptyViewNote, nearestIn } from "../../descent/nearest.ts";
import { InputError } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import type { Figure, Layer } from "../../figure/figure.ts";
import { PlaneView } from "../../figure/planeView.ts";
import { arrow, strokes } from "../../figure/strokes.ts";
import { flatBox } from "../../geometry/box.ts";
import { once } from "../../once.ts";
import { readBits } from "../../sequences/sequence.ts";
import { oneMap } from "../../sequences/substitution.ts";
import { detailOf, LONGEST_ASPECT, type OneMapOptions } from "./parameters.ts";
import { branchTo, SHAPES, type Shape } from "./tree.ts";

const MOST_ROWS = 4;
const MOST_ARROWS = 2 ** 16;

// In widths of a row. Saved scenes depend on these.
const ROW_PITCH = 0.15;
const ARROW_LENGTH = 0.12;

/** The y of the lower ends of a row's arrows. Row 0 is the single 1 at the start. */
const footOf = (row: number): number => (ROW_PITCH - ARROW_LENGTH) / 2 - ROW_PITCH * row;

/** A layer for the 0s of a row, and one for its 1s. */
function rowLayers({ word, palette }: OneMapOptions, view: PlaneView, row: number): Layer[] {
  const bits = readBits(oneMap(word, row), 0n, word.length ** row);
  const pixelOf = (x: number, y: number): number[] => view.pixelOf([Rational.of(x), Rational.of(y)]);
  const [left, top] = pixelOf(0, footOf(row) + ARROW_LENGTH);
  const [footX, footY] = pixelOf(0, footOf(row));
  const [endX, endY] = pixelOf(1, footOf(row));
  // From one arrow to the next.
  const [stepX, stepY] = [(endX - footX) / bits.length, (endY - footY) / bits.length];
  const gap = Math.hypot(stepX, stepY);
  const length = Math.hypot(footX - left, footY - top);
  const thickness = Math.max(0.8, Math.min(gap / 7, length / 18, 100));
  const head = Math.min(0.7 * gap, length / 3);
  return [0, 1].map((drawn) =>
    strokes(ink(palette, drawn), thickness, (pen) => {
      bits.forEach((bit, index) => {
        const [across, down] = [(index + 0.5) * stepX, (index + 0.5) * stepY];
        const upper = [left + across, top + down];
        const lower = [footX + across, footY + down];
        if (bit === drawn) arrow(pen, bit ? upper : lower, bit ? lower : upper, head);
      });
    }),
  );
}

/** The arrows' shafts, as a tree. Each shape is cut into m side by side, until it is one shaft. */
function shaftsOf(wordLength: number, rows: number[]): Shape {
  const one = Rational.of(1);
  const stripOf = (cuts: number): Shape => {
    const bounds = flatBox({ minX: cuts ? 0 : 0.5, maxX: cuts ? 1 : 0.5, minY: 0, maxY: ARROW_LENGTH });
    const branches = once(() => {
      if (cuts === 0) return [];
      const part = stripOf(cuts - 1);
      const xx = new Rational(1n, BigInt(wordLength));
      return Array.from({ length: wordLength }, (_, at) =>
        branchTo(part, { xx, yy: one, tx: xx.times(Rational.of(at)) }),
      );
    });
    return { bit: 0, bounds, branches };
  };
  const strips = rows.map((row) => branchTo(stripOf(row), { xx: one, yy: one, ty: Rational.of(footOf(row)) }));
  const bounds = flatBox({ minX: 0, maxX: 1, minY: -ROW_PITCH * Math.max(...rows), maxY: ROW_PITCH * (1 - rows[0]) });
  return { bit: 1, bounds, branches: () => strips };
}

export function arrowsFigure(options: OneMapOptions): Figure {
  const { word, level: rows = word.length > 3 ? 3 : MOST_ROWS } = options;
  if (rows < 1 || rows > MOST_ROWS || word.length ** rows > MOST_ARROWS) {
    throw new InputError(
      "level",
      `arrows show levels 1 to ${MOST_ROWS}, and up to ${MOST_ARROWS} bits. Choose a lower level, or the style points.`,
    );
  }
  const drawn = Array.from({ length: rows + 1 }, (_, row) => row).slice(options.root ? 0 : 1);
  const shafts = shaftsOf(word.length, drawn);
  const view = new PlaneView(options, shafts.bounds, LONGEST_ASPECT);
  const layers = drawn.flatMap((row) => rowLayers(options, view, row));
  const nearest = nearestIn(view, SHAPES, shafts);
  // No head reaches farther from its shaft than a sixth of its length.
  const reach = Math.hypot(view.width, view.height) / 2 + (ARROW_LENGTH / 6) * view.scale.toNumber();
  const spot = options.center && nearest(view.width / 2, view.height / 2, 1);
  const isEmpty = spot && Math.hypot(spot.x - view.width / 2, spot.y - view.height / 2) > reach;
  return {
    ...view.figure(layers),
    nearest,
    detail: detailOf({ ...options, level: rows }, view),
    notes: isEmpty ? [emptyViewNote(view, nearest)] : [],
  };
}
