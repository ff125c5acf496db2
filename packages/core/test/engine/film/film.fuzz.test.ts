import fc from "fast-check";
import { damaged, fuzz, number, soup } from "../../fuzzing.ts";
import { encoded, readScene, wasm } from "../../harness.ts";

const FILM = { kind: "onemap", size: 4, stops: "#kind=onemap&zoom=20&rotation=30 #kind=fill&cells=3" };

const gif = (await encoded(FILM, { format: "gif", frames: 2 })).toString("latin1");
fuzz("scenes in films", damaged(fc.constant(gif)), (text) => readScene(Buffer.from(text, "latin1")));

fuzz("stops", damaged(fc.constant(FILM.stops)), (stops) => wasm.frames({ ...FILM, stops }, { frames: 4 }), 1 / 3);

fuzz(
  "fades",
  damaged(fc.constant("0.5 #kind=fill&cells=3")),
  (fade) => wasm.render({ kind: "fill", size: 4, fade }),
  1 / 3,
);

for (const key of ["seconds", "rotation"])
  fuzz(`the ${key} of a scene`, fc.oneof(number, soup), (value) => wasm.frame({ ...FILM, [key]: value }, 0.3), 1 / 3);
