import { defineKind } from "../../declare/kind.ts";
import { InputError } from "../../errors.ts";
import { systemFacts } from "../../numbers/diagnosis.ts";
import type { Settings } from "../../settings.ts";
import { flatFigure, flatView } from "./flat.ts";
import { numeralsOf } from "./numerals.ts";
import { type FlowerOptions, flowerSystem, parameters } from "./parameters.ts";
import { solidFigure } from "./solid.ts";

/** The level to end on, and the keys that hold the view still meanwhile. */
function finale(options: FlowerOptions, mostCells: number): { level: number; digits: number; view: Settings } {
  const system = flowerSystem(options);
  const numerals = numeralsOf(system, options);
  const digits = system.digits.length;
  const level = Math.min(numerals.level ?? 8, Math.floor(Math.log(mostCells) / Math.log(digits)));
  if (system.dimension > 2) return { level, digits, view: {} };
  const view = flatView(system, { ...numerals, level: options.cells ? undefined : level }, options);
  return { level, digits, view: view.move({ x: 0, y: 0, zoom: 1 }) };
}

export const flower = defineKind({
  name: "flower",
  title: "Number flower",
  about:
    "Count with a matrix as the base and vectors as digits: every cell of the plane gets one numeral, and the short ones form a flower. Hover a cell to spell it, click two to add them, or edit the matrix.",
  palette: "ember",
  parameters,
  plays: [{ way: "add" }],
  presets: {
    wallflower: { title: "Wallflower", scene: { level: 6 } },
    petals: { title: "Wallflower petals", scene: { level: 7, colour: "petal", palette: "orchid" } },
    numerals: {
      title: "Wallflower numerals",
      scene: { level: 3, labels: "numerals", chain: "231", palette: "lagoon" },
    },
    multiples: { title: "Multiples of five", scene: { level: 5, residue: "5", colour: "petal" } },
    tiling: {
      title: "The plane in wallflowers",
      scene: { colour: "digit", place: 3, copies: 3, cells: "101x101", palette: "lagoon" },
    },
    "paper-flower": { title: "The paper variant", scene: { system: "paper", palette: "paper" } },
    flake: { title: "Base 2 − i", scene: { system: "flake", level: 6, palette: "lagoon" } },
    gosper: {
      title: "Gosper island",
      scene: { system: "gosper", level: 4, colour: "digit", place: 2, palette: "meadow" },
    },
    twindragon: { title: "Twindragon", scene: { system: "twindragon", level: 16, palette: "orchid" } },
    quater: { title: "Base 2i", scene: { system: "quater", level: 6 } },
    ternary: { title: "Balanced ternary", scene: { system: "ternary", level: 3, labels: "numerals" } },
    overlaps: { title: "Overlapping copies", scene: { matrix: "2,0; 0,2", level: 5, colour: "overlap" } },
    gaps: { title: "Copies with gaps", scene: { matrix: "2,1; -2,2", level: 5, palette: "lagoon" } },
    cubeflower: { title: "Cubeflower", scene: { system: "cubeflower", level: 4, colour: "petal" } },
    "patched-cubeflower": {
      title: "Patched cubeflower",
      scene: { system: "cubeflower", level: 2, patched: true, colour: "petal", palette: "lagoon" },
    },
  },

  figure(options, context) {
    const system = flowerSystem(options);
    if (system.dimension > 3)
      throw new InputError("matrix", "flowers are drawn in 1 to 3 dimensions. For 4, use the kind orthotope.");
    const numerals = numeralsOf(system, options);
    return system.dimension === 3
      ? solidFigure(system, numerals, options)
      : flatFigure(system, numerals, options, context);
  },

  info: (options) => systemFacts(flowerSystem(options)),

  animations: {
    growth(options, time) {
      const { level, view } = finale(options, Infinity);
      return { ...view, level: Math.min(level, Math.floor(time * (level + 1))) };
    },
    counting(options, time) {
      const { level, digits, view } = finale(options, 700);
      const total = digits ** level;
      return { ...view, level, count: Math.round(Math.max(total ** time, 1 + Math.min(total - 1, 60) * time)) };
    },
  },
});
