// What `turtle` and `contour` share.
import type { Facts, Figure } from "../../figure/figure.ts";
import { type Bounds, PlaneView } from "../../figure/planeView.ts";
import { strokes } from "../../figure/strokes.ts";
import { ink } from "../../paint/palettes.ts";
import { strokeWidth, zoomParameters } from "../../scene/common.ts";
import type { Context, Options, Settings } from "../../scene/kind.ts";
import { decimal } from "../../scene/parameter.ts";
import type { Curve } from "./curve.ts";

export const curveParameters = {
  drawn: decimal("the share of the curve that is drawn", { min: 0, max: 1, default: 1 }),
  strokeWidth,
  ...zoomParameters,
};

export function curveFigure(curves: Curve[], options: Options<typeof curveParameters>, { vector }: Context): Figure {
  const bounds = [0, 1, 2, 3].map((side) =>
    (side < 2 ? Math.min : Math.max)(...curves.map((curve) => curve.bounds[side])),
  );
  const view = new PlaneView(options, bounds as Bounds, 2);
  const [scale, side] = [view.scale.toNumber(), Math.max(view.width, view.height)];
  // Where a step is about a pixel long, a thicker line would fill the gaps between its own folds.
  const width =
    options.strokeWidth ??
    Math.min(Math.max(1.4, side / 170), Math.max(0.3 * scale, scale < 0.4 || scale > 2 ? 1.4 : 1));
  return view.figure(
    curves.map((curve, index) =>
      strokes(ink(options.palette, index), width, (pen, area, backend) =>
        curve.draw(pen, area, view, options.drawn, { backend, vector }),
      ),
    ),
  );
}

export function curveFacts({ steps, bounds: [left, bottom, right, top], end }: Curve): Facts {
  const short = (value: number): number => +value.toFixed(6);
  return {
    segments: String(steps + 1),
    extent: `${short(right - left)} by ${short(top - bottom)}`,
    end: end.map(short).join(","),
  };
}

export const drawing = (_: unknown, time: number): Settings => ({ drawn: +time.toFixed(6) });
