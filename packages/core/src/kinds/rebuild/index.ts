import { source } from "../../declare/common.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, longCount, optional } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError } from "../../errors.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { strokePixels } from "../../figure/page.ts";
import { aroundTable, type Finite, type Sequence, twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { highlight, highlightLayers } from "../billiard/highlight.ts";
import { dashes, regions } from "../billiard/styles.ts";
import { woven } from "../billiard/weave.ts";

function touchesOf({ bits, modulus }: { bits: Sequence; modulus: bigint | undefined }): Sequence {
  if (bits.length === undefined) return twoSided(bits);
  const width = modulus ?? bits.tableWidth;
  if (width !== undefined && (width + 1n) / 2n === bits.length) return aroundTable(bits as Finite, width);
  const [odd, even] = [2n * bits.length - 1n, 2n * bits.length];
  throw new InputError(
    "modulus",
    `${bits.length} bits belong to a table of width ${odd} or ${even}. Say which, as in --modulus ${odd}.`,
  );
}

/** Bit j gives the diagonals d = 2j and d = −2j, so the first n bits rebuild the cells with |d| < 2n. */
function fromFirstBits(cells: Lattice, known: bigint): Lattice {
  return (x, y, width, height, backend) => {
    const read = cells(x, y, width, height, backend);
    const within = (first: bigint): number[] => [Number(-2n * known - first), Number(2n * known - first)];
    const [falling, rising, odd] = [within(x - y), within(x + y + 1n), Number((x + y) & 1n)];
    return (first, count, out) => {
      read(first, count, out);
      for (let row = first, at = 0; row < first + count; row++) {
        for (let column = 0; column < width; column++, at++) {
          const isRising = (odd + column + row) & 1;
          const [offset, range] = isRising ? [column + row, rising] : [column - row, falling];
          if (offset <= range[0] || offset >= range[1]) out[at] = -1;
        }
      }
    };
  };
}

const HOME = { width: 180, height: 180, endless: true };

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
    ...windowParameters,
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
  },

  figure(options, context) {
    const { style, steps, palette } = options;
    const touches = touchesOf(options);
    const view = new LatticeView(options, HOME);
    const bits = steps === undefined ? woven(touches) : fromFirstBits(woven(touches), steps);
    const look = { view, palette, strokeWidth: strokePixels(options, view), context };
    const curves = (): ReturnType<typeof dashes> =>
      style === "regions" && steps === undefined ? regions(touches, look) : dashes(bits, look);
    return view.figure(
      [
        style === "cells" ? view.layer(bits, palette.bits) : curves(),
        ...highlightLayers(bits, options.highlight, look),
      ],
      bits,
    );
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),

  animations: {
    rebuilding(options, time) {
      const { x, y, cells } = new LatticeView(options, HOME);
      const [nearest, span] = [(x < 0n ? -x : x) + (y < 0n ? -y : y), BigInt(cells.width) + BigInt(cells.height)];
      const [from, to] = [nearest > span ? nearest - span : 0n, nearest + span + 2n];
      return {
        steps: time < 1 ? String((from + ((to - from) * BigInt(Math.round(time * 1e6))) / 1_000_000n) / 2n) : "auto",
      };
    },
  },
});
