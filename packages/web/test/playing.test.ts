import { expect, test } from "vitest";
import { numberSystem, sameBytes, wasm } from "../../core/test/harness.ts";
import { address, button, DESK, drag, field, onStage, pictureOf, sceneOf, settled, touch, visit } from "./browser.ts";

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

test("dragging the table's corner changes the table, its sequence and its curve", async () => {
  const page = await visit("kind=billiard&table=20x10");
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
  await page.mouse.click(...(await onStage(page, 0.001, 0.001)));
  await address(page).toMatchObject({ highlight: "0,0" });

  await page.evaluate(() => (location.hash = "kind=agreement&origin=20,12&cells=3"));
  await page.getByText(/lights up/).waitFor();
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

test("the matrix editor shows its diagnosis", async () => {
  const page = await visit("kind=flower&level=4");
  await page.getByText("det -5: tiles").first().waitFor();
  await field(page, "Row 1, column 2").fill("2");
  await page.locator(".diagnosis", { hasText: "det -6: " }).waitFor();
  await address(page).toMatchObject({ matrix: "-2,2; 1,2" });
});

test.each(["kind=flower&system=cubeflower", "kind=orthotope&radius=2&layout=slices"])(
  "#%s orbits in WebGL, loaded on demand",
  async (hash) => {
    const page = await visit("kind=fill");
    const scripts = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType("resource")
          .map(({ name }) => name)
          .join(),
      );
    expect(await scripts()).not.toContain("orbit");
    await page.evaluate((link) => (location.hash = link), hash);
    await page.locator(".orbit").waitFor();
    expect(await scripts()).toContain("orbit");
    const before = await page.locator(".orbit").screenshot();
    await drag(page, await onStage(page, 0.5, 0.5), await onStage(page, 0.6, 0.55));
    await address(page).toHaveProperty("direction");
    expect((await page.locator(".orbit").screenshot()).equals(before)).toBe(false);
  },
);

test("without WebGL, the engine's shaded picture turns instead", async () => {
  const before = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type.startsWith("webgl") ? null : getContext.call(this, type, ...rest);
    };
  };
  const page = await visit("kind=flower&system=cubeflower", { before });
  await page.locator(".surface").press("ArrowLeft");
  await address(page).toMatchObject({ direction: "8,24" });
  const { size, data } = await pictureOf(page);
  expect(sameBytes(data, (await wasm.render({ ...sceneOf(page), size })).data)).toBe(true);
  expect(await page.locator(".orbit").isVisible()).toBe(false);
});
