// @module-tag release

import { expect, test } from "vitest";
import { numberSystem, sameBytes, wasm } from "../../../core/test/harness.ts";
import {
  address,
  button,
  drag,
  expectPixelsOf,
  field,
  onStage,
  pictureOf,
  sceneOf,
  settled,
  visit,
} from "../browser.ts";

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

test("dragging the table's corner changes the table, its sequence and its curve", async () => {
  const page = await visit("kind=billiard&table=20x10");
  await page.locator(".curve").scrollIntoViewIfNeeded();
  const curve = page.locator(".curve canvas[data-drawn]");
  const before = await curve.evaluate((canvas) => canvas.toDataURL());
  const { x, y, width } = await page.locator(".corner").boundingBox();
  const cell = (await page.locator(".surface").boundingBox()).width / 20;
  await drag(page, [x + width / 2, y + width / 2], [x + width / 2 - 7.5 * cell, y + width / 2 - 2.5 * cell]);
  await address(page).toEqual({ version: "1", kind: "billiard", table: "13x8" });
  await expect
    .poll(async () => (await page.locator(".bits button").allTextContents()).join(""))
    .toBe(wasm.info(sceneOf(page))["boundary sequence"]);
  await expect.poll(() => curve.evaluate((canvas) => canvas.toDataURL())).not.toBe(before);
  await page.locator(".corner").press("ArrowDown");
  await address(page).toMatchObject({ table: "13x9" });
});

test("a click flips a bit, highlights a curve, or opens a table", async () => {
  const page = await visit("kind=onemap");
  await button(page, "1, bit 2").click();
  await address(page).toMatchObject({ word: "0100" });

  await page.evaluate(() => (location.hash = "kind=billiard&table=21x13&style=dashes"));
  await button(page, "1, bit 9").click();
  await address(page).toMatchObject({ kind: "rebuild", bits: "01010010100", modulus: "21" });
  await button(page, "0, bit 9").click();
  await address(page).toMatchObject({ bits: "01010010110", modulus: "21" });
  await settled(page);
  await page.locator(".surface").press("Enter");
  const { size } = await pictureOf(page);
  const { at } = wasm.locate({ ...sceneOf(page), size }, ...size.split("x").map((side) => side / 2));
  await address(page).toMatchObject({ highlight: at });
  await page.mouse.click(...(await onStage(page, 0.001, 0.001)));
  await address(page).toMatchObject({ highlight: "0,0" });

  await page.evaluate(() => (location.hash = "kind=agreement&origin=20,12&cells=3"));
  await page.getByRole("heading", { name: "Agreement map" }).waitFor();
  await settled(page);
  await page.mouse.click(...(await onStage(page, 0.5, 0.5)));
  await address(page).toMatchObject({ kind: "billiard", table: "21x13" });
});

test("a flower spells the cell under the pointer, and adds two with their carries", async () => {
  const page = await visit("kind=flower&origin=-5,5&cells=11");
  const { width, height } = await page.locator(".surface").boundingBox();
  const side = Math.min(width, height) / 11;
  const cell = (x, y) => onStage(page, 0.5 + (x * side) / width, 0.5 - (y * side) / height);
  await page.mouse.move(...(await cell(4, -1)));
  await page.locator(".pointed", { hasText: "numeral 231" }).waitFor();
  expect(await page.locator(".chain circle").count()).toBe(4);
  await page.mouse.click(...(await cell(...numberSystem("wallflower").decode("22").map(Number))));
  await page.mouse.click(...(await cell(0, 1)));
  await address(page).toMatchObject({ chain: "133" });
  expect(await page.locator(".working tr").allTextContents()).toEqual([
    "carry11",
    "(-1, 1)22",
    "+ (0, 1)1",
    "= (-1, 2)133",
  ]);
});

test.each(["wallflower", "gosper"])(
  "two numerals of %s are added as arrows that end on their cells",
  async (system) => {
    const page = await visit(`kind=flower&system=${system}&level=3`);
    await field(page, "First numeral").fill("23");
    await field(page, "Second numeral").fill("14");
    await address(page).toHaveProperty("chain");
    await settled(page);
    const { size } = await pictureOf(page);
    const numeralAt = (pixel) =>
      wasm.locate({ kind: "flower", system, level: 3, size }, ...pixel.split(",").map(Number)).facts.numeral;
    const ends = async (part) =>
      (await page.locator(`.arrows .${part} .halo`).getAttribute("points")).split(" ").slice(0, 2).map(numeralAt);
    const sum = await page.locator(".arrows .sum text").textContent();
    await address(page).toMatchObject({ chain: sum });
    expect([await ends("first"), await ends("second"), await ends("sum")]).toEqual([
      ["0", "23"],
      ["23", sum],
      ["0", sum],
    ]);
  },
);

test("the game stands beside its limit, in the same view", async () => {
  const page = await visit("kind=chaos&points=2000&zoom=2");
  await button(page, "Game and limit").click();
  await expectPixelsOf(page, { kind: "chaos", points: 2000, zoom: 2 });
  const agrees = async () => {
    const { size, data } = await pictureOf(page, ".twin canvas[data-drawn]");
    return sameBytes(data, (await wasm.render({ ...sceneOf(page), points: "infinite", size })).data);
  };
  await expect.poll(agrees, { interval: 400 }).toBe(true);
  await button(page, "Zoom in").click();
  await address(page).toMatchObject({ zoom: "4" });
  await expect.poll(agrees, { interval: 400 }).toBe(true);
});
