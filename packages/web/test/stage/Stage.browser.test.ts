// @module-tag release

import { expect, test } from "vitest";
import { sameBytes, wasm } from "../../../core/test/harness.ts";
import {
  address,
  button,
  DESK,
  drag,
  expectPictureOfAddress,
  field,
  onStage,
  openPreset,
  pictureOf,
  sceneOf,
  settled,
  touch,
  visit,
} from "../browser.ts";
import { inkShare } from "../ink.ts";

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

test("the arrows and the readout of a cell go when the picture changes", async () => {
  const page = await visit("kind=flower&origin=-5,5&cells=11");
  await page.locator(".surface").focus();
  let across = 0.7;
  for (const change of [
    () => page.keyboard.press("+"),
    () => page.goBack(),
    () => page.locator("#field-level").fill("1"),
  ]) {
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
  await openPreset(page, "Sierpinski tetrahedron");
  await address(page).toMatchObject({ direction: "20,12" });
  await settled(page);
  await pull();
  await address(page).not.toMatchObject({ direction: "20,12" });
  expect(sceneOf(page)).not.toHaveProperty("center");
  await expectPictureOfAddress(page);
});

const zoomOf = (page) => expect.poll(() => Number(sceneOf(page).zoom));

test("wheel, double click, box, keys and reset zoom like a map", async () => {
  const page = await visit("kind=chaos");
  await page.mouse.move(...(await onStage(page, 0.5, 0.5)));
  await page.mouse.wheel(0, -300);
  await zoomOf(page).toBe(2);
  await page.mouse.dblclick(...(await onStage(page, 0.5, 0.5)));
  await zoomOf(page).toBe(4);
  await page.keyboard.down("Shift");
  await drag(page, await onStage(page, 0.5, 0.5), await onStage(page, 0.25, 0.25));
  await page.keyboard.up("Shift");
  await zoomOf(page).toBeCloseTo(16, 0);
  await page.keyboard.press("-");
  await zoomOf(page).toBeCloseTo(8, 0);
  await button(page, "Reset view").click();
  await address(page).toEqual({ version: "1", kind: "chaos" });
});

test("by keyboard alone, one goes to a point, past zoom 10^100, and back out", async () => {
  const page = await visit("kind=chaos");
  const first = await pictureOf(page);
  await field(page, "Go to").fill("0,1");
  await page.keyboard.press("Enter");
  await address(page).toMatchObject({ center: "0,1" });
  await page.locator(".surface").focus();
  for (let press = 0; press < 34; press++) await page.keyboard.press("PageUp");
  await zoomOf(page).toBe(1e102);
  expect(new Set((await pictureOf(page)).data).size).toBeGreaterThan(50);
  await page.keyboard.press("0");
  expect(sameBytes((await pictureOf(page)).data, first.data)).toBe(true);
  await field(page, "Go to").fill("nowhere");
  await page.keyboard.press("Enter");
  await page.getByText(/needs 2 coordinates/).waitFor();
});

test("dragging a lattice far from the origin carries its cells along", async () => {
  const page = await visit("kind=fill", DESK);
  await field(page, "Go to").fill("1e30,1e30");
  await button(page, "Go").click();
  await settled(page);
  const from = await onStage(page, 0.5, 0.5);
  const to = await onStage(page, 0.8, 0.3);
  await drag(page, from, to);
  await settled(page);
  await page.mouse.move(to[0] + 0.1, to[1]);
  await page.getByText(`at ${10n ** 30n},${10n ** 30n}`.slice(0, 20)).waitFor();
  const { size } = await pictureOf(page);
  const [width, height] = size.split("x");
  await expect
    .poll(() => wasm.locate({ ...sceneOf(page), size }, 0.8 * width, 0.3 * height).at)
    .toBe(`${10n ** 30n},${10n ** 30n}`);
});

test("two fingers pinch", async () => {
  const page = await visit("kind=turtle", { viewport: { width: 380, height: 780 }, hasTouch: true });
  const [x, y] = await onStage(page, 0.5, 0.5);
  const apart = (gap) => [-gap, gap].map((offset) => [x + offset, y]);
  await touch(page, apart(30), apart(60), apart(90));
  await zoomOf(page).toBeCloseTo(3, 1);
});
