import { along, type Colour } from "../../colour/colour.ts";
import type { Palette } from "../../colour/palettes.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { custom, type Parameter, smooth, toggle } from "../../declare/parameter.ts";
import { windowParameters } from "../../declare/window.ts";
import { inField } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import { abs } from "../../exact/integers.ts";
import { approximate, type Real } from "../../exact/real.ts";
import type { Facts } from "../../facts.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import { BRIGHTEST, hologramCells, hologramProbe } from "./cells.ts";
import { Surface } from "./surface.ts";

/** A number, with the text that gave it. */
export interface Expression {
  text: string;
  value: Real;
}

const expression = (help: string, fallback: string, suggestions: string[]): Parameter<Expression> =>
  smooth(
    custom(help, fallback, (text) => ({ text, value: parseExpression(text) }), { type: "text", suggestions }),
    ({ value }) => approximate(value, 64).toNumber(),
  );

const parameters = {
  scale: expression("how fast the surface rises; any expression", "1/180", ["1/180", "1/7", "sqrt(2)", "1/phi", "pi"]),
  shear: expression("the factor of xy", "0", ["0", "1", "3"]),
  stretch: expression("the factor of y²; -1 gives a saddle", "1", ["1", "-1", "2"]),
  smooth: toggle("shade by (1 + sin πz) / 2, in place of two colours"),
  ...windowParameters,
};

const HOME_CELLS = 450;

/** Unless it is moved, a window of any number of cells has the true rings in its middle. */
function viewOf(options: WindowValues): LatticeView {
  const home = { width: HOME_CELLS, height: HOME_CELLS, endless: true };
  // Without `cells` the window takes the picture's shape, which decides where its middle is.
  const { frame, scale } = new LatticeView(options, home);
  const { width, height } = options.cells ?? {
    width: Math.round(frame.width / scale),
    height: Math.round(frame.height / scale),
  };
  const startOf = (side: number): number => -Math.floor(side / 2);
  return new LatticeView(options, { ...home, left: startOf(width), top: startOf(height) });
}

const surfaceOf = ({ scale, shear, stretch }: Options<typeof parameters>): Surface =>
  inField("scale", () => new Surface(scale.value, shear.value, stretch.value));

/** More than |x| + |y| of any cell in the picture, whose sides may reach past the window's. */
const reachOf = ({ x, y, width, height, scale }: LatticeView): bigint =>
  abs(x) + abs(y) + 2n * BigInt(Math.ceil((width + height) / scale));

const shadesOf = ({ ramp }: Palette): Colour[] =>
  Array.from({ length: BRIGHTEST + 1 }, (_, shade) => along(ramp, shade / BRIGHTEST));

/** The animation's times are rounded to this many parts, so that its scenes stay short. */
const TIME_PARTS = 10_000;
const SCALE_STEPS = 20;

/** At a scale of 0 nothing is seen, so the animation starts one step in. */
const shareAt = (time: number): number => (1 + time * (SCALE_STEPS - 1)) / SCALE_STEPS;

export const hologram = defineKind({
  name: "hologram",
  title: "Hologram",
  about:
    "Colour each cell by whether the height of a bowl above it is even or odd. There is only one true set of rings, round the origin: all the others are its aliases on the lattice. Try the scale sqrt(2), or a stretch of -1.",
  palette: "lagoon",
  parameters,
  controls: {
    main: ["scale", "stretch", "smooth", "palette"],
    colours: ({ smooth: isSmooth, palette }) => (isSmooth ? palette.ramp : palette.bits),
  },
  presets: {
    "zone-plate": { title: "Zone plate", scene: { smooth: true } },
    brocade: {
      title: "Brocade",
      scene: { scale: "2/3+pi/2000", origin: "-150,-150", cells: "300x300", palette: "ember" },
    },
    "saddle-hologram": { title: "Saddle", scene: { scale: "1/200", stretch: -1, palette: "paper" } },
    "woven-hologram": {
      title: "Woven hologram",
      scene: { scale: "1/2+1/500", shear: 1, smooth: true, palette: "orchid" },
    },
  },

  figure(options, context) {
    const view = viewOf(options);
    const surface = surfaceOf(options);
    const cells = hologramCells(surface, options.smooth);
    const probe = hologramProbe(surface, options.smooth, reachOf(view));
    const colours = options.smooth ? shadesOf(options.palette) : options.palette.bits;
    return view.figure([{ ...view.layer(cells, colours), probe }], cells, [], context);
  },

  info(options): Facts {
    const { rings, period } = surfaceOf(options);
    return { rings, period: period ? { type: "point", coordinates: period } : "none" };
  },

  animations: {
    scale: ({ scale }, time) => ({
      scale: time === 1 ? scale.text : `(${scale.text})*${Math.round(shareAt(time) * TIME_PARTS) / TIME_PARTS}`,
    }),
  },
  steps: {
    scale: () =>
      Array.from({ length: SCALE_STEPS }, (_, step) => ({
        time: step / (SCALE_STEPS - 1),
        name: `${(100 * (step + 1)) / SCALE_STEPS}% of the scale`,
      })),
  },
});
