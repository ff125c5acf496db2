// @module-tag release

import { expect, test } from "vitest";
import { presets } from "../../../core/test/harness.ts";
import { REPLACED } from "../../src/gallery/families.ts";
import { address, button, choose, DESK, field, visit } from "../browser.ts";

const shownTitles = (page) => page.locator(".presets button:visible").allTextContents();

test("thumbnails are drawn when they come into sight, and every preset has one", async () => {
  const page = await visit("kind=chaos&level=1", { thumbnails: true });
  await button(page, "Gallery").click();
  await page.waitForSelector(".presets canvas[data-drawn]");
  const titles = presets.filter(({ name }) => !REPLACED.has(name)).map(({ title }) => title);
  expect(new Set(await shownTitles(page))).toEqual(new Set(titles));

  const last = page.locator(".presets canvas").last();
  await last.scrollIntoViewIfNeeded();
  await expect.poll(() => last.getAttribute("data-drawn")).toBe("");
  // Those that were scrolled past were never drawn, though they come before it.
  expect(await page.locator(".presets canvas[data-drawn]").count()).toBeLessThan(titles.length / 3);
  expect(await page.locator(".presets button > canvas").count()).toBe(await page.locator(".presets button").count());
});

test("the gallery is narrowed by family or by search, and walked with the arrows", async () => {
  const page = await visit("kind=chaos&level=1", DESK);
  await button(page, "Gallery").click();
  await choose(page, "Family", "One-maps");
  await expect.poll(() => shownTitles(page)).toContain("Whirl of 01");
  expect(await shownTitles(page)).not.toContain("Barnsley fern");

  const search = field(page, "Search the gallery");
  await search.fill("CURVE levy");
  await expect.poll(() => shownTitles(page)).toEqual(["Lévy C curve"]);
  await search.fill("trees");
  await expect
    .poll(() => shownTitles(page))
    .toEqual(["Weed", "Shrub", "Canopy", "A tree in the wind", "A bough in blossom"]);
  await search.fill("hilbret");
  await page.getByText("1 found for “hilbert”").waitFor();
  await search.fill("<b>(nothing");
  await page.getByText("No picture has that name").waitFor();

  await search.fill("gonal gasket");
  await expect.poll(() => shownTitles(page)).toHaveLength(4);
  for (const key of ["Tab", "Tab", "ArrowRight", "End", "Enter"]) await page.keyboard.press(key);
  await address(page).toMatchObject({ vertices: "12" });
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Gallery");

  await page.keyboard.press("Enter");
  expect(await search.inputValue()).toBe("gonal gasket");
  await search.fill("");
  const first = page.locator(".presets button").first();
  await first.press("ArrowDown");
  const [above, below] = [await first.boundingBox(), await page.locator(":focus").boundingBox()];
  expect([below.x, below.y > above.y, above.width > 180]).toEqual([above.x, true, true]);
});
