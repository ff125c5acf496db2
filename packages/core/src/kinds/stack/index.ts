import { defineKind } from "../../declare/kind.ts";
import { longCount } from "../../declare/parameter.ts";
import { windowParameters } from "../../declare/window.ts";
import type { Table } from "../../exact/table.ts";
import type { Facts } from "../../facts.ts";
import { bounded, byRows } from "../../figure/cells.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import type { Probe } from "../../figure/layers/cells.ts";
import { boundary, boundaryBit } from "../../sequences/floor.ts";

/** Row y is the table of height y + 1. */
function stackProbe(modulus: bigint, extent: Table): Probe<bigint, (x: bigint) => number> {
  return {
    column: (x) => x,
    row: (y) => (y >= 0n && y < extent.height ? boundaryBit({ width: modulus, height: y + 1n }) : () => -1),
    cell: (x, bitAt) => (x >= 0n && x < extent.width ? bitAt(x) : -1),
    samples: 4,
  };
}

export const stack = defineKind({
  name: "stack",
  title: "Stack of boundaries",
  about:
    "Each row is the boundary sequence of one table of width M, for every height from 1 to M − 1. A prime M gives an even weave; a width with many factors shows them as stripes. Click a row to open its table.",
  palette: "indigo",
  parameters: { modulus: longCount("the tables' width, M", 2n, "401"), ...windowParameters },
  controls: { main: ["modulus", "cells", "palette"], colours: ({ palette }) => palette.bits },
  plays: [{ way: "open", fact: "table", kind: "billiard" }],
  presets: {
    "prime-stack": { title: "Boundaries of width 401", scene: { modulus: 401 } },
    "composite-stack": { title: "Boundaries of width 360", scene: { modulus: 360, palette: "ember" } },
    // One more than the least common multiple of 1 to 40. Each height that divides that gives stripes as wide as half of itself.
    "ray-stack": {
      title: "Rays in the boundaries",
      scene: { modulus: "5342931457063201", origin: "0,0", cells: "96x72", palette: "orchid" },
    },
  },

  figure(options, context) {
    const { modulus } = options;
    const extent = { width: (modulus + 1n) / 2n, height: modulus - 1n };
    const view = new LatticeView(options, { width: Number(extent.width), height: Number(extent.height), extent });
    const rows = byRows((x, y, out) =>
      boundary({ width: modulus, height: y + 1n }).read(x, new Uint8Array(out.buffer, out.byteOffset, out.length)),
    );
    const bits = bounded(rows, extent.width, extent.height);
    const describe = ([, y]: bigint[]): Facts =>
      y >= 0n && y < extent.height ? { table: { type: "table", width: modulus, height: y + 1n } } : {};
    const layer = { ...view.layer(bits, options.palette.bits, extent), probe: stackProbe(modulus, extent) };
    return { ...view.figure([layer], bits, [], context), describe };
  },

  info: ({ modulus }) => ({ rows: modulus - 1n, "bits in a row": (modulus + 1n) / 2n }),
});
