// What `turtle` and `contour` share.

import { ink } from "../colour/palettes.ts";
import { zoomParameters } from "../declare/common.ts";
import type { Options } from "../declare/kind.ts";
import { decimal } from "../declare/parameter.ts";
import { strokeWidth } from "../declare/picture.ts";
import type { Facts } from "../facts.ts";
import type { Context, Figure } from "../figure/figure.ts";
import { strokePixels } from "../figure/page.ts";
import { PlaneView } from "../figure/planeView.ts";
import { strokes } from "../figure/strokes.ts";
import { heightOf, union, widthOf } from "../geometry/box.ts";
import type { Settings } from "../settings.ts";
import type { Curve } from "./curve.ts";

export const curveParameters = {
  drawn: decimal("the share of the curve that is drawn", { min: 0, max: 1, default: 1 }),
  strokeWidth,
  ...zoomParameters,
};

export function curveFigure(curves: Curve[], options: Options<typeof curveParameters>, { vector }: Context): Figure {
  const bounds = curves.map((curve) => curve.bounds).reduce(union);
  const view = new PlaneView(options, bounds, 2);
  const [scale, side] = [view.scale.toNumber(), Math.max(view.width, view.height)];
  // Where a step is about a pixel long, a thicker line would fill the gaps between its own folds.
  const width =
    strokePixels(options, view) ??
    Math.min(Math.max(1.4, side / 170), Math.max(0.3 * scale, scale < 0.4 || scale > 2 ? 1.4 : 1));
  return view.figure(
    curves.map((curve, index) =>
      strokes(ink(options.palette, index), width, (pen, area, backend) =>
        curve.draw(pen, area, view, options.drawn, { backend, vector }),
      ),
    ),
  );
}

export function curveFacts({ steps, bounds, end }: Curve): Facts {
  const short = (value: number): number => +value.toFixed(6);
  return {
    segments: String(steps + 1),
    extent: `${short(widthOf(bounds))} by ${short(heightOf(bounds))}`,
    end: end.map(short).join(","),
  };
}

export const drawing = (_: unknown, time: number): Settings => ({ drawn: +time.toFixed(6) });
