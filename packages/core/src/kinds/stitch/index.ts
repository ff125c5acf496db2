import { type Colour, fade, mix } from "../../colour/colour.ts";
import { contrastOf, ink, type Palette } from "../../colour/palettes.ts";
import { source } from "../../declare/common.ts";
import { isClose } from "../../declare/controls.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { pullBackSteps, pulledBack } from "../../declare/pullBack.ts";
import { contrast, windowParameters } from "../../declare/window.ts";
import { InputError, inField } from "../../errors.ts";
import { parityOf } from "../../exact/integers.ts";
import { FAR_PITCH, isFar } from "../../figure/cellMethod.ts";
import type { Context, Layer } from "../../figure/figure.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { type Marks, marksLayer } from "../../figure/marks.ts";
import { strokePixels } from "../../figure/page.ts";
import { grow } from "../../geometry/rect.ts";
import { asOffsets } from "../../sequences/offsets.ts";
import { readBits, type Sequence, twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { filled } from "../fill/cells.ts";
import { landscapeLayer } from "../fill/landscape.ts";
import { fillLayer } from "../fill/layer.ts";
import { rangeOf } from "../fill/pullBack.ts";
import { chartLayers } from "./chart.ts";

/** A cell's value is the sum of these, for a stitch along its left edge and one along its top. */
const LEFT = 1;
const TOP = 2;

const KEPT_STITCHES = { both: LEFT | TOP, vertical: LEFT, horizontal: TOP };

function stitches(columns: Sequence, rows: Sequence, kept: number): Lattice {
  return (x, y, width, height) => {
    const across = readBits(columns, x, width);
    const down = readBits(rows, y, height);
    const odd = parityOf(x + y);
    // A row depends only on its parity and its bit, which are bits 0 and 1 of `pattern`.
    const patterns = [0, 1, 2, 3].map((pattern) =>
      across.map((bit, column) => {
        const parity = (odd + column + pattern) & 1;
        return ((parity ^ bit) * LEFT + (parity ^ (pattern >> 1)) * TOP) & kept;
      }),
    );
    return (first, count, out) => {
      for (let row = first; row < first + count; row++)
        out.set(patterns[(row & 1) | (down[row] << 1)], (row - first) * width);
    };
  };
}

/** Draws a cell's stitches. A chart leaves out any that would run into its labels. */
function marker(view: LatticeView, isChart: boolean): Marks["mark"] {
  const inner = grow(view.frame, 1);
  const isInside = (x: number, y: number): boolean =>
    !isChart || (x >= inner.left && y >= inner.top && x <= inner.left + inner.width && y <= inner.top + inner.height);
  return (pen, value, left, top, side) => {
    if (!isInside(left, top)) return;
    if (value & LEFT && isInside(left, top + side)) pen.line(left, top, left, top + side);
    if (value & TOP && isInside(left + side, top)) pen.line(left, top, left + side, top);
  };
}

/**
 * From afar, the stitches are an even veil over regions that are only tinted, and no gain could make those clear. So
 * with distance the veil lifts, and the tint becomes the thread's colour. This is how far that has gone, from 0 to 1.
 */
function boldnessOf(view: LatticeView, sources: Sequence[], contrast: number | undefined, context: Context): number {
  const pitch = 1 / view.scale;
  if (context.vector || !isFar(pitch) || !sources.every((bits) => bits.word)) return 0;
  return (1 - FAR_PITCH / pitch) * (contrast === undefined ? 1 : 1 - 1 / contrast);
}

const tintOf = ({ ramp }: Palette): Colour => ramp[ramp.length >> 1];

const viewOf = (options: WindowValues & { chart: boolean }): LatticeView =>
  new LatticeView(options, { width: 72, height: 72, endless: true, border: options.chart ? 2 : 0, keepsBorder: true });

export const stitch = defineKind({
  name: "stitch",
  title: "Hitomezashi stitches",
  about:
    "Running stitches along every grid line, each started by one bit, close up into loops as if by plan. Click a bit to flip it, stitch a name with text:, or turn on the chart and sew it.",
  palette: "indigo",
  parameters: {
    bits: source("the sequence", "floor:sqrt(2)"),
    rowBits: optional(source("another sequence for the rows")),
    lines: choice("which stitches to draw", ["both", "vertical", "horizontal"]),
    direct: toggle("a 1 starts its line with a stitch and a 0 with a gap, as embroiderers write it"),
    filled: toggle("colour the regions between the stitches"),
    heights: toggle("colour the regions by the height of the landscape whose contour lines the stitches are"),
    chart: toggle("add the grid, and the bits along the edges"),
    strokeWidth,
    contrast,
    ...windowParameters,
  },
  controls: {
    main: ["bits", "filled", "chart", "palette"],
    idle: (options, figure) => ({
      filled: options.heights,
      contrast: !options.heights && (!options.filled || isClose(figure)),
    }),
    colours: ({ filled: isFilled, heights, palette }) =>
      heights ? palette.ramp : [ink(palette, 0), ...(isFilled ? [tintOf(palette)] : [])],
  },
  plays: [
    { way: "flip", key: "bits" },
    { way: "flip", key: "rowBits" },
  ],
  presets: {
    hitomezashi: { title: "Root-two hitomezashi", scene: { bits: "floor:sqrt(2)" } },
    "stitched-words": {
      title: "Stitched words",
      scene: {
        bits: "text:warp and weft",
        rowBits: "text:over and under",
        direct: true,
        filled: true,
        cells: "48x48",
        palette: "lagoon",
      },
    },
    "stitch-chart": {
      title: "Stitch chart",
      scene: { bits: "floor:2/phi", chart: true, cells: "36x36", palette: "paper" },
    },
  },

  figure(options, context) {
    const { palette, lines, chart } = options;
    const view = viewOf(options);
    const given = [options.bits, options.rowBits ?? options.bits].map(twoSided);
    const [columns, rows] = options.direct ? given.map(asOffsets) : given;
    const layers: Layer[] = [];
    const notes: string[] = [];
    const thread = ink(palette, 0);
    const boldness =
      options.filled && !chart && !options.heights ? boldnessOf(view, [columns, rows], options.contrast, context) : 0;
    if (options.heights) {
      if (chart) throw new InputError("heights", "a chart shows no heights. Leave one of them out.");
      const landscape = inField("heights", () =>
        landscapeLayer({ columns, rows }, view, palette.ramp, options.contrast),
      );
      layers.push(landscape.layer);
      notes.push(...landscape.notes);
    } else if (options.filled) {
      const tint = fade(tintOf(palette), 0.6);
      const colours = [0, mix(tint, thread, boldness)];
      const areas = chart
        ? { layer: view.layer(view.confined(filled(columns, rows)), colours), notes: [] }
        : fillLayer({ columns, rows }, view, { colours, contrast: options.contrast }, context);
      layers.push(areas.layer);
      notes.push(...areas.notes);
    }
    if (chart) {
      const labelledColumns = lines === "horizontal" ? undefined : given[0];
      const labelledRows = lines === "vertical" ? undefined : given[1];
      layers.push(...chartLayers(view, labelledColumns, labelledRows, contrastOf(options)));
    }
    const marks: Marks = {
      lattice: stitches(columns, rows, KEPT_STITCHES[lines]),
      colour: fade(thread, 1 - boldness),
      width: strokePixels(options, view),
      usualWidth: 0.18,
      lengths: [0, 1, 1, 2],
      // Stitches and gaps alternate along every line, whatever the bits.
      evenLength: lines === "both" ? 1 : 0.5,
      mark: marker(view, chart),
    };
    return view.figure([...layers, marksLayer(view, marks, context)], marks.lattice, notes, context);
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),

  animations: {
    // From afar the stitches merge, and only the regions between them can be seen.
    "pull-back": (options, time, context) => ({
      ...pulledBack(viewOf(options), time, rangeOf(options, context)),
      filled: true,
      chart: false,
    }),
  },
  steps: { "pull-back": (options, context) => pullBackSteps(rangeOf(options, context)) },
});
