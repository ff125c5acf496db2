import { source } from "../../declare/common.ts";
import { isClose } from "../../declare/controls.ts";
import { defineKind } from "../../declare/kind.ts";
import { choice, optional } from "../../declare/parameter.ts";
import { pullBackSteps, pulledBack } from "../../declare/pullBack.ts";
import { contrast, windowParameters } from "../../declare/window.ts";
import { inField } from "../../errors.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import { twoSided } from "../../sequences/sequence.ts";
import { describeBits } from "../../sequences/source.ts";
import { filled } from "./cells.ts";
import { landscapeLayer } from "./landscape.ts";
import { fillLayer } from "./layer.ts";
import { rangeOf } from "./pullBack.ts";

const viewOf = (options: WindowValues): LatticeView =>
  new LatticeView(options, { width: 200, height: 200, endless: true });

export const fill = defineKind({
  name: "fill",
  title: "Filled sequence",
  about:
    "Walk up for each 1 and down for each 0, once across and once down, and colour each cell by the sum of the two heights. Irrational slopes give nested islands. Try floor:pi, your name as text, or a second source for the rows.",
  palette: "ember",
  parameters: {
    bits: source("the sequence", "floor:sqrt(2)"),
    rowBits: optional(source("another sequence for the rows")),
    colour: choice("two colours for the cells, or the sum of the heights as a landscape", ["cell", "height"]),
    contrast,
    ...windowParameters,
  },
  controls: {
    main: ["bits", "colour", "contrast", "palette"],
    idle: ({ colour }, figure) => ({ contrast: colour === "cell" && isClose(figure) }),
    colours: ({ colour, palette }) => (colour === "cell" ? palette.bits : palette.ramp),
  },
  plays: [
    { way: "flip", key: "bits" },
    { way: "flip", key: "rowBits" },
  ],
  presets: {
    "root-two-fill": { title: "Root-two islands", scene: { bits: "floor:sqrt(2)" } },
    "golden-fill": { title: "Golden islands", scene: { bits: "floor:2/phi", palette: "meadow" } },
    "thue-morse-fill": { title: "Thue–Morse quilt", scene: { bits: "thue-morse", cells: "64x64", palette: "paper" } },
    "far-islands": { title: "Islands from 10^30 cells away", scene: { bits: "floor:sqrt(2)", cells: "1e30" } },
    "root-two-landscape": {
      title: "Root-two landscape",
      scene: { bits: "floor:sqrt(2)", colour: "height", cells: "1e12", palette: "lagoon" },
    },
    "pi-landscape": { title: "Hills of π", scene: { bits: "floor:pi", colour: "height", cells: "680" } },
  },

  figure(options, context) {
    const { palette, contrast } = options;
    const view = viewOf(options);
    const columns = twoSided(options.bits);
    const rows = options.rowBits ? twoSided(options.rowBits) : columns;
    const { layer, notes } =
      options.colour === "height"
        ? inField("colour", () => landscapeLayer({ columns, rows }, view, palette.ramp, contrast))
        : fillLayer({ columns, rows }, view, { colours: palette.bits, contrast }, context);
    return view.figure([layer], filled(columns, rows), notes, context);
  },

  info: ({ bits }) => ({ bits: describeBits(bits) }),

  animations: { "pull-back": (options, time, context) => pulledBack(viewOf(options), time, rangeOf(options, context)) },
  steps: { "pull-back": (options, context) => pullBackSteps(rangeOf(options, context)) },
});
