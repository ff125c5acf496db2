import fc from "fast-check";
import { expect } from "vitest";
import { chunkOf, SIGNATURE } from "../../src/encode/chunks.ts";
import { damaged, fuzz, NUMBERS, number, soup } from "../fuzzing.ts";
import { bits, encoded, js, listKinds, presets, readScene, sameBytes, sceneLink, wasm } from "../harness.ts";

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { depthSize: "medium", maxDepth: 6 },
    fc.oneof(number, fc.constantFrom("pi", "e", "phi")),
    tie("expression").map((inner) => `sqrt(${inner})`),
    fc.tuple(tie("expression"), fc.constantFrom(..."+-*/^"), tie("expression")).map((parts) => `(${parts.join("")})`),
  ),
}));

const SOURCES = ["floor:sqrt(2)", "billiard:21x13", "thue-morse", "onemap:0110:5", "text:Café", "random:1", "0100110"];
const source = fc.constantFrom(...SOURCES);
const scene = fc.constantFrom(...presets.map((preset) => preset.scene));
const check = (input, entry) => wasm.info({ ...readScene(input, { entry }) });

fuzz("expressions", fc.oneof(expression, damaged(expression), soup), (text) =>
  bits(`floor:${text}`, { from: "1e40", count: 8 }),
);

fuzz("sources", fc.tuple(damaged(source), number), ([text, from]) => bits(text, { from, count: 8 }));

fuzz("scene files", damaged(scene.map((saved) => JSON.stringify(saved, null, 1))), (text) => check(Buffer.from(text)));

fuzz("links", damaged(scene.map(sceneLink)), check);

const IFS = "a { ; note\n.5 0 0 .5 0 0 .3\n.5 .1 0 .5 1 0 .7 }\nb (3D) {\n.5 0 0 0 .5 0 0 0 .5 0 1 0 1\n}\n";
fuzz(".ifs files", fc.tuple(damaged(fc.constant(IFS)), fc.constantFrom("a", "b")), ([text, entry]) =>
  wasm.render({ ...readScene(Buffer.from(text, "latin1"), { entry }), size: 16 }),
);

const pictures = await Promise.all(
  [4, 900].map((length) => encoded({ kind: "fill", bits: "011".repeat(length), size: 4 })),
);
const picture = fc.constantFrom(...pictures.map((png) => png.toString("latin1")));
const chunkText = picture.map((png) => png.slice(41, png.indexOf("IDAT") - 8));
fuzz(
  "PNG chunks",
  fc.oneof(
    damaged(picture).map((text) => Buffer.from(text, "latin1")),
    // With a true checksum, damage gets as far as the inflater.
    fc
      .tuple(fc.constantFrom("iTXt", "zTXt", "tEXt"), damaged(chunkText))
      .map(([type, text]) => Buffer.concat([SIGNATURE, chunkOf(type, Buffer.from(text, "latin1"))])),
  ),
  check,
);

function valuesFor({ key, control }) {
  const pair = (separator) => fc.tuple(number, number).map((parts) => parts.join(separator));
  if (key === "points" || key === "steps") return fc.constantFrom(0, 1, 5, 20_000);
  if ("choices" in control) return fc.constantFrom(...control.choices);
  if (["origin", "center", "direction", "highlight", "forbid"].includes(key)) return pair(",");
  const small = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 2, maxLength: 2 });
  const byType = {
    toggle: fc.boolean(),
    bits: source,
    table: pair("x"),
    sides: pair("x"),
    matrix: fc.tuple(small, small),
    colour: fc.constantFrom("red", "transparent", "#1238"),
  };
  return byType[control.type] ?? fc.constantFrom(...NUMBERS, ...(control.suggestions ?? []));
}

const anyScene = fc.oneof(
  ...listKinds().map(({ name, parameters }) =>
    fc
      .array(fc.oneof(...parameters.map((parameter) => valuesFor(parameter).map((value) => [parameter.key, value]))), {
        maxLength: 4,
      })
      .map((entries) => ({ kind: name, ...Object.fromEntries(entries), size: "40x30" })),
  ),
);

fuzz(
  "whole scenes, drawn on both backends and then moved",
  anyScene,
  async (given) => {
    expect(sameBytes((await wasm.render(given)).data, (await js.render(given)).data)).toBe(true);
    wasm.locate(given, 3, 4);
    const moved = wasm.move(given, { x: 5, y: -3, zoom: 1.5 });
    // A view that a gesture made must itself be a good scene, unless it has become too large for an overlay.
    if (!moved.highlight && !moved.chart) expect(() => wasm.locate(moved, 0, 0)).not.toThrow();
  },
  1 / 3,
);
