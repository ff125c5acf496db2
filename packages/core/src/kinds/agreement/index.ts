import { ink } from "../../colour/palettes.ts";
import { defineKind } from "../../declare/kind.ts";
import { windowParameters } from "../../declare/window.ts";
import type { Facts } from "../../facts.ts";
import { byRows } from "../../figure/cells.ts";
import { LatticeView } from "../../figure/latticeView.ts";

const MEANINGS = ["neither", "equal", "opposite"];

/** The two sequences are equal exactly when N² ≡ 1 (mod M), and opposite when N² ≡ −1. Either makes M and N coprime. */
const agreements = byRows((x, y, out) => {
  out.fill(0);
  if (y < 1n) return;
  const square = y * y;
  const isSmall = square < 2 ** 53 && x > -(2 ** 52) && x < 2 ** 52;
  const [first, smallSquare] = [Number(x), Number(square)];
  for (let at = Math.max(0, Number(3n - x)); at < out.length; at++) {
    if (isSmall) {
      const remainder = smallSquare % (first + at);
      out[at] = remainder === 1 ? 1 : remainder === first + at - 1 ? 2 : 0;
    } else {
      const width = x + BigInt(at);
      const remainder = square % width;
      out[at] = remainder === 1n ? 1 : remainder === width - 1n ? 2 : 0;
    }
  }
});

export const agreement = defineKind({
  name: "agreement",
  title: "Agreement map",
  about:
    "The cell (M, N) lights up when the table's boundary sequence equals the sequence in order of touch, and in a second colour when the two are opposite. The points gather on rays and curves. Click one to open its table.",
  palette: "ember",
  parameters: windowParameters,
  plays: [{ way: "open", fact: "table", kind: "billiard" }],
  presets: { "agreement-map": { title: "Agreement map", scene: { cells: "300x300" } } },

  figure(options) {
    const view = new LatticeView(options, { width: 300, height: 300, endless: true });
    const layer = view.layer(agreements, [0, ink(options.palette, 0), ink(options.palette, 3)]);
    const describe = ([x, y]: bigint[], value: number): Facts =>
      x >= 1n && y >= 1n ? { table: { type: "table", width: x, height: y }, sequences: MEANINGS[value] } : {};
    return { ...view.figure([{ ...layer, isCostly: Math.abs(Number(view.y)) > 2 ** 26 }], agreements), describe };
  },

  info: () => ({ "value 1": "equal: N^2 = 1 (mod M)", "value 2": "opposite: N^2 = -1 (mod M)" }),
});
