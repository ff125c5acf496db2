import { expect, test } from "vitest";
import { lehmer } from "../definitions.ts";
import { encoded, pathsIn, range, sameBytes, sum, wasm } from "../harness.ts";

const RARE = ".5 .3 -.2 .5 1 0 .01; -.5 .2 -.5 -.2 1 1 1; .3 .2 .1 .3 1 0 1";

function systemWithARareMap(seed) {
  const random = lehmer(104_729 * seed + 7);
  const entry = (reach) => (reach * (2 * random() - 1)).toFixed(2);
  return [0.01, 1, 1]
    .map((weight) => [...range(4).map(() => entry(0.48)), entry(1), entry(1), weight].join(" "))
    .join("; ");
}

const SYSTEMS = [RARE, ...range(15).map(systemWithARareMap)];

test.each(SYSTEMS)("the fitted view holds all of %s", async (maps) => {
  const scene = { kind: "ifs", maps, size: 100 };
  // An SVG is cut at its edge, so a corner that was cropped lies on that.
  const corners = pathsIn(await encoded({ ...scene, level: 1 }, { format: "svg" })).flat(2);
  expect(Math.min(...corners)).toBeGreaterThan(0);
  expect(Math.max(...corners)).toBeLessThan(100);
  const { data } = await wasm.grid({ ...scene, points: 1e6 });
  const onRim = (_, at) => [at % 100, Math.floor(at / 100)].some((place) => place === 0 || place === 99);
  expect(sum(data)).toBe(1e6);
  expect(sum(data.filter(onRim))).toBeLessThan(1000);
});

test("a gesture starts from the view that is shown, and a saved view counts its zoom as before", async () => {
  const scene = { kind: "ifs", maps: RARE, level: 1, size: 100 };
  const still = wasm.move(scene, {});
  expect(Number(still.zoom)).toBeLessThan(1);
  expect(sameBytes((await wasm.render(still)).data, (await wasm.render(scene)).data)).toBe(true);
  expect(Number(wasm.frame(scene, 1e-9, "dive").zoom)).toBeCloseTo(Number(still.zoom), 5);
  expect(wasm.locate({ ...scene, center: "0,0", zoom: 2 }, 0, 0).at).toBe("-0.46391,0.46391");
});
