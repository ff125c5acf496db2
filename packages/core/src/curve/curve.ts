import { Rational } from "../exact/rational.ts";
import type { Context } from "../figure/figure.ts";
import type { Pen } from "../figure/layers/strokes.ts";
import { requireDrawableParts } from "../figure/parts.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { flatBox } from "../geometry/box.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Sequence } from "../sequences/sequence.ts";
import { READ, Walker } from "./walker.ts";

/** A curve is remembered as at most this many stretches, so memory does not grow with its steps. */
const MOST_STRETCHES = 4096;
/** Below this many pixels to a step, every fourth point is within half a pixel of the next. */
const STRIDING_SCALE = 1 / 8;

/** A unit segment along x, then a turn and another segment for each of `steps` bits. */
export class Curve {
  readonly bounds: Box;
  readonly end: [number, number];
  private readonly walker: Walker;
  private readonly stretchLength: number;
  /** For each stretch, the kernel's state at its start, holding the bounds that the stretch reaches. */
  private readonly stretches: Float64Array[] = [];

  constructor(
    private readonly bits: Sequence,
    readonly steps: number,
    angles: [Rational, Rational],
    { backend, vector }: Context,
  ) {
    if (vector) requireDrawableParts(steps);
    this.walker = new Walker(angles);
    const { rise } = this.walker;
    this.stretchLength = Math.max(1, Math.ceil(steps / MOST_STRETCHES / READ)) * READ;

    const bounds = [0, 0, 1, 0];
    let [x, y, heading] = [1, 0, 0];
    backend.scope(() => {
      const walk = this.walker.open(bits, true, backend);
      for (let first = 0; first < steps; first += this.stretchLength) {
        const start = Float64Array.of(x, y, x, y, x, y, heading);
        const state = walk(start, first, Math.min(steps, first + this.stretchLength));
        start.set(state.subarray(2, 6), 2);
        this.stretches.push(start);
        [x, y, heading] = [state[0], state[1], state[6]];
        for (let side = 0; side < 4; side++)
          bounds[side] = (side < 2 ? Math.min : Math.max)(bounds[side], state[2 + side]);
      }
    });
    this.bounds = flatBox({ minX: bounds[0], minY: bounds[1] * rise, maxX: bounds[2], maxY: bounds[3] * rise });
    this.end = [x, y * rise];
  }

  /** Draws the stretches that meet `area`, up to the given share of the steps. */
  draw(pen: Pen, area: Rect, view: PlaneView, share: number, { backend, vector }: Context): void {
    // Past this magnification only one corner can be in view, so the picture is the same at any greater one.
    const scale = Math.min(view.scale.toNumber(), 1e9);
    const near = view.centre.map((part) => Math.max(-1e12, Math.min(1e12, part.toNumber())));
    const [nearX, nearY] = view.pixelOf([Rational.of(near[0]), Rational.of(near[1])]);
    const placement = affine({
      xx: scale,
      yy: -scale * this.walker.rise,
      tx: nearX - near[0] * scale,
      ty: nearY + near[1] * scale,
    });
    const [across, down] = [
      (x: number): number => x * scale + placement.tx,
      (y: number): number => y * placement.yy + placement.ty,
    ];
    const walk = this.walker.open(this.bits, !vector && scale <= STRIDING_SCALE, backend);
    const last = Math.round(this.steps * share);
    pen.line(across(0), down(0), across(1), down(0));
    this.stretches.forEach((start, index) => {
      const [, , left, bottom, right, top] = start;
      if (
        across(right) < area.left ||
        across(left) > area.left + area.width ||
        down(bottom) < area.top ||
        down(top) > area.top + area.height
      )
        return;
      const first = index * this.stretchLength;
      walk(start, first, Math.min(last, first + this.stretchLength), (points, count, spacing) =>
        pen.path(points, count, placement, spacing),
      );
    });
  }
}
