import { fade } from "../../colour/colour.ts";
import { contrastOf, ink } from "../../colour/palettes.ts";
import { source } from "../../declare/common.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { windowParameters } from "../../declare/window.ts";
import { parityOf } from "../../exact/integers.ts";
import type { Layer } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { marksLayer } from "../../figure/marks.ts";
import { strokePixels } from "../../figure/page.ts";
import { grow } from "../../geometry/rect.ts";
import { asOffsets } from "../../sequences/offsets.ts";
import { readBits, type Sequence, twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { filled } from "../fill/heights.ts";
import { chartLayers } from "./chart.ts";

/** 1 for a stitch along a cell's left edge, plus 2 for one along its top. */
function stitches(columns: Sequence, rows: Sequence, kept: number): Lattice {
  return (x, y, width, height) => {
    const [across, down, odd] = [readBits(columns, x, width), readBits(rows, y, height), parityOf(x + y)];
    // A row depends only on its parity and its bit.
    const patterns = [0, 1, 2, 3].map((pattern) =>
      across.map((bit, column) => {
        const parity = (odd + column + pattern) & 1;
        return ((parity ^ bit) | ((parity ^ (pattern >> 1)) << 1)) & kept;
      }),
    );
    return (first, count, out) => {
      for (let row = first; row < first + count; row++)
        out.set(patterns[(row & 1) | (down[row] << 1)], (row - first) * width);
    };
  };
}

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
    chart: toggle("add the grid, and the bits along the edges"),
    strokeWidth,
    ...windowParameters,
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
    const view = new LatticeView(options, {
      width: 72,
      height: 72,
      endless: true,
      border: chart ? 2 : 0,
      keepsBorder: true,
    });
    const given = [options.bits, options.rowBits ?? options.bits].map(twoSided);
    const [columns, rows] = options.direct ? given.map(asOffsets) : given;
    const lattice = stitches(columns, rows, { both: 3, vertical: 1, horizontal: 2 }[lines]);
    const inner = grow(view.frame, 1);
    const isInside = (x: number, y: number): boolean =>
      !chart || (x >= inner.left && y >= inner.top && x <= inner.left + inner.width && y <= inner.top + inner.height);
    const mark = (pen: Pen, value: number, left: number, top: number, side: number): void => {
      if (!isInside(left, top)) return;
      if (value & 1 && isInside(left, top + side)) pen.line(left, top, left, top + side);
      if (value & 2 && isInside(left + side, top)) pen.line(left, top, left + side, top);
    };
    const layers: Layer[] = [];
    if (options.filled) {
      const regions = filled(columns, rows);
      layers.push(
        view.layer(chart ? view.confined(regions) : regions, [0, fade(palette.ramp[palette.ramp.length >> 1], 0.6)]),
      );
    }
    if (chart) {
      layers.push(
        ...chartLayers(
          view,
          lines === "horizontal" ? undefined : given[0],
          lines === "vertical" ? undefined : given[1],
          contrastOf(options),
        ),
      );
    }
    const marks = {
      lattice,
      colour: ink(palette, 0),
      width: strokePixels(options, view),
      usualWidth: 0.18,
      lengths: [0, 1, 1, 2],
      mark,
    };
    return view.figure([...layers, marksLayer(view, marks, context)], lattice);
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),
});
