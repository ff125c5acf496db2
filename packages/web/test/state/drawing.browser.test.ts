// @module-tag release

import { expect, test } from "vitest";
import { listKinds, sceneLink } from "../../../core/test/harness.ts";
import {
  address,
  button,
  DESK,
  expectPixelsOf,
  field,
  goTo,
  openPreset,
  pictureOf,
  sceneOf,
  settled,
  visit,
} from "../browser.ts";

test("it opens on a picture, and a preset replaces it", async () => {
  const page = await visit("", DESK);
  expect(new Set(new Uint32Array(new Uint8Array((await pictureOf(page)).data).buffer)).size).toBeGreaterThan(100);
  await openPreset(page, "Pell table");
  await address(page).toMatchObject({ kind: "billiard", table: "169x70" });
  expect(await page.locator(".rate").count()).toBe(0);
  await page.getByText("For programmers").click();
  await settled(page);
  expect(await page.locator(".rate").textContent()).toMatch(/ in .*\/s$/);
});

test.each([
  ["some/where", "wasm"],
  ["strict", "js"],
])("from /%s/, every kind has Node's pixels, drawn by %s", async (place, backend) => {
  const page = await visit("kind=stack", { place });
  await page.getByText("For programmers").click();
  expect(await field(page, "Backend").inputValue()).toBe(backend);
  await button(page, "Explain").click();
  for (const { name, about, presets: own } of listKinds()) {
    await page.evaluate((link) => (location.hash = link), sceneLink(own[0].scene));
    await page.getByText(about).waitFor();
    await expectPixelsOf(page, own[0].scene);
    expect(await field(page, "Kind").inputValue()).toBe(name);
  }
  if (backend === "js") await page.getByText(/content security policy/).waitFor();
});

test("on a dense screen it draws every device pixel, on several threads", async () => {
  const scene = { kind: "chaos", vertices: 6, points: "6e7" };
  const page = await visit(sceneLink(scene).slice(1), { deviceScaleFactor: 2 });
  const { width, height } = await page.locator(".surface").boundingBox();
  expect((await pictureOf(page)).size).toBe(`${2 * width}x${2 * height}`);
  await expectPixelsOf(page, scene);
});

test.each(["kind=chaos&points=1e12", "kind=turtle&bits=random:1&steps=2e9&turn=1/pi"])(
  "#%s can be stopped, and left",
  async (hash) => {
    const page = await visit(hash, { waits: false });
    await button(page, "Gallery").waitFor();
    await button(page, "Stop").click();
    await button(page, "Redraw").waitFor();
    await openPreset(page, "Pell table");
    await address(page).toMatchObject({ table: "169x70" });
    await expectPixelsOf(page, sceneOf(page));
  },
);

test("the engine's notes about a picture are shown while they hold", async () => {
  const page = await visit("kind=fill&bits=random:1&cells=1e9");
  await page.locator(".readout .note", { hasText: /estimate/ }).waitFor();
  await goTo(page, "kind=fill");
  expect(await page.locator(".readout .note").count()).toBe(0);
});
