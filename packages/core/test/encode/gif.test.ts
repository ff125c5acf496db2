import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { difference, encoded, lengthOf, pathsIn, preset, table, wasm } from "../harness.ts";

test("another decoder reads a GIF's frames", async () => {
  const [scene, options] = [
    { ...preset("wallflower"), size: 90 },
    { animation: "growth", frames: 5 },
  ];
  const reader = new GifReader(await encoded(scene, { format: "gif", ...options }));
  expect([reader.numFrames(), reader.loopCount()]).toEqual([5, 0]);
  for (const [index, frame] of wasm.frames(scene, options).entries()) {
    const pixels = new Uint8Array(4 * 90 * 90);
    reader.decodeAndBlitFrameRGBA(index, pixels);
    expect(difference(pixels, (await wasm.render(frame)).data)).toBeLessThan(1);
  }
});

test.each([
  [{}, [7, 7, 7, 7]],
  [{ fps: 30 }, [3, 4, 3, 3]],
  [{ fps: "12.5", hold: "2s" }, [8, 8, 8, 208]],
  [{ fps: 0.1, hold: 600 }, [1000, 1000, 1000, 61_000]],
])("with %j, a GIF's frames last %j hundredths of a second", async (options, delays) => {
  const reader = new GifReader(await encoded({ kind: "turtle", size: 20 }, { format: "gif", frames: 4, ...options }));
  expect(delays.map((_, frame) => reader.frameInfo(frame).delay)).toEqual(delays);
});

test.each([
  [{ fps: 60 }, "fps"],
  [{ fps: "fast" }, "fps"],
  [{ hold: -1 }, "hold"],
])("a GIF with %j is refused", async (options, field) => {
  await expect(encoded({ kind: "turtle" }, { format: "gif", ...options })).rejects.toMatchObject({ field });
});

test.each([
  [0.1, "transparent"],
  [0.5, "transparent"],
  [0.5, "#00000020"],
  [4, "transparent"],
])("a stroke of %d pixels on %s is whole in a GIF, and no fatter", async (strokeWidth, background) => {
  const scene = { kind: "contour", level: 2, size: 200, strokeWidth, background, palette: "#3080d0" };
  const pixels = new Uint8Array(4 * 200 * 200);
  new GifReader(await encoded(scene, { format: "gif", frames: 2 })).decodeAndBlitFrameRGBA(1, pixels);
  const isInked = (x, y) => pixels[4 * (200 * Math.floor(y) + Math.floor(x)) + 3] === 255;
  const [outline] = pathsIn(await encoded(scene, { format: "svg" }));
  expect(outline.filter(([x, y]) => !isInked(x, y))).toEqual([]);
  const inked = table(200, 200, isInked).flat().filter(Boolean).length;
  expect(inked / lengthOf(outline) / Math.max(1, strokeWidth)).toBeLessThan(strokeWidth < 1 ? 2 : 1.2);
});

test("a GIF tells the notes of its scene, each once", async () => {
  const scene = { kind: "turtle", paper: "8x10", palette: "white", background: "white" };
  const notesOf = async (options) => {
    const notes = [];
    await encoded(scene, { ...options, onNote: (note) => notes.push(note) });
    return notes;
  };
  const ofPng = await notesOf({});
  expect(ofPng).toHaveLength(2);
  expect(await notesOf({ format: "gif", frames: 3 })).toEqual(ofPng);
});
