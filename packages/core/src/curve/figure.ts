// What the kinds that draw curves share.
import type { Colour } from "../colour/colour.ts";
import { ink } from "../colour/palettes.ts";
import { zoomParameters } from "../declare/common.ts";
import type { Options, Step } from "../declare/kind.ts";
import { choice, decimal, optional } from "../declare/parameter.ts";
import { strokeWidth } from "../declare/picture.ts";
import { emptyViewNote, type Nearest } from "../descent/nearest.ts";
import { refuse } from "../errors.ts";
import { Rational } from "../exact/rational.ts";
import type { Context, Figure, Spot } from "../figure/figure.ts";
import type { StrokesLayer } from "../figure/layers/strokes.ts";
import { strokePixels } from "../figure/page.ts";
import { PlaneView } from "../figure/planeView.ts";
import { strokes } from "../figure/strokes.ts";
import { affine } from "../geometry/affine.ts";
import { type Box, imageOf, sideOf, union } from "../geometry/box.ts";
import type { Settings } from "../settings.ts";
import type { Curve, Tracing } from "./curve.ts";
import { plotterLayers } from "./plotter.ts";
import { COLOURINGS, Style, type StyleOptions, usualWidth } from "./style.ts";
import { powerOfTwo } from "./turns.ts";

/** A figure may be this many times as long as wide before its picture gets empty sides. */
export const LONGEST_ASPECT = 2;

/** A tapering trunk is at most this many times the usual width. */
const THICKEST_TRUNK = 4;

/** A curve of up to this many segments is stepped through one at a time, and a longer one in this many stages. */
const MOST_STAGES = 100;

/** Steps of this many pixels leave nothing more to see. */
export const DETAILED_STEP = 30;

/** How far a plant's crown is from its middle, as a share of the way from its root to there. */
const TOWARD_CROWN = 0.7;

/** Steps that are merged lose their wiggle, so their line looks narrower by this share of a step than an enlargement would. */
const LOST_BY_MERGING = 0.7;

/** Each coarser try has about a tenth of the marks of the one before. The last leaves out passes of the curve instead. */
const TRIES = [{ coarseness: 1 }, { coarseness: 4 }, { coarseness: 12 }, { coarseness: 4, isPartial: true }];

/** Where no try does, so many steps from the start are drawn. They are within every limit, however they lie. */
const FIRST_STEPS = 100_000n;

const drawn = decimal("the share of the curve that is drawn", { min: 0, max: 1, default: 1 });

/** For a curve with no branches and no colours of its own. */
export const pathParameters = {
  drawn,
  colouring: choice("one colour, or colours by the distance along the curve", ["plain", "distance"]),
  strokeWidth,
  ...zoomParameters,
};

export const curveParameters = {
  drawn,
  colouring: optional({
    ...choice("one colour, or colours by distance along the curve, depth of branching or the rules' own index", [
      ...COLOURINGS,
    ]),
    default: undefined,
  }),
  taper: optional(
    decimal("the width of a branch as a share of its parent's; try 0.7 for a plant", { min: 0.1, max: 1 }),
  ),
  strokeWidth,
  ...zoomParameters,
};

export type CurveOptions = Omit<Options<typeof curveParameters>, "taper"> & { taper?: number };

/** The view that fits the curves, and the first one's mean step in its pixels. Bounds count from that one's origin. */
function viewOf(curves: Curve[], options: CurveOptions): { view: PlaneView; step: number } {
  const [first] = curves;
  const unit = powerOfTwo(Math.max(...curves.map((curve) => curve.exponent)));
  const boxes = curves.map(({ origin, exponent, bounds }): Box => {
    const factor = powerOfTwo(exponent).over(unit).toNumber();
    const [tx, ty] = origin.map((coordinate, axis) => coordinate.minus(first.origin[axis]).over(unit).toNumber());
    return imageOf(bounds, affine({ xx: factor, yy: factor, tx, ty }));
  });
  const bounds = boxes.reduce(union);
  const view = new PlaneView(options, bounds, LONGEST_ASPECT, unit, first.origin);
  return { view, step: (view.scale.times(unit).toNumber() * sideOf(boxes[0])) / first.stepsAcross || 0 };
}

/** The nearest whole number of segments, but at least the first. */
function drawnCount({ segments }: Curve, share: number): bigint {
  // The share is a decimal that was rounded to a double. A half must still round up.
  const count = Rational.of(share)
    .times(new Rational(segments))
    .plus(Rational.of(0.5 + 1e-7))
    .floor();
  return count > 0n ? count : 1n;
}

const withLoss = (tracing: Tracing, loss: string): Tracing => ({
  ...tracing,
  notes: [...tracing.notes, `The curve is too dense to draw in full. ${loss}`],
});

/** The curve in the finest style that keeps it within the limits. */
function traceFinely(
  curve: Curve,
  view: PlaneView,
  share: number,
  look: Omit<StyleOptions, "coarseness">,
): { style: Style; tracing: Tracing } {
  for (const fineness of TRIES) {
    const style = new Style({ ...look, ...fineness });
    const tracing = curve.trace(view, style, drawnCount(curve, share));
    if (!tracing) continue;
    if (!style.isCoarse) return { style, tracing };
    const loss = style.isPartial
      ? "Only its first passes through this view are drawn, coarsely."
      : `Detail under ${Math.round(2 * style.grain)} pixels is left out.`;
    return { style, tracing: withLoss(tracing, loss) };
  }
  const style = new Style({ ...look, coarseness: 1, findings: {} });
  const start = drawnCount(curve, share) > FIRST_STEPS ? curve.trace(view, style, FIRST_STEPS) : undefined;
  if (start && !start.isEmpty)
    return { style, tracing: withLoss(start, `Only its first ${FIRST_STEPS} steps are drawn.`) };
  return refuse(
    "too much of the curve lies in view: it runs over itself more often than can be drawn. Choose fewer levels or steps, another angle, or a PNG in place of an SVG.",
  );
}

function stampedLayer(tracing: Tracing, style: Style, colour: Colour, colours: Colour[] | undefined): StrokesLayer {
  const { widths } = style;
  return { ...strokes(colour, widths[0], () => {}), stamping: { widths, colours, stamps: tracing.stamps } };
}

function nearestOf(tracings: Tracing[], x: number, y: number, closer: number): Spot {
  const gapOf = (spot: Spot): number => Math.hypot(spot.x - x, spot.y - y);
  const spots = tracings.map((tracing) => tracing.nearest(x, y, closer));
  return spots.sort((first, second) => gapOf(first) - gapOf(second))[0];
}

/**
 * A plant's middle is on its trunk or a bough, where a dive would end on a bare line. Its twigs are in its crown, which
 * lies beyond the middle as seen from the root.
 */
function crownOf({ origin }: Curve, view: PlaneView, nearest: Nearest): Nearest {
  return (x, y, closer) => {
    const [rootX, rootY] = view.pixelOf(origin);
    return nearest(x + TOWARD_CROWN * (x - rootX), y + TOWARD_CROWN * (y - rootY), closer);
  };
}

/** The picture of one curve, with any others laid over it in inks of their own. */
export function curveFigure(curves: Curve[], options: CurveOptions, { vector, backend }: Context): Figure {
  if (curves.some((curve) => curve.segments === 0n))
    refuse("this draws nothing: the last word has no letter that draws. Use F in a rule, or choose another level.");
  const { view, step } = viewOf(curves, options);
  const { palette, taper = 1, colouring = curves[0].setsColours ? "index" : "plain" } = options;
  // A trunk starts thick enough for its first three branchings to show.
  const trunk = curves[0].hasBranches ? Math.min(THICKEST_TRUNK, 1 / (taper * taper * taper)) : 1;
  const width = strokePixels(options, view) ?? trunk * usualWidth(step / trunk, view);

  const traced = curves.map((curve, index) =>
    traceFinely(curve, view, options.drawn, {
      colouring: index === 0 ? colouring : "plain",
      width,
      taper,
      deepest: curve.deepest,
      isVector: vector,
      picture: view,
      findings: {},
    }),
  );
  const layers = traced.flatMap(({ style, tracing }, index) => {
    const colour = ink(palette, index);
    const colours = style.colours(options, curves[index].colourIndices);
    if (vector) return plotterLayers(tracing, style, colours ?? [colour], view, backend);
    return [stampedLayer(tracing, style, colour, colours)];
  });
  const tracings = traced.map(({ tracing }) => tracing);
  const nearest: Nearest = (x, y, closer) => nearestOf(tracings, x, y, closer);
  const notes = [...new Set(tracings.flatMap((tracing) => tracing.notes))];
  if (tracings.every((tracing) => tracing.isEmpty)) notes.push(emptyViewNote(view, nearest));
  // A view that was moved is already on the place that the user wants.
  const isWholePlant = curves[0].hasBranches && !options.center;
  const diveTarget = isWholePlant ? crownOf(curves[0], view, nearest) : undefined;
  const mergedStep = step < traced[0].style.grain ? step : 0;
  const usualSizes = options.strokeWidth
    ? undefined
    : { strokeWidth: width - LOST_BY_MERGING * Math.min(mergedStep, width / 2) };
  return {
    ...view.figure(layers),
    nearest,
    diveTarget,
    tree: tracings[0].tree,
    step,
    detail: DETAILED_STEP / step,
    usualSizes,
    notes,
  };
}

export const drawing = (_: unknown, time: number): Settings => ({ drawn: +time.toFixed(6) });

/** The steps of `drawing` for a curve of so many segments. */
export function drawingSteps({ segments }: Pick<Curve, "segments">): Step[] {
  if (segments > MOST_STAGES)
    return Array.from({ length: MOST_STAGES + 1 }, (_, stage) => ({
      time: stage / MOST_STAGES,
      name: `${stage}% drawn`,
    }));
  const count = Number(segments);
  const timeOf = (drawn: number): number => (drawn === 1 && count > 1 ? 0 : drawn / count);
  return Array.from({ length: count }, (_, at) => ({ time: timeOf(at + 1), name: `Segment ${at + 1}` }));
}
