import fc from "fast-check";
import { damaged, fuzz } from "../fuzzing.ts";
import { readScene, wasm } from "../harness.ts";
import { LISTINGS } from "../listings.ts";

const rules = fc.constantFrom(
  "#define R 1.4\nA(s) : s>.1 && s<9 -> !(s)F(s)[&(30)A(s/R)]/(ran(90))A(s^2/R)",
  "A(s) (.4) -> F[+A(s)]; A(s) (.6) -> '{.+f.-f.}$F%A(s)",
  "#ignore: +-\nA(s) < F > * -> A(s+1)F[-F]; F -> F+F",
);
fuzz(
  "rules of plants",
  fc.record({ rules: damaged(rules), axiom: damaged(fc.constant("A(1)F")) }),
  (scene) => wasm.render({ kind: "lsystem", dialect: "abop", ...scene, level: 3, size: 16 }),
  1 / 2,
);

fuzz("listings", damaged(fc.constantFrom(...Object.values(LISTINGS))), (text) =>
  wasm.info({ ...readScene(text), level: 2 }),
);
