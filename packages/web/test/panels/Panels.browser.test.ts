// @module-tag release

import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { button, field, PHONE, settled, touch, visit } from "../browser.ts";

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
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join()).toBe("");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  await check();
  if (width < 700) await button(page, "Controls").click();
  await button(page, "Your own").click();
  for (const kind of ["ifs", "billiard", "stitch", "flower"]) {
    await field(page, "Kind").selectOption(kind);
    await settled(page);
    await check();
  }
  for (const name of ["Saved", "Share", "Save as", "Gallery", "Help"]) {
    if (width < 700 && ["Saved", "Help"].includes(name)) await button(page, "More").click();
    await button(page, name).click();
    await page.getByRole("dialog").waitFor();
    await check();
    await page.keyboard.press("Escape");
  }
  await page.evaluate(() => {
    history.pushState(null, "", "?lesson=chaos/3");
    dispatchEvent(new PopStateEvent("popstate"));
  });
  await page.locator(".telling").waitFor({ state: "attached" });
  await check();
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

test.each([
  [1440, 900, 0.7],
  [390, 844, 0.6],
])("at %i×%i the picture opens uncovered on %d of the window, with one accent", async (width, height, share) => {
  const page = await visit("", { viewport: { width, height }, folded: true });
  const uncovered = await page.evaluate(() => {
    let count = 0;
    for (let x = 5; x < innerWidth; x += 10)
      for (let y = 5; y < innerHeight; y += 10) if (document.elementFromPoint(x, y)?.closest(".surface")) count++;
    return 100 * count;
  });
  expect(uncovered / (width * height)).toBeGreaterThan(share);
  expect(await page.locator(".primary:visible").allTextContents()).toEqual(["Save as"]);
  expect((await page.locator(".player").boundingBox()).height).toBeLessThan(50);
  expect(await page.title()).toBe("Whirlpool of whirlpools · Fractaloom");
  expect(await page.locator(".surface").getAttribute("aria-label")).toMatch(/^Whirlpool of whirlpools\./);
});

test("on a phone the controls are pulled up, and the picture stays in sight", async () => {
  const page = await visit("kind=chaos&vertices=7", { ...PHONE, isMobile: true, folded: true });
  expect(await field(page, "Vertices").isVisible()).toBe(false);
  await touch(page, [[195, 800]], [[195, 740]], [[195, 600]]);
  await field(page, "Vertices").waitFor();
  const picture = await page.locator(".surface").boundingBox();
  expect(picture.height).toBeGreaterThan(300);
  expect(picture.y + picture.height).toBeLessThan((await page.locator(".controls").boundingBox()).y);
  expect(await page.title()).toBe("Chaos game, vertices 7 · Fractaloom");
});
