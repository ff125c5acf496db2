// Tables that are too regular to be written out.
import type { Settings } from "../../settings.ts";

/** The twenty small cubes of which at most one coordinate is the middle one. */
export const MENGER = [-2, 0, 2]
  .flatMap((x) => [-2, 0, 2].flatMap((y) => [-2, 0, 2].map((z) => [x, y, z])))
  .filter((shift) => shift.filter((part) => part === 0).length < 2)
  .map((shift) => `1/3 0 0 0 1/3 0 0 0 1/3 ${shift.join(" ")}`)
  .join("; ");

/** Maps z → (real + i·imaginary)·z + shift, each given as its sets and its shift. */
const byOneFactor = (real: string, imaginary: string, maps: string): string =>
  maps
    .split("; ")
    .map((map) => map.replace(" ", ` ${real} -${imaginary} ${imaginary} ${real} `))
    .join("; ");

const THIRD = { left: "1/6 -sqrt(3)/6 sqrt(3)/6 1/6", right: "1/6 sqrt(3)/6 -sqrt(3)/6 1/6" };

export const PRESETS_OF_SETS: Record<string, { title: string; scene: Settings }> = {
  rauzy: {
    title: "Rauzy fractal",
    scene: {
      // A complex root of x³ = x² + x + 1.
      maps: byOneFactor(
        "-.419643377607080566275926282327",
        ".606290729207199369259342197028",
        "A->A 0 0; B->A 0 0; C->A 0 0; A->B 1 0; B->C 1 0",
      ),
      points: "infinite",
      colour: "vertex",
      palette: "ember",
    },
  },
  hokkaido: {
    title: "Hokkaido tile",
    scene: {
      // A complex root of x³ = x + 1.
      maps: byOneFactor(
        "-.662358978622373012980454427239",
        ".562279512062301243899182144909",
        "A->A 0 0; E->A 0 0; A->B 1 0; B->C 0 0; C->D 0 0; D->E 0 0",
      ),
      points: "infinite",
      colour: "vertex",
      palette: "lagoon",
    },
  },
  "twindragon-rim": {
    title: "The twindragon's rim, in six sets",
    scene: {
      maps: byOneFactor(
        "-.5",
        ".5",
        "C->A 0 0; D->B 1 0; F->C 0 0; D->C 0 0; F->C 1 0; E->D 0 0; C->D 1 0; E->D 1 0; B->E 0 0; A->F 1 0",
      ),
      points: "infinite",
      colour: "vertex",
      gamma: 2.5,
      palette: "orchid",
    },
  },
  "koch-gaskets": {
    title: "Koch's curve, filled with gaskets",
    scene: {
      maps: `K->K 1/3 0 0 1/3 0 0; K->K ${THIRD.left} 1/3 0; K->K ${THIRD.right} 1/2 sqrt(3)/6; K->K 1/3 0 0 1/3 2/3 0; T->K 1/3 0 0 -1/3 1/3 0; T->T 1/2 0 0 1/2 0 0; T->T 1/2 0 0 1/2 1/2 0; T->T 1/2 0 0 1/2 1/4 -sqrt(3)/4`,
      points: "infinite",
      colour: "vertex",
      gamma: 2.5,
      palette: "indigo",
    },
  },
};
