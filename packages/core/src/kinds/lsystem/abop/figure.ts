// The picture of a plant.
import type { Colour } from "../../../colour/colour.ts";
import { type CurveOptions, DETAILED_STEP, LONGEST_ASPECT } from "../../../curve/figure.ts";
import { DEEPEST_SHOWN, enlargementOf, SCREEN_SIDE, tonesAlongRamp, usualWidth } from "../../../curve/style.ts";
import type { Context, Figure, Layer } from "../../../figure/figure.ts";
import { eachMark, HEAD, INK, inPlane, type MarkList, meanDepthOf, SEGMENT, WIDTH } from "../../../figure/markList.ts";
import { strokePixels } from "../../../figure/page.ts";
import { requireDrawableParts } from "../../../figure/parts.ts";
import { PlaneView } from "../../../figure/planeView.ts";
import { strokes } from "../../../figure/strokes.ts";
import type { Affine } from "../../../geometry/affine.ts";
import { boxOfRect, meet } from "../../../geometry/box.ts";
import { grow } from "../../../geometry/rect.ts";
import { canvasLayer, type Tracer } from "./canvas.ts";
import type { Plant, Run } from "./plant.ts";
import { colourOfInk, depthOfInk } from "./turtle.ts";

/** On a screen, in pixels: the thinnest line, and the trunk of a plant that narrows with a bare !. */
const THINNEST = 0.7;
const NARROWING_TRUNK = 7;
const RAMP_TONES = 64;
/** A vector file has so many layers of depth, and widths that differ by this factor. */
const SLICES = 24;
const WIDTH_STEP = 1.12;

interface Look {
  colouring: NonNullable<CurveOptions["colouring"]>;
  colours: Colour[];
  /** In pixels: a step, the trunk's width by the depth of branching, and the least width. */
  scale: number;
  trunks: number[];
  thinnest: number;
  drawn: number;
}

function toneOf({ colouring, colours, trunks }: Look, ink: number, share: number): number {
  if (colouring === "index") return colourOfInk(ink) % colours.length;
  const position = colouring === "depth" ? Math.min(1, depthOfInk(ink) / Math.max(1, trunks.length - 1)) : share;
  return Math.round(position * (colours.length - 1));
}

/** Adds a run's marks in pixels, with their tones as inks. */
function addInked({ marks, map, start, each }: Run, look: Look, list: MarkList): void {
  const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz } = map;
  const { scale, trunks, thinnest, drawn } = look;
  for (let mark = 0, end = 0, index = 0; mark < marks.length; mark = end, index++) {
    const count = marks[mark] | 0;
    end = mark + HEAD + count;
    const share = start + index * each;
    if (share > 0 && share >= drawn) return;
    const ink = marks[mark + INK] | 0;
    const own = marks[mark + WIDTH];
    const width = own < 0 ? -own * trunks[Math.min(depthOfInk(ink), trunks.length - 1)] : own * scale;
    let to = list.open(count, Math.max(thinnest, width), toneOf(look, ink, share));
    const { numbers } = list;
    for (let at = mark + HEAD; at < end; at += 3, to += 3) {
      const x = marks[at];
      const y = marks[at + 1];
      const z = marks[at + 2];
      numbers[to] = xx * x + xy * y + xz * z + tx;
      numbers[to + 1] = yx * x + yy * y + yz * z + ty;
      numbers[to + 2] = zx * x + zy * y + zz * z;
    }
  }
}

function lookOf(plant: Plant, view: PlaneView, options: CurveOptions, narrows: boolean): Look {
  const { palette, colouring = "index", drawn } = options;
  const taper = narrows ? 1 : (options.taper ?? 1);
  const usual = usualWidth(plant.step * view.scale.times(plant.unit).toNumber(), view);
  const own = narrows
    ? Math.max(usual, (NARROWING_TRUNK * Math.max(view.width, view.height)) / SCREEN_SIDE)
    : usual * Math.min(4, taper ** -3);
  const trunk = strokePixels(options, view) ?? own;
  const ramp = tonesAlongRamp(palette, RAMP_TONES);
  return {
    colouring,
    colours: { index: palette.inks, plain: palette.inks.slice(0, 1), depth: ramp, distance: ramp }[colouring],
    scale: view.scale.toNumber(),
    trunks: Array.from({ length: Math.min(plant.deepest, DEEPEST_SHOWN) + 1 }, (_, depth) => trunk * taper ** depth),
    thinnest: Math.min(trunk, THINNEST * enlargementOf(view)),
    drawn,
  };
}

/** From the back to the front, in slices. Within one, each ink has its polygons, and its strokes of each width. */
function vectorLayers(trace: Tracer, { width, height }: PlaneView, colours: Colour[]): Layer[] {
  const marks: { depth: number; tone: number; nib: number | undefined; points: number[] }[] = [];
  eachMark(
    (list) => trace({ left: 0, top: 0, width, height }, list),
    (mark) => {
      const nib = mark.points.length === SEGMENT ? mark.width : undefined;
      marks.push({ depth: meanDepthOf(mark), tone: mark.ink, nib, points: inPlane(mark.points) });
      requireDrawableParts(2 * marks.length);
    },
  );
  const isFlat = marks.every(({ depth }) => depth === marks[0].depth);
  const groups = new Map<string, typeof marks>();
  for (const [rank, mark] of marks.sort((first, second) => first.depth - second.depth).entries()) {
    const key = `${isFlat ? 0 : Math.floor((SLICES * rank) / marks.length)} ${mark.tone} ${mark.nib && Math.round(Math.log(mark.nib) / Math.log(WIDTH_STEP))}`;
    if (!groups.get(key)?.push(mark)) groups.set(key, [mark]);
  }
  return [...groups.values()].map((group): Layer => {
    const [{ tone, nib }] = group;
    const each = (use: (points: number[]) => void): void => {
      for (const { points } of group) use(points);
    };
    if (nib === undefined) return { type: "polygons", colour: colours[tone], areSeparate: true, draw: each };
    return strokes(colours[tone], nib, (pen) => each(([x0, y0, x1, y1]) => pen.line(x0, y0, x1, y1)));
  });
}

/** `narrows` says that its rules have a !, and `isInSpace` that they leave the plane. */
export function plantFigure(
  plant: Plant,
  projection: Affine,
  options: CurveOptions,
  { narrows, isInSpace }: Record<"narrows" | "isInSpace", boolean>,
  { vector }: Context,
): Figure {
  const bounds = plant.boundsIn(projection);
  const view = new PlaneView(options, bounds, LONGEST_ASPECT, plant.unit);
  const look = lookOf(plant, view, options, narrows);
  if (vector && plant.mostZoom < Infinity) requireDrawableParts(Number(plant.segments + plant.polygons));
  const trace: Tracer = (area, list) =>
    plant.trace(view, projection, grow(area, look.trunks[0] + 2), (run) => addInked(run, look, list));
  const layers = vector
    ? vectorLayers(trace, view, look.colours)
    : [canvasLayer(trace, view, look.colours, plant.isWalkedAgain)];
  const step = plant.step * view.scale.times(plant.unit).toNumber();
  const notes: string[] = [];
  if (plant.widthUnit)
    notes.push(
      `Widths count in steps, and these would hide the plant, so they are drawn ${+plant.widthUnit.toPrecision(2)} times as wide.`,
    );
  if (vector && isInSpace)
    notes.push(
      "An SVG stacks the parts of a plant by their middles, so of two that lean past each other, the wrong one may show. A PNG has no such fault.",
    );
  if (view.zoom > plant.mostZoom)
    notes.push(
      `This plant is walked step by step, which is exact up to a zoom of ${plant.mostZoom.toExponential().replace("+", "")}. Closer than that, rounding may show.`,
    );
  if (
    options.center &&
    plant.mostZoom < Infinity &&
    !meet(view.pixelsOf(bounds), boxOfRect({ left: 0, top: 0, width: view.width, height: view.height }))
  )
    notes.push("This view is empty: it lies beside the plant. Leave out the center.");
  return {
    ...view.figure(layers),
    nearest: plant.nearestIn(view, projection),
    step,
    detail: Math.min(plant.mostZoom / view.zoom, DETAILED_STEP / step),
    notes,
  };
}
