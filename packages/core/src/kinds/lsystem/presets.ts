import type { Settings } from "../../settings.ts";

/**
 * Penrose's rhombs, each cut into two isosceles triangles. A and B are the two hands of half a thick rhomb, and C and D
 * those of half a thin one. Each starts at its apex and heads along a leg, and the two F before it draw its legs, until
 * the next level erases them. A move grows by 2 cos 36° = φ at each level, as the triangles do.
 */
const PENROSE = [
  "A=[++f[++[F][+++F]A]----[F][-F]Df|[F][---F]B]",
  "B=[--f[--[F][---F]B]++++[F][+F]Cf|[F][+++F]A]",
  "C=[f++[F][+++F]Af|[F][+F]C]",
  "D=[f--[F][---F]Bf|[F][-F]D]",
  "f=+f--f+",
  "F=",
].join("; ");

export const PRESETS: Record<string, { title: string; scene: Settings }> = {
  "koch-snowflake": {
    title: "Koch snowflake",
    scene: { axiom: "F--F--F", rules: "F=F+F--F+F", angle: 60, level: 5, palette: "indigo" },
  },
  "dragon-curve": {
    title: "Dragon curve",
    scene: {
      axiom: "F",
      rules: "F=F+G; G=F-G",
      angle: 90,
      heading: 90,
      level: 13,
      colouring: "distance",
      palette: "ember",
    },
  },
  hilbert: {
    title: "Hilbert curve",
    scene: { axiom: "A", rules: "A=+BF-AFA-FB+; B=-AF+BFB+FA-", angle: 90, level: 5, colouring: "distance" },
  },
  peano: {
    title: "Peano curve",
    scene: {
      axiom: "L",
      rules: "L=LFRFL+F+RFLFR-F-LFRFL; R=RFLFR-F-LFRFL+F+RFLFR",
      angle: 90,
      level: 3,
      palette: "paper",
    },
  },
  flowsnake: {
    title: "Gosper's flowsnake",
    scene: {
      axiom: "F",
      rules: "F=F-G--G+F++FF+G-; G=+F-GG--G-F++F+G",
      angle: 60,
      level: 4,
      colouring: "distance",
      palette: "orchid",
    },
  },
  arrowhead: {
    title: "Sierpinski arrowhead",
    scene: { axiom: "F", rules: "F=+G-F-G+; G=-F+G+F-", angle: 60, level: 7, colouring: "distance", palette: "ember" },
  },
  "levy-curve": {
    title: "Lévy C curve",
    scene: { axiom: "F", rules: "F=+F--F+", angle: 45, level: 14, colouring: "distance" },
  },
  terdragon: {
    title: "Six terdragons",
    scene: {
      axiom: "[F]+[F]+[F]+[F]+[F]+[F]",
      rules: "F=F++F--F",
      angle: 60,
      level: 6,
      colouring: "distance",
      palette: "orchid",
    },
  },
  "cesaro-square": {
    title: "Cesàro's torn square",
    scene: { dialect: "fractint", axiom: "D\\90D\\90D\\90D", rules: "D=D\\85D/170D\\85D", level: 5, palette: "paper" },
  },
  penrose: {
    title: "Penrose rhombs",
    scene: { axiom: "CD++CD++CD++CD++CD", rules: PENROSE, angle: 36, level: 5, palette: "indigo" },
  },
  weed: {
    title: "Weed",
    scene: {
      axiom: "X",
      rules: "X=F+[[X]-X]-F[-FX]+X; F=FF",
      angle: 25,
      heading: 70,
      level: 6,
      colouring: "depth",
      taper: 0.8,
      palette: "meadow",
    },
  },
  shrub: {
    title: "Shrub",
    scene: {
      axiom: "F",
      rules: "F=FF[++F-F][--F+F+F]-[F+F]+",
      angle: 21,
      heading: 90,
      level: 4,
      colouring: "depth",
      taper: 0.75,
      palette: "meadow",
    },
  },
  canopy: {
    title: "Canopy",
    scene: {
      dialect: "fractint",
      axiom: "X",
      rules: "X=D[\\28@.74X][/19@.8X]",
      heading: 90,
      level: 13,
      colouring: "depth",
      taper: 0.8,
      palette: "ember",
    },
  },
};
