// @module-tag release

import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { button, field, settled, visit } from "../browser.ts";

const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

test.each([
  ["light", 1280],
  ["dark", 380],
])("in %s at %d pixels, axe finds nothing serious and nothing overflows", async (colorScheme, width) => {
  const page = await visit("kind=stack", {
    colorScheme,
    viewport: { width, height: 800 },
    bypassCSP: true,
    reducedMotion: "reduce",
  });
  await page.addScriptTag({ path: axe });
  const check = async () => {
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  for (const kind of ["ifs", "billiard", "stitch", "flower"]) {
    await field(page, "Kind").selectOption(kind);
    await settled(page);
    await check();
  }
  for (const name of ["Saved", "Share", "Save as", "Help"]) {
    await button(page, name).click();
    await page.getByRole("dialog").waitFor();
    await check();
    await page.keyboard.press("Escape");
  }
});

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

test("the race is folded away, and the help has a link of its own", async () => {
  const page = await visit("kind=fill");
  expect(await page.getByText("Race on this scene").isVisible()).toBe(false);
  await button(page, "Help").click();
  await expect.poll(() => page.url()).toMatch(/\?panel=help#kind=fill$/);
  await page.reload();
  await page.getByRole("dialog", { name: "Getting around" }).waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.url()).toMatch(/\/#kind=fill$/);
});
