// @module-tag release

import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { encoded, readScene, sameBytes, wasm } from "../../../core/test/harness.ts";
import {
  address,
  button,
  choose,
  chooseFile,
  DESK,
  downloadOf,
  drag,
  field,
  goTo,
  pictureOf,
  sceneOf,
  visit,
} from "../browser.ts";
import { brightnessOf } from "../ink.ts";

test("Save as makes every format, under a descriptive name", async () => {
  const page = await visit("kind=flower&system=cubeflower&level=2");
  await button(page, "Save as").click();
  await field(page, "Size").fill("120x90");
  const scene = { kind: "flower", system: "cubeflower", level: "2", size: "120x90" };
  for (const format of ["svg", "stl", "json", "grid", "gif"]) {
    await field(page, "Format").selectOption(format);
    if (format === "gif") await field(page, "Frames").fill("3");
    const animation = format === "gif" ? await page.locator("#save-animation").inputValue() : undefined;
    const { name, bytes } = await downloadOf(page, "Save");
    expect(name).toMatch(/^flower-cubeflower-level-2/);
    expect(sameBytes(bytes, await encoded(scene, { format, frames: 3, animation })), format).toBe(true);
  }
  await field(page, "Format").selectOption("frames");
  const frames = unzipSync((await downloadOf(page, "Save")).bytes);
  expect(Object.keys(frames)).toEqual(["frame-0001.png", "frame-0002.png", "frame-0003.png"]);
  expect(sameBytes(PNG.sync.read(Buffer.from(frames["frame-0003.png"])).data, (await wasm.render(scene)).data)).toBe(
    true,
  );
  await field(page, "Size").fill("0x0");
  await button(page, "Save").click();
  await page.getByText(/at least one pixel/).waitFor();
});

test("a PNG may be wider than any canvas, and a width alone keeps the view", async () => {
  const page = await visit("kind=stitch&strokeWidth=2");
  const [width, height] = (await pictureOf(page)).size.split("x");
  await button(page, "Save as").click();
  await field(page, "Size").fill(String(2 * width));
  expect(readScene((await downloadOf(page, "Save")).bytes)).toMatchObject({
    size: `${2 * width}x${2 * height}`,
    strokeWidth: 4,
  });
  await field(page, "Size").fill("70000x40");
  const { name, bytes } = await downloadOf(page, "Save");
  expect(name).toMatch(/^stitch.*-70000x40\.png$/);
  expect(sameBytes(PNG.sync.read(bytes).data, (await wasm.render(readScene(bytes))).data)).toBe(true);
});

test("the preview shows the chosen paper, and strokes on it are as heavy as on the screen", async () => {
  const page = await visit("kind=stitch&strokeWidth=2&cells=40");
  const screen = await pictureOf(page);
  const shorterSide = Math.min(...screen.size.split("x"));
  await button(page, "Save as").click();
  await page.getByText("For print").click();
  await field(page, "Paper").fill("a4");
  await field(page, "Margin").fill("10mm");
  await page.getByText("210 × 297 mm, 2480 × 3508 pixels").waitFor();
  const shape = async () =>
    (await pictureOf(page, ".sheet canvas[data-drawn]")).size.split("x").reduce((w, h) => w / h);
  await expect.poll(shape).toBeCloseTo(210 / 297, 2);
  await button(page, "Landscape").click();
  await expect.poll(shape).toBeCloseTo(297 / 210, 1);

  await field(page, "Format").selectOption("json");
  const saved = readScene((await downloadOf(page, "Save")).bytes);
  expect(saved).toMatchObject({ paper: "a4-landscape", margin: "10mm" });
  expect(saved.strokeWidth / 2480).toBeCloseTo(2 / shorterSide, 5);
  await field(page, "Paper").fill("a99");
  await page.getByText(/no paper "a99"/).waitFor();
});

test("saving at twice the size and opening the file, over and over, changes nothing", async () => {
  const page = await visit("kind=stitch&strokeWidth=2");
  const first = await pictureOf(page);
  const width = Number(first.size.split("x")[0]);
  for (let round = 0; round < 2; round++) {
    await button(page, "Save as").click();
    await field(page, "Size").fill(String(2 * width));
    const { bytes } = await downloadOf(page, "Save");
    expect(Number(readScene(bytes).strokeWidth)).toBe(4);
    await page.keyboard.press("Escape");
    await chooseFile(page, "Open", "twice.png", bytes);
    await address(page).toMatchObject({ strokeWidth: "4" });
    expect(sameBytes((await pictureOf(page)).data, first.data)).toBe(true);
  }
});

test("a large file is as bright as the screen", async () => {
  const page = await visit("kind=fill");
  for (const hash of ["kind=chaos", "kind=ifs", "kind=turtle", "kind=onemap", "kind=stitch&strokeWidth=0.5mm"]) {
    await goTo(page, hash);
    const screen = await pictureOf(page);
    await button(page, "Save as").click();
    await field(page, "Size").fill("1100");
    const file = PNG.sync.read((await downloadOf(page, "Save")).bytes);
    await page.keyboard.press("Escape");
    const ratio = brightnessOf(file) / brightnessOf(screen);
    expect.soft(ratio, hash).toBeGreaterThan(0.85);
    expect.soft(ratio, hash).toBeLessThan(1.2);
  }
});

test("Save as warns of an SVG that cannot be, prints on white within a margin, and remembers the page", async () => {
  const page = await visit("kind=chaos&vertices=3", { viewport: { width: 844, height: 390 } });
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("svg");
  await page.getByText(/has no outlines/).waitFor();
  await button(page, "On paper").click();
  const save = await button(page, "Save").boundingBox();
  expect(save.y + save.height).toBeLessThan(390);
  await page.getByLabel("Dark inks on white").check();
  await page.keyboard.press("Escape");
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("json");
  const saved = readScene((await downloadOf(page, "Save")).bytes);
  expect(saved).toMatchObject({ paper: "a4-landscape", margin: "10mm", palette: "paper", background: "white" });
});

test("beside its limit, a game is still saved at the size of the whole stage", async () => {
  const page = await visit("kind=chaos&points=2000");
  const { size } = await pictureOf(page);
  await button(page, "Game and limit").click();
  await expect.poll(async () => (await pictureOf(page)).size).not.toBe(size);
  await button(page, "Save as").click();
  expect(await field(page, "Size").inputValue()).toBe(size);
});

test("the options of cutters and 3D printers reach the file, and its notes are shown", async () => {
  const page = await visit("kind=fill&cells=6x6");
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("svg");
  await page.getByLabel("Outlines only").check();
  const preview = page.getByRole("img", { name: "Preview of the outlines" });
  await expect.poll(() => preview.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const { bytes: outlines } = await downloadOf(page, "Save");
  expect(sameBytes(outlines, await encoded(readScene(outlines), { format: "svg", outline: true }))).toBe(true);
  await field(page, "Outline width").fill("1m");
  await button(page, "Save").click();
  await page.getByText(/^Outline width: /).waitFor();
  await field(page, "Outline width").fill("0.001in");
  const { bytes: hairlines } = await downloadOf(page, "Save");
  expect(sameBytes(hairlines, outlines)).toBe(false);
  expect(sameBytes(hairlines, await encoded(readScene(outlines), { format: "svg", outlineWidth: 0.0254 }))).toBe(true);
  await page.getByLabel("Outlines only").uncheck();
  await page.getByRole("img", { name: "Preview of the page" }).waitFor();
  const { bytes: filled } = await downloadOf(page, "Save");
  expect(sameBytes(filled, await encoded(readScene(outlines), { format: "svg" }))).toBe(true);
  await page.keyboard.press("Escape");

  const scene = { kind: "orthotope", radius: "2", layout: "slices" };
  await goTo(page, new URLSearchParams(scene).toString());
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("stl");
  await field(page, "Longest side").fill("80mm");
  const { bytes: model } = await downloadOf(page, "Save");
  expect(sameBytes(model, await encoded(scene, { format: "stl", modelSize: "80mm" }))).toBe(true);
  await page
    .getByRole("dialog")
    .getByText(/loose parts/)
    .waitFor();
});

test("a wallpaper is filled from edge to edge, and framed by hand", async () => {
  const page = await visit("kind=billiard&table=34x21", DESK);
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("json");
  const saved = async () => readScene((await downloadOf(page, "Save")).bytes);
  const cornersOf = (scene) =>
    [
      [0, 0],
      [1289, 2795],
    ].map(([x, y]) => wasm.locate(scene, x, y).at.split(",").map(Number));
  await button(page, "Phone wallpaper").click();
  expect(await saved()).toMatchObject({ size: "1290x2796" });
  expect(cornersOf(await saved())[0][1]).toBeLessThan(0);

  await choose(page, "Framing", "Fill the page");
  const [[left, top], [, bottom]] = cornersOf(await saved());
  expect([top, bottom]).toEqual([0, 20]);

  await page.getByText("1290 × 2796 pixels").waitFor();
  const { x, y, width } = await page.locator(".page").boundingBox();
  await drag(page, [x + 0.25 * width, y + 50], [x + 0.75 * width, y + 150]);
  expect(cornersOf(await saved())[0][1]).toBe(0);
  // The page is 21 cells high, and so 9.7 wide.
  expect(left - cornersOf(await saved())[0][0]).toBeOneOf([4, 5]);
  await page.locator(".page").hover();
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => Number((await saved()).cells.split("x")[1])).toBeCloseTo(10.5, 0);
  expect(sceneOf(page)).toEqual({ kind: "billiard", table: "34x21" });
});
