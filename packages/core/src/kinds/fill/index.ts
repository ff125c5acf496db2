import { source } from "../../declare/common.ts";
import { defineKind } from "../../declare/kind.ts";
import { optional } from "../../declare/parameter.ts";
import { windowParameters } from "../../declare/window.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import { twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { filled } from "./heights.ts";

export const fill = defineKind({
  name: "fill",
  title: "Filled sequence",
  about:
    "Walk up for each 1 and down for each 0, once across and once down, and colour each cell by the sum of the two heights. Irrational slopes give nested islands. Try floor:pi, your name as text, or a second source for the rows.",
  palette: "ember",
  parameters: {
    bits: source("the sequence", "floor:sqrt(2)"),
    rowBits: optional(source("another sequence for the rows")),
    ...windowParameters,
  },
  plays: [
    { way: "flip", key: "bits" },
    { way: "flip", key: "rowBits" },
  ],
  presets: {
    "root-two-fill": { title: "Root-two islands", scene: { bits: "floor:sqrt(2)" } },
    "golden-fill": { title: "Golden islands", scene: { bits: "floor:2/phi", palette: "meadow" } },
    "thue-morse-fill": { title: "Thue–Morse quilt", scene: { bits: "thue-morse", cells: "64x64", palette: "paper" } },
  },

  figure(options) {
    const view = new LatticeView(options, { width: 200, height: 200, endless: true });
    const cells = filled(twoSided(options.bits), twoSided(options.rowBits ?? options.bits));
    return view.figure([view.layer(cells, options.palette.bits)], cells);
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),
});
