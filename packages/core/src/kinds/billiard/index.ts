import { backgroundOf, ink } from "../../colour/palettes.ts";
import { isClose } from "../../declare/controls.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, counted, custom, longCount, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { contrast, windowParameters } from "../../declare/window.ts";
import { InputError } from "../../errors.ts";
import { formatTable, parseTable, pathLength, reduceTable, type Table } from "../../exact/table.ts";
import type { Layer } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import { strokePixels } from "../../figure/page.ts";
import { intersect, type Rect } from "../../geometry/rect.ts";
import { boundary, wallTouches } from "../../sequences/floor.ts";
import { describeBits } from "../../sequences/source.ts";
import { ballLayers, bounces, stepsAt } from "./ball.ts";
import { euclidLayer } from "./euclid.ts";
import { highlight, highlightLayers } from "./highlight.ts";
import { traceOf } from "./path.ts";
import { regions } from "./regions.ts";
import { dashes, directions, isAreas, squares } from "./styles.ts";
import { wallLayers } from "./walls.ts";

/** In pixels: well outside any picture. A wall can be too far away for a double. */
const FARTHEST_WALL = 1e6;

/** The table in the picture. */
function feltOf(table: Table, view: LatticeView): Rect {
  const near = (pixel: number): number => Math.max(-FARTHEST_WALL, Math.min(FARTHEST_WALL, pixel));
  const [left, top] = view.pixelOf(0n, 0n).map(near);
  const [right, bottom] = view.pixelOf(table.width, table.height).map(near);
  return { left, top, width: right - left, height: bottom - top };
}

/** The path, read backward, is its own image under the symmetry that swaps its two corners. */
function ending({ width, height }: Table): { corner: string; symmetry: string } {
  if (width % 2n === 0n) return { corner: "top-right", symmetry: "mirror between left and right" };
  if (height % 2n === 0n) return { corner: "bottom-left", symmetry: "mirror between top and bottom" };
  return { corner: "bottom-right", symmetry: "half turn" };
}

export const billiard = defineKind({
  name: "billiard",
  title: "Billiard table",
  about:
    "A ball leaves a corner at 45° and colours the cells it crosses dark and light in turn. Tables with Fibonacci sides repeat their pattern at every scale. Drag the corner, step through the Fibonacci tables, or switch to dashes.",
  palette: "lagoon",
  parameters: {
    table: custom("the table's sides in cells, MxN", "233x144", parseTable, { type: "table" }),
    style: choice("how the path is drawn", ["cells", "dashes", "regions", "direction"]),
    steps: optional(counted(longCount("stop the ball after this many steps", 0n))),
    euclid: toggle("show the squares that Euclid's algorithm cuts off"),
    walls: toggle("outline the table, and rule its cells where they are large"),
    highlight,
    strokeWidth,
    contrast,
    ...windowParameters,
  },
  controls: {
    main: ["table", "style", "walls", "palette"],
    idle: ({ style, highlight: chosen, steps }, figure) => ({
      strokeWidth: isAreas(style) && chosen === undefined && steps === undefined,
      contrast: style !== "regions" || isClose(figure),
    }),
    colours: ({ style, palette }) => (isAreas(style) ? palette.bits : palette.inks.slice(0, 4)),
  },
  plays: [
    { way: "corner", key: "table" },
    { way: "boundary", fact: "table", flipOpens: "rebuild", curveOpens: "turtle" },
    { way: "pick", key: "highlight" },
  ],
  presets: {
    fibonacci: { title: "Fibonacci table", scene: { table: "233x144" } },
    "fibonacci-regions": {
      title: "Fibonacci regions",
      scene: { table: "233x144", style: "regions", palette: "ember" },
    },
    "fibonacci-dashes": { title: "Fibonacci curves", scene: { table: "89x55", style: "dashes", highlight: "longest" } },
    pell: { title: "Pell table", scene: { table: "169x70", style: "regions", palette: "orchid" } },
    euclid: {
      title: "Euclid's squares",
      scene: { table: "21x13", style: "direction", euclid: true, palette: "paper" },
    },
    "vast-table": {
      title: "A Fibonacci table 10^20 cells wide",
      scene: { table: "135301852344706746049x83621143489848422977", style: "regions" },
    },
  },

  figure(options, context) {
    const { table, style, palette } = options;
    const reduced = reduceTable(table);
    if (style === "regions" && reduced.common > 1n) {
      throw new InputError(
        "style",
        `regions need coprime sides, and these share ${reduced.common}. Use dashes, or the table ${formatTable(reduced)}.`,
      );
    }
    const view = new LatticeView(options, { width: Number(table.width), height: Number(table.height), extent: table });
    const steps = options.steps ?? pathLength(table);
    const isUnderWay = steps < pathLength(table);
    const trace = traceOf(table, steps, 1 / view.scale);
    const look = { view, palette, strokeWidth: strokePixels(options, view), context };
    // There are no regions until the curves have closed.
    const areas = style === "regions" && !isUnderWay ? regions(wallTouches(table), look, options.contrast) : undefined;
    const layers: Layer[] = [];
    if (style === "cells") layers.push(squares(trace, look));
    else if (style === "direction") layers.push(...directions(trace, look));
    else layers.push(areas?.layer ?? dashes(trace, look));
    layers.push(...highlightLayers(trace.lattice, options.highlight, look));
    if (options.walls) layers.push(...wallLayers(table, view, ink(palette, 3)));
    if (options.euclid) {
      // A halo lifts the cuts off the pattern. A plotter would only draw them twice.
      if (!context.vector) layers.push(euclidLayer(table, view, backgroundOf(options) | 0xff000000, 2.5));
      layers.push(euclidLayer(table, view, ink(palette, style === "direction" ? 2 : 1), 1));
    }
    if (isUnderWay) layers.push(...ballLayers(table, steps, options, look));

    const extent = view.areaOf(table);
    const withinTable = layers.map((layer) => (layer.type === "cells" ? { ...layer, extent } : layer));
    const figure = view.figure(withinTable, trace.lattice, areas?.notes, context);
    const felt = feltOf(table, view);
    return {
      ...figure,
      // The regions' formula goes on past the walls.
      clip: style === "regions" ? intersect(felt, figure.clip ?? felt) : figure.clip,
      corner: [Math.round(felt.left + felt.width), Math.round(felt.top + felt.height)],
    };
  },

  info({ table }) {
    const reduced = reduceTable(table);
    const { corner, symmetry } = ending(reduced);
    return {
      table: { type: "table", ...table },
      gcd: reduced.common,
      "reduced table": { type: "table", width: reduced.width, height: reduced.height },
      "path length": pathLength(table),
      "end corner": corner,
      symmetries: `${symmetry}, ${pathLength(table) % 2n ? "keeping" : "swapping"} dark and light`,
      "boundary sequence": describeBits(boundary(table)),
    };
  },

  animations: { path: ({ table }, time) => ({ steps: String(stepsAt(table, time)) }) },
  steps: { path: ({ table }) => bounces(table) },
});
