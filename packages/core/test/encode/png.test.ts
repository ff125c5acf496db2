import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { readChunks } from "../../src/encode/chunks.ts";
import { encoded, js, readScene, sameBytes, wasm } from "../harness.ts";

test.each([
  [{ kind: "fill", cells: "61x20", size: "183x60" }, 3, 2],
  [{ kind: "orthotope", radius: 3, size: 55 }, 3, 4],
  [{ kind: "contour", size: 99 }, 3, 8],
  [{ kind: "ifs", size: 99, background: "transparent" }, 3, 8],
  [{ kind: "chaos", size: "1501x700" }, 2, 8],
  [{ kind: "chaos", size: 99, background: "#ffffff40" }, 6, 8],
  [{ kind: "fill", cells: "20000x40", size: "20000x40", palette: "black" }, 3, 1],
])("another decoder reads the PNG of %j as the rendered pixels", async (scene, colorType, depth) => {
  const file = await encoded(scene);
  expect(sameBytes(file, await encoded(scene, {}, js))).toBe(true);
  const png = PNG.sync.read(file);
  expect(png).toMatchObject({ colorType, depth });
  expect(sameBytes(png.data, (await wasm.render(scene)).data)).toBe(true);
  // zlib checks the Adler-32 that the bands add up to.
  const stream = Buffer.concat([...readChunks(file)].filter(({ type }) => type === "IDAT").map(({ data }) => data));
  expect(inflateSync(stream).length % png.height).toBe(0);
});

test("paper and dpi set the size in print", async () => {
  const file = await encoded({ kind: "fill", paper: "a6", dpi: 127 });
  expect(PNG.sync.read(file)).toMatchObject({ width: 525, height: 740 });
  expect(file.readUInt32BE(file.indexOf("pHYs") + 4)).toBe(5000);
  expect(String(await encoded({ kind: "stitch", paper: "A3" }, { format: "svg" }))).toMatch(
    /^<svg [^>]*width="297mm" height="420mm"/,
  );
});

test.each([
  ["tEXt", "text:é"],
  ["zTXt", `text:${"long ".repeat(600)}`],
])("a scene is in a %s chunk, which ImageMagick keeps", async (type, bits) => {
  const scene = { version: 1, kind: "fill", bits, size: "8" };
  const file = await encoded(scene);
  expect([...readChunks(file)][1].type).toBe(type);
  expect(readScene(file)).toEqual(scene);
});
