import { ink } from "../../colour/palettes.ts";
import { defineKind } from "../../declare/kind.ts";
import { windowParameters } from "../../declare/window.ts";
import type { Facts } from "../../facts.ts";
import { byRows } from "../../figure/cells.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import type { Probe } from "../../figure/layers/cells.ts";
import { checkpoint } from "../../interruption.ts";

const MEANINGS = ["neither", "equal", "opposite"];

/** A narrower table has a boundary of one bit, which says nothing. */
const LEAST_WIDTH = 3;

/** Up to these, N² and M are exact in doubles. */
const TALLEST_SMALL = 2 ** 26;
const WIDEST_SMALL = 2 ** 52;

/** A division of the longest numbers takes some tens of microseconds. */
const CELLS_BETWEEN_CHECKPOINTS = 128;

/** The two sequences are equal exactly when N² ≡ 1 (mod M), and opposite when N² ≡ −1. Either makes M and N coprime. */
function compare(width: bigint, heightSquared: bigint): number {
  const remainder = heightSquared % width;
  return remainder === 1n ? 1 : remainder === width - 1n ? 2 : 0;
}

function compareSmall(width: number, heightSquared: number): number {
  const remainder = heightSquared % width;
  return remainder === 1 ? 1 : remainder === width - 1 ? 2 : 0;
}

const agreements = byRows((x, y, out) => {
  out.fill(0);
  if (y < 1n) return;
  const square = y * y;
  const first = Math.max(0, Number(BigInt(LEAST_WIDTH) - x));
  if (y <= TALLEST_SMALL && x < WIDEST_SMALL) {
    const left = Number(x);
    const smallSquare = Number(square);
    for (let at = first; at < out.length; at++) out[at] = compareSmall(left + at, smallSquare);
    return;
  }
  for (let at = first; at < out.length; at++) {
    if (at % CELLS_BETWEEN_CHECKPOINTS === 0) checkpoint();
    out[at] = compare(x + BigInt(at), square);
  }
});

/** A row that has no tables counts as N = 0, which agrees with nothing. */
const probe: Probe<bigint, bigint> = {
  column: (x) => x,
  row: (y) => (y < 1n ? 0n : y * y),
  cell: (width, heightSquared) => (width < LEAST_WIDTH ? 0 : compare(width, heightSquared)),
  samples: 4,
};

/** Column M has a few lit cells in every M rows. A window with this many times fewer cells than M seldom has any. */
const SPARSE = 100;

function notesOn({ x, y, cells }: LatticeView): string[] {
  if (BigInt(LEAST_WIDTH) - x >= cells.width || 1n - y >= cells.height)
    return [`This view is empty: the map starts at --origin ${LEAST_WIDTH},1.`];
  if (x > SPARSE * cells.width * cells.height)
    return ["This view may well be empty: column M has only a few lit cells in every M rows."];
  return [];
}

export const agreement = defineKind({
  name: "agreement",
  title: "Agreement map",
  about:
    "The cell (M, N) lights up when the table's boundary sequence equals the sequence in order of touch, and in a second colour when the two are opposite. The points gather on rays and curves. Click one to open its table.",
  palette: "ember",
  parameters: windowParameters,
  controls: { main: ["cells", "origin", "palette"], colours: ({ palette }) => palette.inks.slice(0, 4) },
  plays: [{ way: "open", fact: "table", kind: "billiard" }],
  presets: { "agreement-map": { title: "Agreement map", scene: { cells: "300x300" } } },

  figure(options, context) {
    const view = new LatticeView(options, { width: 300, height: 300, endless: true });
    const layer = view.layer(agreements, [0, ink(options.palette, 0), ink(options.palette, 3)]);
    const describe = ([x, y]: bigint[], value: number): Facts =>
      x >= 1n && y >= 1n ? { table: { type: "table", width: x, height: y }, sequences: MEANINGS[value] } : {};
    const isCostly = Math.abs(Number(view.y)) > TALLEST_SMALL;
    return { ...view.figure([{ ...layer, isCostly, probe }], agreements, notesOn(view), context), describe };
  },

  info: () => ({ "value 1": "equal: N^2 = 1 (mod M)", "value 2": "opposite: N^2 = -1 (mod M)" }),
});
