import { source } from "../../declare/common.ts";
import { isClose } from "../../declare/controls.ts";
import { defineKind, type Step } from "../../declare/kind.ts";
import { choice, longCount, optional } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { pullBackSteps, pulledBack } from "../../declare/pullBack.ts";
import { contrast, windowParameters } from "../../declare/window.ts";
import { InputError } from "../../errors.ts";
import { abs, parityOf } from "../../exact/integers.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { strokePixels } from "../../figure/page.ts";
import { aroundTable, type Finite, readBits, type Sequence, twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { highlight, highlightLayers } from "../billiard/highlight.ts";
import { regions } from "../billiard/regions.ts";
import { dashes, isAreas, squares, type Trace } from "../billiard/styles.ts";
import { diagonalOf, woven } from "../billiard/weave.ts";

function touchesOf({ bits, modulus }: { bits: Sequence; modulus: bigint | undefined }): Sequence {
  if (bits.length === undefined) return twoSided(bits);
  const width = modulus ?? bits.tableWidth;
  if (width !== undefined && (width + 1n) / 2n === bits.length) return aroundTable(bits as Finite, width);
  const even = 2n * bits.length;
  const odd = even - 1n;
  throw new InputError(
    "modulus",
    `${bits.length} bits belong to a table of width ${odd} or ${even}. Say which, as in --modulus ${odd}.`,
  );
}

/** Bit j gives the diagonals d = 2j and d = −2j, so the first n bits rebuild the cells with |d| < 2n. */
function fromFirstBits(cells: Lattice, known: bigint): Lattice {
  return (x, y, width, height, backend) => {
    const read = cells(x, y, width, height, backend);
    /** The offsets from the diagonal `first` that are known lie strictly between these. */
    const within = (first: bigint): { above: number; below: number } => ({
      above: Number(-2n * known - first),
      below: Number(2n * known - first),
    });
    const falling = within(x - y);
    const rising = within(x + y + 1n);
    const odd = parityOf(x + y);
    return (first, count, out) => {
      read(first, count, out);
      for (let row = first, at = 0; row < first + count; row++) {
        for (let column = 0; column < width; column++, at++) {
          const isRising = (odd + column + row) & 1;
          const offset = isRising ? column + row : column - row;
          const range = isRising ? rising : falling;
          if (offset <= range.above || offset >= range.below) out[at] = -1;
        }
      }
    };
  };
}

function traceOf(touches: Sequence, known: bigint | undefined): Trace {
  const cellAt = (x: bigint, y: bigint): number => {
    const diagonal = diagonalOf(x, y);
    if (known !== undefined && abs(diagonal) >= 2n * known) return -1;
    return parityOf(y) ^ readBits(touches, diagonal / 2n, 1)[0];
  };
  if (known === undefined) return { lattice: woven(touches), cellAt, density: 1 };
  return { lattice: fromFirstBits(woven(touches), known), cellAt };
}

const viewOf = (options: WindowValues): LatticeView =>
  new LatticeView(options, { width: 180, height: 180, endless: true });

/** A time of the rebuilding is rounded to one of this many moments. */
const MOMENTS = 1e6;

/** The range of |d| over the window, or a little more. */
function diagonalsInView(options: WindowValues): { from: bigint; count: bigint } {
  const { x, y, cells } = viewOf(options);
  const corner = abs(x) + abs(y);
  const span = BigInt(cells.width) + BigInt(cells.height);
  const from = corner > span ? corner - span : 0n;
  return { from, count: corner + span + 2n - from };
}

function bitsKnownAt({ from, count }: { from: bigint; count: bigint }, time: number): bigint {
  return (from + (count * BigInt(Math.round(time * MOMENTS))) / BigInt(MOMENTS)) / 2n;
}

const MOST_STEPS = 300;

/** A step for each bit, or for evenly spaced ones if there are too many. */
function rebuildingSteps(options: WindowValues): Step[] {
  const diagonals = diagonalsInView(options);
  const count = Math.min(MOST_STEPS, Number(diagonals.count) / 2);
  const steps = Array.from({ length: Math.ceil(count) }, (_, step): Step => {
    const time = Math.ceil((step / count) * MOMENTS) / MOMENTS;
    const known = bitsKnownAt(diagonals, time);
    return { time, name: known === 1n ? "1 bit" : `${known} bits` };
  });
  return [...steps, { time: 1, name: "All bits" }];
}

export const rebuild = defineKind({
  name: "rebuild",
  title: "Rebuilt table",
  about:
    "One row of bits is enough to rebuild a whole billiard pattern, even for a table with sides φ and 1 that no ball can finish. Click a curve to follow it, try floor:sqrt(2), or go to 1e30,1e30.",
  palette: "orchid",
  parameters: {
    bits: source("the boundary sequence", "floor:2/phi"),
    modulus: optional(longCount("the table's width, 2L - 1 or 2L, for a source of L bits", 1n)),
    style: choice("how the pattern is drawn", ["cells", "dashes", "regions"]),
    steps: optional(longCount("rebuild from this many bits only", 0n)),
    highlight,
    strokeWidth,
    contrast,
    ...windowParameters,
  },
  controls: {
    main: ["bits", "modulus", "style", "palette"],
    idle: ({ bits, style, highlight: chosen, steps }, figure) => ({
      modulus: bits.length === undefined,
      strokeWidth: isAreas(style) && chosen === undefined && steps === undefined,
      contrast: style !== "regions" || isClose(figure),
    }),
    colours: ({ style, palette }) => (isAreas(style) ? palette.bits : palette.inks.slice(0, 2)),
  },
  plays: [
    { way: "flip", key: "bits", widthKey: "modulus" },
    { way: "pick", key: "highlight" },
  ],
  presets: {
    golden: { title: "Golden table", scene: { bits: "floor:2/phi", style: "regions" } },
    "root-two": { title: "Root-two table", scene: { bits: "floor:sqrt(2)", style: "regions", palette: "lagoon" } },
    "golden-curve": {
      title: "Longest golden curve",
      scene: { style: "dashes", highlight: "longest", cells: "128x128", palette: "indigo" },
    },
    "far-golden": { title: "Golden table from 10^30 cells away", scene: { style: "regions", cells: "1e30" } },
  },

  figure(options, context) {
    const { style, steps, palette } = options;
    const touches = touchesOf(options);
    const view = viewOf(options);
    const trace = traceOf(touches, steps);
    const look = { view, palette, strokeWidth: strokePixels(options, view), context };
    // There are no regions until the curves have closed.
    const areas = style === "regions" && steps === undefined ? regions(touches, look, options.contrast) : undefined;
    const pattern = areas?.layer ?? (style === "cells" ? squares(trace, look) : dashes(trace, look));
    const layers = [pattern, ...highlightLayers(trace.lattice, options.highlight, look)];
    return view.figure(layers, trace.lattice, areas?.notes, context);
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),

  animations: {
    rebuilding: (options, time) => ({ steps: time < 1 ? String(bitsKnownAt(diagonalsInView(options), time)) : "auto" }),
    // Of the styles, only regions can be seen from afar.
    "pull-back": (options, time) => ({
      ...pulledBack(viewOf(options), time),
      style: "regions",
      steps: "auto",
      highlight: "auto",
    }),
  },
  steps: { rebuilding: rebuildingSteps, "pull-back": () => pullBackSteps() },
});
