import { expect, test } from "vitest";
import { presets } from "../../core/test/harness.ts";
import { EVERYDAY_WORDS, REPLACED } from "../src/gallery/families.ts";
import { address, field, visit } from "./browser.ts";

const shownTitles = (page) => page.locator(".presets button:visible").allTextContents();

test("thumbnails are drawn when they come into sight, and every preset has one", async () => {
  const page = await visit("kind=chaos&level=1");
  await page.waitForSelector(".presets canvas[data-drawn]");
  const titles = presets.filter(({ name }) => !REPLACED.has(name)).map(({ title }) => title);
  expect(new Set(await shownTitles(page))).toEqual(new Set(titles));

  const last = page.locator(".presets canvas").last();
  await last.scrollIntoViewIfNeeded();
  await expect.poll(() => last.getAttribute("data-drawn")).toBe("");
  // Those that were scrolled past were never drawn, though they come before it.
  expect(await page.locator(".presets canvas[data-drawn]").count()).toBeLessThan(titles.length / 3);

  const undrawn = page.locator(".presets canvas:not([data-drawn])");
  while ((await undrawn.count()) > 0) {
    const canvas = await page.evaluateHandle(() => document.querySelector(".presets canvas:not([data-drawn])"));
    await page.waitForFunction((next) => {
      next?.scrollIntoView();
      return !next || next.hasAttribute("data-drawn");
    }, canvas);
  }
}, 120_000);

test("everyday words lead to presets that the gallery has", () => {
  const shown = presets.map(({ name }) => name).filter((name) => !REPLACED.has(name));
  expect(shown).toEqual(expect.arrayContaining(Object.values(EVERYDAY_WORDS).flat()));
});

test("the gallery is narrowed by family or by search, and walked with the arrows", async () => {
  const page = await visit("kind=chaos&level=1");
  await field(page, "Family").selectOption("One-maps");
  await expect.poll(() => shownTitles(page)).toContain("Whirl of 01");
  expect(await shownTitles(page)).not.toContain("Barnsley fern");

  const search = field(page, "Search the gallery");
  await search.fill("CURVE levy");
  await expect.poll(() => shownTitles(page)).toEqual(["Lévy C curve"]);
  await search.fill("trees");
  await expect.poll(() => shownTitles(page)).toEqual(["Weed", "Shrub", "Canopy"]);
  await search.fill("<b>(nothing");
  await page.getByText("No picture has that name").waitFor();

  await search.fill("gasket");
  await expect.poll(() => shownTitles(page)).toHaveLength(4);
  for (const key of ["Tab", "Tab", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await address(page).toMatchObject({ vertices: "12" });
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Kind");
});
