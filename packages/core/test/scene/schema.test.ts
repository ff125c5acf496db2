import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { encoded, listKinds, presets } from "../harness.ts";

test("the JSON Schema accepts every preset and default, and no unknown key", () => {
  const defaults = listKinds().map(({ name, parameters }) => ({
    kind: name,
    ...Object.fromEntries(parameters.map((own) => [own.key, own.default])),
  }));
  expect(
    [...presets.map(({ scene }) => scene), ...defaults].filter((scene) => !validate(JSON.parse(JSON.stringify(scene)))),
  ).toEqual([]);
  expect([validate({ kind: "chaos", table: "2x1" }), validate({ kind: "billiard", style: "dots" })]).toEqual([
    false,
    false,
  ]);
});

const validate = new Ajv().compile(
  JSON.parse(readFileSync(new URL("../../dist/scene.schema.json", import.meta.url), "utf8")),
);
const written = async (scene) => JSON.parse(await encoded(scene, { format: "json" }));

test.each(listKinds())(
  "every key of $name may be null, and what is written validates",
  async ({ name, parameters }) => {
    expect(
      validate({ kind: name, version: null, ...Object.fromEntries(parameters.map(({ key }) => [key, null])) }),
    ).toBe(true);
    const oddly = parameters.flatMap(({ key, control, default: fallback }) => {
      if (control.type === "toggle") return [[key, 0]];
      return control.type === "choice" && fallback ? [[key, ` ${fallback.toUpperCase().replaceAll("-", "_")}`]] : [];
    });
    const scene = { kind: name, ...Object.fromEntries(oddly) };
    expect([validate(scene), validate(await written(scene))]).toEqual([true, true]);
  },
);

test("a choice is written by its proper name", async () => {
  expect(await written({ kind: "Chaos", color: "Density", vertices: 5, restriction: "No neighbor" })).toEqual({
    version: 1,
    kind: "chaos",
    colour: "density",
    vertices: 5,
    restriction: "no-neighbour",
  });
});
