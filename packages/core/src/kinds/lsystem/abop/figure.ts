// The picture of a plant.
import { along, type Colour } from "../../../colour/colour.ts";
import type { CurveOptions } from "../../../curve/figure.ts";
import { usualWidth, VISIBLE_RAMP } from "../../../curve/style.ts";
import type { Context, Figure, Layer } from "../../../figure/figure.ts";
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { strokePixels } from "../../../figure/page.ts";
import { requireDrawableParts } from "../../../figure/parts.ts";
import { PlaneView } from "../../../figure/planeView.ts";
import { strokes } from "../../../figure/strokes.ts";
import type { Affine } from "../../../geometry/affine.ts";
import { boxOfRect, meet, sideOf } from "../../../geometry/box.ts";
import { grow, type Rect } from "../../../geometry/rect.ts";
import { Canvas, tintsOf } from "./canvas.ts";
import type { Plant } from "./plant.ts";
import type { Pen, Trail } from "./turtle.ts";

const LONGEST_ASPECT = 2;
/** Steps of this many pixels leave nothing more to see. */
const DETAILED_STEP = 30;
/** The canvas takes 12 bytes a pixel. A larger picture is made in several slabs, each by a walk of its own. */
const SLAB_PIXELS = 2 ** 23;
/** On a screen, in pixels: the thinnest line, and the trunk of a plant that narrows with a bare !. */
const THINNEST = 0.7;
const NARROWING_TRUNK = 7;
const SCREEN_SIDE = 1024;
/** A line that is wider than this share of the plant was meant in another unit. */
const BLOTTING = 0.3;
/** Branches deeper than this look alike. */
const DEEPEST_SHOWN = 12;
const RAMP_TONES = 64;
/** A vector file has so many layers of depth, and widths that differ by this factor. */
const SLICES = 24;
const WIDTH_STEP = 1.12;

interface Marker {
  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, width: number, tone: number): void;
  polygon(points: number[], tone: number): void;
}

interface Look {
  colouring: NonNullable<CurveOptions["colouring"]>;
  colours: Colour[];
  /** In pixels: a step, the trunk's width by the depth of branching, and the least width. */
  scale: number;
  trunks: number[];
  thinnest: number;
  drawn: number;
}

/** Gives marks their tones and their widths in pixels. */
class Inker implements Trail {
  share = 0;

  constructor(
    private readonly look: Look,
    private readonly marker: Marker,
  ) {}

  private toneOf({ colour, depth }: Pen): number {
    const { colouring, colours, trunks } = this.look;
    if (colouring === "index") return (colour & 0xffff) % colours.length;
    const position = colouring === "depth" ? Math.min(1, depth / Math.max(1, trunks.length - 1)) : this.share;
    return Math.round(position * (colours.length - 1));
  }

  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, pen: Pen): void {
    const { scale, trunks, thinnest, drawn } = this.look;
    if (this.share > 0 && this.share >= drawn) return;
    const width = pen.width < 0 ? -pen.width * trunks[Math.min(pen.depth, trunks.length - 1)] : pen.width * scale;
    this.marker.segment(x0, y0, z0, x1, y1, z1, Math.max(thinnest, width), this.toneOf(pen));
  }

  polygon(points: number[], pen: Pen): void {
    if (this.share === 0 || this.share < this.look.drawn) this.marker.polygon(points, this.toneOf(pen));
  }
}

function lookOf(plant: Plant, view: PlaneView, options: CurveOptions, narrows: boolean): Look {
  const { palette, colouring = "index", drawn } = options;
  const taper = narrows ? 1 : (options.taper ?? 1);
  const enlargement = Math.max(1, view.width / SCREEN_SIDE, view.height / SCREEN_SIDE);
  const usual = usualWidth(plant.step * view.scale.times(plant.unit).toNumber(), view);
  const own = narrows
    ? Math.max(usual, (NARROWING_TRUNK * Math.max(view.width, view.height)) / SCREEN_SIDE)
    : usual * Math.min(4, taper ** -3);
  const trunk = strokePixels(options, view) ?? own;
  const { from, to } = palette.ramp === palette.inks ? { from: 0, to: 1 } : VISIBLE_RAMP;
  const ramp = Array.from({ length: RAMP_TONES }, (_, tone) =>
    along(palette.ramp, from + ((to - from) * tone) / (RAMP_TONES - 1)),
  );
  return {
    colouring,
    colours: { index: palette.inks, plain: palette.inks.slice(0, 1), depth: ramp, distance: ramp }[colouring],
    scale: view.scale.toNumber(),
    trunks: Array.from({ length: Math.min(plant.deepest, DEEPEST_SHOWN) + 1 }, (_, depth) => trunk * taper ** depth),
    thinnest: Math.min(trunk, THINNEST * enlargement),
    drawn,
  };
}

function rasterLayer(
  trace: (area: Rect, marker: Marker) => void,
  { width, height }: PlaneView,
  colours: Colour[],
): RasterLayer {
  const slabRows = Math.ceil(SLAB_PIXELS / width);
  const tints = tintsOf(colours);
  let slab: Canvas | undefined;
  return {
    type: "raster",
    isOneWork: true,
    draw(area, pixels, ground) {
      if (!slab || area.top < slab.area.top || area.top + area.height > slab.area.top + slab.area.height) {
        const canvas = new Canvas({
          left: 0,
          top: area.top,
          width,
          height: Math.min(height - area.top, Math.max(area.height, slabRows)),
        });
        trace(canvas.area, canvas);
        slab = canvas;
      }
      slab.resolve(area, tints, ground, pixels);
    },
  };
}

/** From the back to the front, in slices. Within one, each ink has its polygons, and its strokes of each width. */
function vectorLayers(
  trace: (area: Rect, marker: Marker) => void,
  { width, height }: PlaneView,
  colours: Colour[],
): Layer[] {
  const marks: { depth: number; tone: number; nib: number | undefined; points: number[] }[] = [];
  const add = (mark: (typeof marks)[number]): void => requireDrawableParts(2 * marks.push(mark));
  trace(
    { left: 0, top: 0, width, height },
    {
      segment: (x0, y0, z0, x1, y1, z1, wide, tone) =>
        add({ depth: (z0 + z1) / 2, tone, nib: wide, points: [x0, y0, x1, y1] }),
      polygon: (points, tone) =>
        add({
          depth: (points[2] + points[3 * ((points.length / 6) | 0) + 2]) / 2,
          tone,
          nib: undefined,
          points: points.filter((_, at) => at % 3 < 2),
        }),
    },
  );
  const isFlat = marks.every(({ depth }) => depth === marks[0].depth);
  const groups = new Map<string, typeof marks>();
  for (const [rank, mark] of marks.sort((first, second) => first.depth - second.depth).entries()) {
    const key = `${isFlat ? 0 : Math.floor((SLICES * rank) / marks.length)} ${mark.tone} ${mark.nib && Math.round(Math.log(mark.nib) / Math.log(WIDTH_STEP))}`;
    if (!groups.get(key)?.push(mark)) groups.set(key, [mark]);
  }
  const ordered = [...groups].sort(([first], [second]) => first.localeCompare(second, "en", { numeric: true }));
  return ordered.map(([, group]): Layer => {
    const [{ tone, nib }] = group;
    const each = (use: (points: number[]) => void): void => {
      for (const { points } of group) use(points);
    };
    if (nib === undefined) return { type: "polygons", colour: colours[tone], areSeparate: true, draw: each };
    return strokes(colours[tone], nib, (pen) => each(([x0, y0, x1, y1]) => pen.line(x0, y0, x1, y1)));
  });
}

/** `narrows` says that its rules have a !. */
export function plantFigure(
  plant: Plant,
  projection: Affine,
  options: CurveOptions,
  narrows: boolean,
  { vector }: Context,
): Figure {
  const bounds = plant.boundsIn(projection);
  const view = new PlaneView(options, bounds, LONGEST_ASPECT, plant.unit);
  const look = lookOf(plant, view, options, narrows);
  if (vector && plant.mostZoom < Infinity) requireDrawableParts(Number(plant.segments + plant.polygons));
  const trace = (area: Rect, marker: Marker): void =>
    plant.trace(view, projection, grow(area, look.trunks[0] + 2), new Inker(look, marker));
  const step = plant.step * view.scale.times(plant.unit).toNumber();
  const notes: string[] = [];
  if (plant.widest && plant.widest > BLOTTING * sideOf(bounds))
    notes.push(
      `Widths count in steps, and a line that is ${+plant.widest.toPrecision(3)} wide hides this plant. Divide them, as in !(w/50).`,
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
    ...view.figure(vector ? vectorLayers(trace, view, look.colours) : [rasterLayer(trace, view, look.colours)]),
    nearest: plant.nearestIn(view, projection),
    step,
    detail: Math.min(plant.mostZoom / view.zoom, DETAILED_STEP / step),
    notes,
  };
}
