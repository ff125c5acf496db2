import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { damaged, fuzz, number, soup } from "../fuzzing.ts";
import { fixtures, readScene, wasm } from "../harness.ts";

const folder = join(fixtures, "maps");
const tables = fc.constantFrom(
  ...readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8")),
  '[{"a": 0.5, "b": 0, "c": 0, "d": 0.5, "e": 1, "f": 0}]',
  "[([[.5, 0, 1], [0, .5, 0]], 1), ([[.5, 0, 0], [0, .5, 1]], 2)]",
  "f1(x,y) = (0.5x - 0.2y + 1, y/2), p = .4\nf2(x,y) = (x/3, (y+1)/2), p = .6",
  "x' = .5x + 1\ny' = .5y\nx' = x/2, y' = y/2 + 1",
  "matrix(.5,.2,-.3,.5,0,1)\nctx.transform(.5,0,0,.5,1,0);",
  ".5 0 0\n0 .5 0\n0 0 1\n\n.5 0 1\n0 .5 0\n0 0 1",
  "2\n.5 .5\n2 3\n.5 0 0\n.5 0 1\n2 3\n0 .5 0\n0 .5 1",
  "<table><tr><td>.5<td>0<td>0<td>.5<td>1<td>0</table>",
  "\\frac{1}{2} & 0 & 0 & .5 & 1 & 0 \\\\",
  "a = [.5, .5]\nb = [0, 0]\nc = [0, 0]\nd = [.5, .5]\ne = [0, 1]\nf = [0, 0]",
  "x {\n}",
  "a;0,5;0,5\nb;0;0\nc;0;0\nd;0,5;0,5\ne;0;1\nf;0;1",
);

fuzz("tables of maps, only read", damaged(tables), (text) => readScene(text));
fuzz("tables of maps, as files", damaged(tables), (text) => wasm.info(readScene(Buffer.from(text))));

fuzz("tables of maps, as the key", fc.oneof(damaged(tables), soup), (maps) => wasm.info({ kind: "ifs", maps }));

const rules = fc.constantFrom("X -> F[+X]-X\nF → FF", "(X: F+X|f), (F: GG)", "X=D\\30[@IQ3<1X]!/7.5MC4X; D=FD");
const dialect = fc.constantFrom("usual", "fractint");
fuzz(
  "rules",
  fc.record({
    rules: damaged(rules),
    axiom: damaged(fc.constant("FX")),
    dialect,
    level: fc.constantFrom(0, 3, "auto"),
  }),
  (scene) => wasm.render({ kind: "lsystem", ...scene, angle: 25, size: 16 }),
  1 / 2,
);

const files = fc.constantFrom(
  "{ prose }\na { ; note\nAngle 7\nAxiom FX\nx=@q2[+fx]|d\\12.5c3\nx=!x\n}\n",
  "axiom: X\nrules: X → F[+X]X\nangle: 25°\nlevel: 2",
);
fuzz(".l files and listings", damaged(files), (text) =>
  wasm.render({ ...readScene(Buffer.from(text)), level: 3, size: 16 }),
);

const factor = fc.oneof(number, damaged(fc.constantFrom("sqrt(2)", "1/pi", "phi-1/phi")));
fuzz(
  "holograms",
  fc.record({ scale: factor, shear: factor, stretch: factor, smooth: fc.boolean(), origin: fc.tuple(number, number) }),
  async (given) => {
    const scene = { kind: "hologram", ...given, cells: 4 };
    wasm.info(scene);
    await wasm.grid(scene);
  },
  1 / 2,
);
