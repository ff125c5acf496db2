// @module-tag release

import { expect, test, vi } from "vitest";
import { stepAt } from "../../src/lessons/places.ts";
import { address, button, expectPixelsOf, field, unfold, visit } from "../browser.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });

async function expectStep(page, place, changes = {}) {
  const { title, scene } = stepAt(place).step;
  await page.getByRole("heading", { name: title, exact: true }).waitFor();
  expect(new URL(page.url()).searchParams.get("lesson")).toBe(place);
  await vi.waitFor(() => expectPixelsOf(page, { ...scene, ...changes }), { timeout: 20_000, interval: 400 });
}

test("each step has a link, which keeps changes through a reload, Back and Forward", async () => {
  const page = await visit("kind=chaos&level=1");
  const scripts = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect((await scripts()).filter((name) => /Lessons|places/.test(name))).toEqual([]);

  await link(page, "Lessons").click();
  await page.getByRole("link", { name: /Why do the holes stay empty/ }).click();
  await expectStep(page, "chaos/1");
  await page.getByRole("link", { name: /^Step 5/ }).click();
  await expectStep(page, "chaos/5");
  await field(page, "Level").fill("3");
  await address(page).toMatchObject({ level: "3" });
  expect(await button(page, "Nine more").getAttribute("aria-pressed")).toBe("true");

  await page.reload();
  await expectStep(page, "chaos/5", { level: "3" });
  await unfold(page);
  await page.goBack();
  await expect.poll(() => field(page, "Level").inputValue()).toBe("2");
  await expectStep(page, "chaos/5");
  await page.goBack();
  await expectStep(page, "chaos/1");
  await page.goForward();
  await expectStep(page, "chaos/5");

  await button(page, "Help").click();
  await button(page, "Close").click();
  await expectStep(page, "chaos/5");
  await link(page, "Leave the lessons").click();
  await page.locator(".lesson").waitFor({ state: "detached" });
  expect(new URL(page.url()).search).toBe("");
  await address(page).toMatchObject({ kind: "chaos", level: "2" });
});

test("a lesson can be followed by keyboard, and a wrong link says so", async () => {
  const page = await visit("kind=chaos&level=1");
  await page.goto(new URL("?lesson=curves/99#kind=chaos&level=1", page.url()).href);
  await page.getByText("That link leads to no step").waitFor();
  await page.getByRole("link", { name: /endless line/ }).press("Enter");
  await expectStep(page, "curves/1");
  await link(page, "Next").press("Enter");
  await expectStep(page, "curves/2");
  await page.keyboard.press("Enter");
  await expectStep(page, "curves/3");
  await link(page, "Leave the lessons").press("Enter");
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("Lessons");
});

test.each([
  [390, 844],
  [844, 390],
])("on a phone of %i×%i a step's words are in sight with its picture", async (width, height) => {
  const page = await visit("kind=chaos&level=1", { viewport: { width, height }, hasTouch: true, isMobile: true });
  await link(page, "Lessons").tap();
  await page.getByRole("link", { name: /dashes close/ }).tap();
  await link(page, "Next").tap();
  await expectStep(page, "billiards/2");
  for (const part of [".surface", ".telling"]) {
    const box = await page.locator(part).boundingBox();
    expect(box.y).toBeGreaterThanOrEqual(0);
    expect(box.y + box.height).toBeLessThanOrEqual(height);
    expect(box.x + box.width).toBeLessThanOrEqual(width);
  }
  await button(page, "9 by 6 misses cells").tap();
  await address(page).toMatchObject({ table: "9x6" });

  await button(page, "Full screen").tap();
  await page.locator(":fullscreen .telling").waitFor();
  await page.locator(".controls").waitFor({ state: "hidden" });
  await link(page, "Next").tap();
  await expectStep(page, "billiards/3");
});
