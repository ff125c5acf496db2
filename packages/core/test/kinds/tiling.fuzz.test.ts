import fc from "fast-check";
import { SIMILAR } from "../../src/kinds/tiling/named.ts";
import { damaged, fuzz } from "../fuzzing.ts";
import { preset, wasm } from "../harness.ts";

const rules = fc.constantFrom(SIMILAR.chair, SIMILAR.pinwheel, SIMILAR.penrose);
fuzz(
  "rules of tilings",
  damaged(rules),
  (text) => wasm.render({ kind: "tiling", rules: text, size: 24, cells: 4 }),
  1 / 3,
);

const tables = fc.constantFrom(
  preset("twindragon-rim").maps,
  "from,to,a,b,c,d,e,f\nA,B,.5,0,0,.5,0,0\nB,A,.5,0,0,.5,1,0\nA,A,.3,0,0,.3,0,1",
);
fuzz("tables of several sets", damaged(tables), (maps) => wasm.render({ kind: "ifs", maps, size: 8 }), 1 / 3);
