import fc from "fast-check";
import { damaged, fuzz, number, soup } from "../fuzzing.ts";
import { encoded } from "../harness.ts";

const unit = fc.constantFrom("", "mm", " cm", "in", '"', "pt", "px", "%", "m", "s", "k", "p");
const length = fc.tuple(number, unit).map((parts) => parts.join(""));
const typed = fc.oneof(length, damaged(length), soup);
const sides = fc.oneof(
  typed,
  fc.tuple(typed, typed).map((parts) => parts.join("x")),
);

async function requireNumbers(scene, options) {
  const svg = String(await encoded(scene, { format: "svg", ...options })).replace(/<metadata.*/, "");
  if (/NaN|Infinity|undefined/.test(svg)) throw new Error(svg);
}

const STITCHES = { kind: "stitch", cells: 3, filled: true };

fuzz("margins", typed, (margin) => requireNumbers({ ...STITCHES, paper: "a6", margin }));

fuzz("stroke widths", typed, (strokeWidth) => requireNumbers({ ...STITCHES, strokeWidth }));

fuzz("papers", sides, (paper) => requireNumbers({ ...STITCHES, paper }, { outline: true }));

fuzz("outline widths", typed, (outlineWidth) => requireNumbers(STITCHES, { outlineWidth }));

fuzz("sizes", sides, (size) => requireNumbers({ ...STITCHES, size }));

fuzz("the size of a model", typed, (modelSize) =>
  encoded({ kind: "flower", system: "cubeflower", level: 1 }, { format: "stl", modelSize }),
);

for (const key of ["fps", "hold"]) {
  const film = (value) => encoded({ kind: "contour", level: 1, size: 4 }, { format: "gif", frames: 2, [key]: value });
  fuzz(`the ${key} of a film`, typed, film, 1 / 3);
}
