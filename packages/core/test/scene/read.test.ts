import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { chunkOf, SIGNATURE } from "../../src/encode/chunks.ts";
import { compress, inflate } from "../../src/zlib/browser.ts";
import { encoded, InputError, readScene, sceneLink, sceneName, wasm } from "../harness.ts";

const SAVED =
  '// my table\r\n{\r\n  "Kind": "Billiard", /* golden */\r\n  "TABLE": "21×13",\r\n  "stroke-width": 2,\r\n}\r\n';

test.each([
  ["UTF-8", Buffer.from(SAVED)],
  ["a byte-order mark", Buffer.from(`\ufeff${SAVED}`)],
  ["UTF-16", Buffer.from(`\ufeff${SAVED}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(SAVED, "utf16le").swap16()],
])("a scene file in %s is read, with comments, trailing commas and any letter case", (_, bytes) => {
  expect(readScene(bytes)).toEqual({ version: 1, kind: "billiard", table: "21×13", strokeWidth: 2 });
});

test.each([["1e9"], ["1_000_000_000"], ["1000M"], ["1G"], ["1,000,000,000"], ["10^9"], [1e9], [10n ** 9n]])(
  "%s is a billion",
  (side) => {
    expect(wasm.info({ kind: "billiard", table: [side, 1] })["path length"]).toBe("1000000000");
  },
);

test.each([
  ['{"kind": "chaos", "points": "1,500"}', /points: .*ambiguous/],
  ['{"kind": "chaos", "points": "1.500"}', /points: .*ambiguous/],
  ['{"kind": "chaos", "vertexes": 5}', /vertexes: unknown key.*Did you mean "vertices"/],
  ['{"kind": "chaos", "seed": 12345678901234567890}', /seed: .*too long.*string/],
  ['{"kind": "chaos", "version": 2, "future": 1}', /version: .*newer.*Upgrade/],
  ['{"kind": "chaos", "seed": 1, "Seed": 2}', /seed: .*twice/],
  ['{"kind": "choas"}', /kind: .*Did you mean "chaos"/],
  ['{\n"kind": "chaos"\n"seed": 1}', /line 3: comma expected/],
  ['{"kind": "chaos", "__proto__": {"seed": 1}}', /__proto__: unknown key/],
])("%s is refused, naming the cause", (text, message) => {
  expect(() => wasm.info(readScene(text))).toThrow(message);
});

test("a long decimal in JSON keeps every digit", () => {
  expect(readScene('{"kind": "chaos", "center": [0.1234567890123456789012345, -1]}').center).toBe(
    "0.1234567890123456789012345,-1",
  );
});

test.each([
  [{ kind: "fill", size: "200000x10" }, "size"],
  [{ kind: "fill", size: 100_000 }, "size"],
  [{ kind: "chaos", size: 30_000 }, "size"],
  [{ kind: "chaos", points: "1e13" }, "points"],
  [{ kind: "chaos", zoom: "1e300" }, "zoom"],
  [{ kind: "fill", origin: "1e999999999,0" }, "origin"],
  [{ kind: "fill", bits: `floor:${"(".repeat(500)}2${")".repeat(500)}` }, "bits"],
  [{ kind: "fill", bits: "floor:9^999^999" }, "bits"],
  [{ kind: "flower", level: 5000 }, "level"],
  [{ kind: "flower", system: "cubeflower", level: 30 }, "level"],
  [{ kind: "contour", level: 1001 }, "level"],
  [{ kind: "turtle", bits: "random:1", steps: "1e10" }, "steps"],
  [{ kind: "orthotope", radius: 1e6 }, "radius"],
  [{ kind: "fill", paper: "a0", dpi: 9000 }, "dpi"],
])("a scene past a limit is refused (%#)", async (scene, field) => {
  await expect(encoded(scene)).rejects.toMatchObject({ name: "InputError", field });
});

test("a scene that inflates past the limit is refused", () => {
  const bomb = Buffer.concat([Buffer.from("fractaloom\0\x01\0\0\0"), deflateSync(Buffer.alloc(1 << 26, 32))]);
  expect(() => readScene(Buffer.concat([SIGNATURE, chunkOf("iTXt", bomb)]))).toThrow(/inflates past the limit/);
  expect(() => readScene(`{"kind": ${"[".repeat(1e5)}`)).toThrow(InputError);
});

test("the browser's inflater reads zlib's data, and stops at its limit too", () => {
  const text = Buffer.alloc(100_000, "scene ");
  expect([Buffer.from(inflate(deflateSync(text), 100_000)), inflateSync(compress(text))]).toEqual([text, text]);
  expect(inflate(deflateSync(text), 99_999)).toBeUndefined();
  expect(() => inflate(deflateSync(text).subarray(0, 50), 100_000)).toThrow();
});

test("links and pictures carry any text", async () => {
  const scene = { version: 1, kind: "fill", bits: `text:a&b=c #%+é ${"long ".repeat(600)}`, size: "8" };
  expect(readScene(`https://example.org/explorer/${sceneLink(scene)}`)).toEqual(scene);
  expect(readScene(await encoded(scene))).toEqual(scene);
  expect(sceneName({ kind: "fill", bits: "text:../../Été $(x)" })).toBe("fill-text-ete-x");
});
