// Things that once went wrong on the page, each with its relatives.
import { expect, test } from "vitest";
import { readScene, wasm } from "../../core/test/harness.ts";
import {
  address,
  button,
  chooseFile,
  downloadOf,
  drag,
  expectPictureOfAddress,
  expectPixelsOf,
  field,
  goTo,
  onStage,
  pictureOf,
  sceneOf,
  settled,
  visit,
} from "./browser.ts";
import { inkShare } from "./ink.ts";

test("the theme button changes the colours, and the choice survives a reload", async () => {
  const page = await visit("kind=fill", { colorScheme: "light" });
  const colour = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await colour();
  await button(page, "Light or dark").click();
  expect(await colour()).toBe("rgb(22, 19, 31)");
  await page.reload();
  await expect.poll(colour).toBe("rgb(22, 19, 31)");
  await page.emulateMedia({ colorScheme: "dark" });
  await button(page, "Light or dark").click();
  expect(await colour()).toBe(light);
});

test("after a film, zooming and editing change the picture as they change the address", async () => {
  const page = await visit("kind=onemap");
  const playToEnd = async () => {
    await field(page, "Time").fill("0.98");
    await button(page, "Play").click();
    await expect.poll(() => field(page, "Time").inputValue()).toBe("1");
    await button(page, "Play").waitFor();
  };
  await playToEnd();
  const { zoom } = wasm.frame({ kind: "onemap" }, 1);
  await button(page, "Zoom in").click();
  await expect.poll(() => Number(sceneOf(page).zoom)).toBe(2 * zoom);
  await expectPictureOfAddress(page);

  for (const [kind, label, key, value] of [
    ["onemap", "Level", "level", "3"],
    ["billiard", "Steps", "steps", "500"],
    ["chaos", "Points", "points", "2000"],
    ["turtle", "Drawn", "drawn", "0.5"],
  ]) {
    await goTo(page, `kind=${kind}`);
    await playToEnd();
    await field(page, label).fill(value);
    await expectPixelsOf(page, { kind, [key]: value });
    await playToEnd();
    await page.locator(".surface").press("ArrowLeft");
    await expect.poll(() => sceneOf(page).center ?? sceneOf(page).origin).toBeDefined();
    if (kind !== "onemap") expect(sceneOf(page)[key]).toBe(value);
    await expectPictureOfAddress(page);
  }
});

test("a film goes on through a zoom, unless it has a camera of its own", async () => {
  const page = await visit("kind=billiard&table=34x21");
  await field(page, "Time").fill("0.5");
  await button(page, "Zoom in").click();
  await address(page).toHaveProperty("cells");
  await expectPixelsOf(page, wasm.frame(sceneOf(page), 0.5));

  await goTo(page, "kind=onemap");
  await field(page, "Time").fill("0.5");
  await button(page, "Zoom out").click();
  await expect.poll(() => Number(sceneOf(page).zoom)).toBe(wasm.frame({ kind: "onemap" }, 0.5).zoom / 2);
  await expectPictureOfAddress(page);
});

test("an endless pattern fills the stage in full screen, in another window and from a link", async () => {
  // In this window, Zoom in happens to end on whole cells.
  const page = await visit("kind=stitch");
  /** The least share of ink in a strip along any side. */
  async function inkAtSides() {
    const { size, data } = await pictureOf(page);
    const [width, height] = size.split("x").map(Number);
    const pixels = new Uint32Array(new Uint8Array(data).buffer);
    const strips = [(x) => x < 30, (x) => x >= width - 30, (_, y) => y < 30, (_, y) => y >= height - 30];
    const within = (strip) => pixels.filter((_, at) => strip(at % width, Math.floor(at / width)));
    return Math.min(...strips.map((strip) => inkShare({ data: within(strip).buffer })));
  }
  await button(page, "Zoom in").click();
  await address(page).toHaveProperty("cells");
  const { size } = await pictureOf(page);
  await button(page, "Full screen").click();
  await expect.poll(async () => (await pictureOf(page)).size).not.toBe(size);
  expect(await inkAtSides()).toBeGreaterThan(0.02);
  expect(await page.locator(":fullscreen .bar").count()).toBe(1);
  await button(page, "Full screen").click();
  await expect.poll(async () => (await pictureOf(page)).size).toBe(size);
  await expectPictureOfAddress(page);

  const other = await visit(new URL(page.url()).hash.slice(1), { viewport: { width: 1200, height: 420 } });
  await other.locator(".magnification").waitFor();
  const across = Number((await other.locator(".magnification").textContent()).split(" ")[0]);
  expect(across).toBeGreaterThan(1.5 * Number(sceneOf(page).cells.split("x")[0]));
});

test("a phone on its side has a tall stage, with the play bar in sight", async () => {
  const page = await visit("kind=stitch", { viewport: { width: 844, height: 390 }, hasTouch: true });
  for (const viewport of [
    { width: 844, height: 390 },
    { width: 667, height: 375 },
  ]) {
    await page.setViewportSize(viewport);
    await settled(page);
    expect((await page.locator(".surface").boundingBox()).height).toBeGreaterThanOrEqual(250);
    const bar = await page.locator(".bar").boundingBox();
    expect(bar.y + bar.height).toBeLessThanOrEqual(viewport.height + 1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect((await page.getByRole("link", { name: "Lessons" }).boundingBox()).y).toBeLessThan(bar.y);
    expect(await page.locator("header").evaluate((header) => header.scrollWidth - header.clientWidth)).toBe(0);
  }
});

test("flipping a bit of a table by keyboard keeps the view and the focus", async () => {
  const page = await visit("kind=billiard&table=21x13&background=navy");
  await button(page, "Zoom in").click();
  await address(page).toHaveProperty("cells");
  const { origin, cells } = sceneOf(page);
  await button(page, "1, bit 9").press("Enter");
  await address(page).toMatchObject({ kind: "rebuild", origin, cells, background: "navy" });
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe("0, bit 9");
  await page.keyboard.press("Enter");
  await address(page).toMatchObject({ bits: "01010010110", origin, cells });
});

test("the Wallflower fills a fair part of the stage all through its growth", async () => {
  const page = await visit("kind=flower&level=6");
  for (const time of ["0.2", "0.5", "0.8"]) {
    await field(page, "Time").fill(time);
    expect(inkShare(await pictureOf(page)), time).toBeGreaterThan(0.03);
  }
});

test("a frame is kept and shared as that frame, and an exported list can be opened", async () => {
  const page = await visit("kind=billiard&table=34x21");
  const { steps } = wasm.frame({ kind: "billiard", table: "34x21" }, 0.5);
  await field(page, "Time").fill("0.5");
  await settled(page);
  await button(page, "Share").click();
  expect(readScene(await field(page, "Link").inputValue())).toMatchObject({ steps });
  await page.keyboard.press("Escape");
  await button(page, "Saved").click();
  await button(page, "Keep this scene").click();
  const { bytes } = await downloadOf(page, "Export");
  const [{ name, scene }] = JSON.parse(bytes).scenes;
  expect(scene).toEqual({ version: 1, kind: "billiard", table: "34x21", steps });

  await button(page, `Remove ${name}`).click();
  await chooseFile(page, "Import", "one.json", '{ "kind": "fill" }');
  await button(page, "Remove one").waitFor();
  await page.keyboard.press("Escape");
  await chooseFile(page, "Open", "list.json", bytes);
  await page.getByText("Scenes imported: 1.").waitFor();
  await button(page, name).click();
  await address(page).toMatchObject({ steps });
});

test("the arrows and the readout of a cell go when the picture changes", async () => {
  const page = await visit("kind=flower&origin=-5,5&cells=11");
  await page.locator(".surface").focus();
  let across = 0.7;
  for (const change of [() => page.keyboard.press("+"), () => page.goBack(), () => field(page, "Level").fill("1")]) {
    across += 0.01;
    await settled(page);
    await page.mouse.move(...(await onStage(page, across, 0.4)));
    await page.locator(".chain").waitFor();
    await change();
    await expect.poll(() => page.locator(".chain, .pointed").count()).toBe(0);
  }
});

test("dragging turns maps in space, and pans maps of the plane", async () => {
  const page = await visit("kind=ifs");
  const pull = async () => drag(page, await onStage(page, 0.5, 0.5), await onStage(page, 0.6, 0.55));
  await pull();
  await address(page).toHaveProperty("center");
  await button(page, "Sierpinski tetrahedron").click();
  await address(page).toMatchObject({ direction: "20,12" });
  await settled(page);
  await pull();
  await address(page).not.toMatchObject({ direction: "20,12" });
  expect(sceneOf(page)).not.toHaveProperty("center");
  await expectPictureOfAddress(page);
});

test("the background's swatch shows the colour in use", async () => {
  const page = await visit("kind=fill");
  const swatch = expect.poll(() => field(page, "Background picker").inputValue());
  await button(page, "paper").click();
  await swatch.toBe("#faf6ec");
  await field(page, "Palette").fill("black,navy");
  await swatch.toBe("#ffffff");
  for (const [typed, colour] of [
    ["red", "#ff0000"],
    ["#0f8", "#00ff88"],
    ["rgb(1 2 3)", "#010203"],
  ]) {
    await field(page, "Background").fill(typed);
    await swatch.toBe(colour);
  }
});
