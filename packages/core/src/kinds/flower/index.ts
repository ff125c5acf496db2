import { defineKind } from "../../declare/kind.ts";
import { InputError } from "../../errors.ts";
import { systemFacts } from "../../numbers/diagnosis.ts";
import { counting, countingSteps, growth, growthSteps } from "./films.ts";
import { flatFigure } from "./flat.ts";
import { endlessFlower } from "./loop.ts";
import { neighboursFigure } from "./neighbours.ts";
import { flowerSystem, idleInFlower, parameters } from "./parameters.ts";
import { solidFigure } from "./solid.ts";

export const flower = defineKind({
  name: "flower",
  title: "Number flower",
  about:
    "Count with a matrix as the base and vectors as digits: every cell of the plane gets one numeral, and the short ones form a flower. Hover a cell to spell it, click two to add them, or edit the matrix.",
  palette: "ember",
  parameters,
  controls: { main: ["system", "level", "colour", "place", "palette"], idle: idleInFlower },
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
    neighbours: { title: "The twindragon's six neighbours", scene: { system: "twindragon", neighbours: true } },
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
    "quater-coral": {
      title: "Base 2i with other digits",
      scene: { matrix: "0,-2; 2,0", digits: "0,0; 1,0; 0,1; -1,-1", level: 12, colour: "digit", place: 10 },
    },
    "ternary-lace": {
      title: "Balanced ternary in the plane",
      scene: {
        matrix: "3,0; 0,3",
        digits: "0,0; 1,0; 0,1; -1,0; 0,-1; 2,2; -2,2; -2,-2; 2,-2",
        level: 6,
        colour: "digit",
        place: 4,
        palette: "orchid",
      },
    },
    "far-wallflower": { title: "Wallflowers, 10³⁰ cells across", scene: { cells: "1e30", palette: "orchid" } },
    "far-dragons": {
      title: "The cells that base 1 + i reaches",
      scene: { matrix: "1,-1; 1,1", digits: "0,0; 1,0", cells: "1e12" },
    },
    "far-dust": {
      title: "Dust of 5⁴⁰ cells",
      scene: { matrix: "3,1; -1,3", level: 40, colour: "digit", place: 38, palette: "lagoon" },
    },
    "far-patchwork": {
      title: "Nine digits for ten classes",
      scene: {
        matrix: "3,1; -1,3",
        digits: "0,0; 1,0; 0,1; -1,0; 0,-1; 1,1; -1,1; -1,-1; 1,-1",
        level: 40,
        colour: "digit",
        place: 38,
      },
    },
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
    if (options.neighbours) return neighboursFigure(system, options, context);
    return system.dimension === 3 ? solidFigure(system, options) : flatFigure(system, options, context);
  },

  info: (options) => systemFacts(flowerSystem(options)),

  endless: endlessFlower,
  animations: { growth, counting },
  steps: { growth: growthSteps, counting: countingSteps },
});
