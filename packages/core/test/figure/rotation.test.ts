import { expect, test } from "vitest";
import { preset, range, sum, wasm } from "../harness.ts";

const SIDE = 120;
/** The mean green of a square of pixels about a point, which is measured from the middle with y upward. */
function greenAt({ data }, x, y) {
  const [left, top] = [Math.round(SIDE / 2 + x - 6), Math.round(SIDE / 2 - y - 6)];
  return sum(range(144).map((at) => data[4 * ((top + Math.floor(at / 12)) * SIDE + left + (at % 12)) + 1])) / 144;
}

const SCENES = {
  "a polygon's game": { kind: "chaos", zoom: 1.1 },
  "a restricted game": { kind: "chaos", vertices: 4, ratio: 0.5, restriction: "no-repeat", zoom: 1.1 },
  "a limit": { ...preset("fern"), zoom: 1.1 },
  "a stage": { kind: "chaos", level: 3, zoom: 1.1 },
  "a deep game": { kind: "chaos", center: "0,1", zoom: "1e40" },
  "a curve": { ...preset("dragon-curve"), zoom: 1.1 },
  "a one-map": { kind: "onemap", zoom: 1.1 },
  "a flower": { kind: "flower", level: 3, origin: "-15,15", cells: 31 },
  "a far flower": { kind: "flower", cells: "1e20" },
};

test.each(Object.keys(SCENES).flatMap((name) => [90, 37].map((degrees) => [name, degrees])))(
  "%s turns anticlockwise by %d degrees",
  async (name, rotation) => {
    const upright = await wasm.render({ ...SCENES[name], size: SIDE });
    const turned = await wasm.render({ ...SCENES[name], size: SIDE, rotation });
    const places = range(81).map((at) => [9 * (at % 9) - 36, 9 * Math.floor(at / 9) - 36]);
    const gapAt = (degrees) => {
      const [cosine, sine] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
      const gaps = places.map(
        ([x, y]) => greenAt(upright, x, y) - greenAt(turned, x * cosine - y * sine, x * sine + y * cosine),
      );
      return sum(gaps.map(Math.abs));
    };
    expect(gapAt(rotation)).toBeLessThan(gapAt(rotation + 45) / 2);
  },
);
