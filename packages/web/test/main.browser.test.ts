// One pass through the explorer, which `npm test` makes. The release tests take each part in turn.
import { expect, test } from "vitest";
import { readScene } from "../../core/test/harness.ts";
import {
  address,
  button,
  DESK,
  downloadOf,
  expectPictureOfAddress,
  expectPixelsOf,
  field,
  openPreset,
  visit,
} from "./browser.ts";

test("a preset is opened, changed, zoomed, played, saved, and left for a lesson", async () => {
  const page = await visit("kind=chaos", DESK);
  await expectPixelsOf(page, { kind: "chaos" });

  await openPreset(page, "Pell table");
  await address(page).toMatchObject({ kind: "billiard", table: "169x70" });
  await field(page, "Table").fill("34x21");
  await address(page).toMatchObject({ table: "34x21" });
  await button(page, "Zoom in").click();
  await address(page).toHaveProperty("cells");
  await expectPictureOfAddress(page);

  await button(page, "Play").click();
  await expect.poll(async () => Number(await field(page, "Time").inputValue())).toBeGreaterThan(0);
  await button(page, "Leave the animation").click();

  await button(page, "Save as").click();
  expect(readScene((await downloadOf(page, "Save")).bytes)).toMatchObject({ kind: "billiard", table: "34x21" });
  await page.keyboard.press("Escape");

  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await page.getByRole("link", { name: /Why do the holes stay empty/ }).click();
  await expect.poll(() => new URL(page.url()).search).toBe("?lesson=chaos/1");
});
