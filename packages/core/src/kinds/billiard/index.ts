import { backgroundOf, contrastOf, ink } from "../../colour/palettes.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, custom, longCount, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError } from "../../errors.ts";
import { euclidCuts, formatTable, parseTable, pathLength, reduceTable, type Table } from "../../exact/table.ts";
import type { Layer } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import { strokePixels } from "../../figure/page.ts";
import { dot, strokes } from "../../figure/strokes.ts";
import { intersect } from "../../geometry/rect.ts";
import { boundary, wallTouches } from "../../sequences/floor.ts";
import { describeBits } from "../../sequences/source.ts";
import { highlight, highlightLayers } from "./highlight.ts";
import { fold, tableCells } from "./path.ts";
import { dashes, directions, regions } from "./styles.ts";

function euclidLayer(table: Table, view: LatticeView, colour: number, thickness: number): Layer {
  return strokes(colour, thickness * Math.max(1.5, Math.max(view.width, view.height) / 250), (pen, area) => {
    for (const { x, y, side, count, across } of euclidCuts(table)) {
      const pitch = Number(side) * view.scale;
      if (pitch < 3) return;
      // Only the cuts near the picture are drawn, since there can be any number in a row.
      const nearest = (across ? view.x - x : view.y - y) / side - 1n;
      const first = nearest > 0n ? nearest : 0n;
      for (
        let cut = first;
        cut < count && Number(cut - first) < 3 + Math.max(view.width, area.top + area.height) / pitch;
        cut++
      ) {
        const [column, row] = across ? [x + cut * side, y] : [x, y + cut * side];
        pen.line(
          ...view.pixelOf(column, row),
          ...(across ? view.pixelOf(column, row + side) : view.pixelOf(column + side, row)),
        );
      }
    }
  });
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
    steps: optional(longCount("stop the ball after this many steps", 0n)),
    euclid: toggle("show the squares that Euclid's algorithm cuts off"),
    highlight,
    strokeWidth,
    ...windowParameters,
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
  },

  figure(options, context) {
    const { table, style, steps, palette } = options;
    const reduced = reduceTable(table);
    if (style === "regions" && reduced.common > 1n) {
      throw new InputError(
        "style",
        `regions need coprime sides, and these share ${reduced.common}. Use dashes, or the table ${formatTable(reduced)}.`,
      );
    }
    const view = new LatticeView(options, { width: Number(table.width), height: Number(table.height) });
    const bits = tableCells(table, steps);
    const look = { view, palette, strokeWidth: strokePixels(options, view), context };
    const isUnderWay = steps !== undefined && steps < pathLength(table);
    const cells = view.layer(bits, palette.bits, table);
    const layers: Layer[] = [];
    if (style === "cells") layers.push(cells);
    else if (style === "direction") layers.push(...directions(bits, look));
    // There are no regions until the curves have closed.
    else layers.push(style === "dashes" || isUnderWay ? dashes(bits, look) : regions(wallTouches(table), look));
    layers.push(...highlightLayers(bits, options.highlight, look));
    if (options.euclid) {
      // A halo lifts the cuts off the pattern. A plotter would only draw them twice.
      if (!context.vector) layers.push(euclidLayer(table, view, backgroundOf(options) | 0xff000000, 2.5));
      layers.push(euclidLayer(table, view, ink(palette, style === "direction" ? 2 : 1), 1));
    }
    if (isUnderWay && style !== "cells" && steps > 0n) {
      const ball = view.pixelOf(fold(steps - 1n, table.width), fold(steps - 1n, table.height), 0.5, 0.5);
      layers.push(dot(contrastOf(options), Math.min(200, Math.max(5, 0.8 * view.scale)), [ball]));
    }
    const withinTable = layers.map((layer) => (layer.type === "cells" ? { ...layer, extent: cells.extent } : layer));
    const figure = view.figure(withinTable, bits);
    const [[left, top], [right, bottom]] = [view.pixelOf(0n, 0n), view.pixelOf(table.width, table.height)].map(
      (corner) => corner.map((value) => Math.round(Math.max(-1e6, Math.min(1e6, value)))),
    );
    const felt = { left, top, width: right - left, height: bottom - top };
    return {
      ...figure,
      clip: style === "regions" ? intersect(felt, figure.clip ?? felt) : figure.clip,
      corner: [right, bottom],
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

  animations: {
    path: ({ table }, time) => ({
      steps: String((pathLength(table) * BigInt(Math.round(time ** 2 * 1e9))) / 10n ** 9n),
    }),
  },
});
