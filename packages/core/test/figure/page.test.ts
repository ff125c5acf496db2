// Sizes, lengths and colours as people type them.
import { expect, test } from "vitest";
import { encoded, listKinds, sameBytes, wasm } from "../harness.ts";

async function notesOf(scene) {
  const notes = [];
  await encoded(scene, { format: "json", onNote: (note) => notes.push(note) });
  return notes.join("\n");
}

test.each([
  [{ paper: "8x10" }, /8 by 10 millimetres.*8x10in/],
  [{ paper: "21 x 29.7" }, /21x29.7cm/],
  [{ paper: "1920x1080", dpi: 20 }, /For pixels, give it as size/],
  [{ size: "4K" }, /square of 4000.*3840x2160/],
  [{ paper: "a4", margin: 10 }, /margin has no unit, so it is 10 pixels.*10mm/],
  [{ paper: "a4", strokeWidth: "0.3" }, /stroke width has no unit.*0.3mm/],
  [{ paper: "a4", margin: 0, strokeWidth: "0.3px" }, /^$/],
  [{ margin: 10, strokeWidth: 0.3 }, /^$/],
  [{ paper: "8x10mm" }, /^$/],
  [{ paper: "210x297" }, /^$/],
  [{ size: "4000" }, /^$/],
  [{ palette: "indigo", background: "white" }, /#f4eedd hardly shows on the background #ffffff/],
  [{ palette: "yellow", background: "white" }, /hardly shows/],
  [{ palette: "red", background: "green" }, /^$/],
  [{ palette: "white", background: "none" }, /^$/],
  [{ background: "white" }, /^$/],
])("stitches with %j get the note %s", async (keys, note) => {
  expect(await notesOf({ kind: "stitch", ...keys })).toMatch(note);
});

test("cells of the background's colour get a note only if no others show", async () => {
  expect(await notesOf({ kind: "fill", palette: "white,black", background: "white" })).toBe("");
  expect(await notesOf({ kind: "fill", palette: "white", background: "white" })).toMatch(/hardly shows/);
});

test.each([
  ["8x10", "8mm x 10mm"],
  ["8x10in", '8" × 10"'],
  ["8x10 inches", "576x720pt"],
  ["3cm x 20mm", "30x20"],
])("the papers %s and %s are the same", async (first, second) => {
  const sizeOf = async (paper) =>
    /width.*viewBox/.exec(await encoded({ kind: "fill", cells: 2, paper }, { format: "svg" }))[0];
  expect(await sizeOf(first)).toBe(await sizeOf(second));
});

test.each([
  [{ size: "2,000" }, /size: .*Write 2000, or 2\./],
  [{ size: "1,920x1,080" }, /Write 1920, or 1.92\./],
  [{ size: "2.500" }, /like 2500\./],
  [{ size: "1080p" }, /Write 1920x1080/],
  [{ size: "8x10in" }, /Give it as paper/],
  [{ size: "A4" }, /Give it as paper/],
  [{ paper: "800x600px" }, /Give it as size/],
  [{ strokeWidth: "0,3mm" }, /strokeWidth: .*Write 0.3\./],
  [{ strokeWidth: "0,250" }, /Write 0.25\./],
  [{ dpi: "1,200.5" }, /Write 1200.5\./],
  [{ strokeWidth: "3em" }, /not a length/],
  [{ strokeWidth: "0mm" }, /from 0.001mm to 100mm/],
  [{ strokeWidth: 201 }, /from 0.05 to 200/],
  [{ strokeWidth: "50mm", dpi: 9600 }, /strokeWidth: .*limit is 2000/],
  [{ margin: "-1mm" }, /margin: .*negative/],
  [{ margin: "105mm", paper: "a4" }, /margin: .*no room/],
  [{ margin: "10mm 20mm" }, /margin: .*one for all four sides/],
  [{ margin: "1e400" }, /margin: .*no room/],
])("%j is refused with %s", async (keys, message) => {
  await expect(encoded({ kind: "stitch", ...keys })).rejects.toThrow(message);
});

test.each([
  ["1%", "400x300", 3],
  ["1%", "1200x900", 9],
  ["0.0625in", "400x300", 6],
  ["2px", "400x300", 2],
])("a stroke of %s in a picture of %s is %d pixels", async (strokeWidth, size, pixels) => {
  const scene = { kind: "stitch", cells: 8, size };
  const [measured, plain] = [
    await wasm.render({ ...scene, strokeWidth }),
    await wasm.render({ ...scene, strokeWidth: pixels }),
  ];
  expect(sameBytes(measured.data, plain.data)).toBe(true);
});

/** As WCAG defines it. */
function luminanceAt(data, at) {
  const [red, green, blue] = [...data.subarray(at, at + 3)].map((channel) =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const KINDS = listKinds().map(({ name }) => name);

test.each(["stitch", "turtle", "contour", "chaos", "ifs"])("the ink of a %s shows on any background", async (kind) => {
  const keys = ["chaos", "ifs"].includes(kind) ? {} : { strokeWidth: 3, ...(kind === "stitch" && { cells: 8 }) };
  for (const background of ["white", "ivory", "silver", "gray", "gold", "aquamarine", "black"]) {
    const { data } = await wasm.render({ kind, size: 64, background, ...keys });
    const shades = [...new Set(Array.from({ length: 64 * 64 }, (_, pixel) => luminanceAt(data, 4 * pixel) + 0.05))];
    expect(Math.max(...shades) / Math.min(...shades), background).toBeGreaterThan(1.9);
  }
});

test.each(KINDS)("a %s is drawn inside its margin, and nothing outside it", async (kind) => {
  const { data } = await wasm.render({ kind, size: "120x100", margin: "20%", background: "none" });
  const inked = [...Array(120 * 100).keys()].filter((pixel) => data[4 * pixel + 3] > 0);
  expect(inked.length).toBeGreaterThan(0);
  const isInside = (pixel) => Math.abs((pixel % 120) - 59.5) < 40 && Math.abs(Math.floor(pixel / 120) - 49.5) < 30;
  expect(inked.find((pixel) => !isInside(pixel))).toBeUndefined();
});
