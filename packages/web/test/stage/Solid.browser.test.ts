// @module-tag release

import { expect, test } from "vitest";
import { sameBytes, wasm } from "../../../core/test/harness.ts";
import { address, drag, onStage, pictureOf, sceneOf, visit } from "../browser.ts";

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
