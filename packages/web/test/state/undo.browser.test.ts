// @module-tag release
import { expect, test } from "vitest";
import { address, button, field, onStage, sceneOf, settled, visit } from "../browser.ts";

test("a drag with a pause in it is one step, and so is a slowly typed word", async () => {
  const page = await visit("kind=stitch");
  await page.mouse.move(...(await onStage(page, 0.3, 0.3)));
  await page.mouse.down();
  await page.mouse.move(...(await onStage(page, 0.4, 0.4)), { steps: 3 });
  await page.waitForTimeout(1200);
  await page.mouse.move(...(await onStage(page, 0.6, 0.5)), { steps: 3 });
  await page.mouse.up();
  await settled(page);
  await field(page, "Bits").selectText();
  await page.keyboard.type("text:a");
  await page.waitForTimeout(1200);
  await page.keyboard.type("be");
  await address(page).toMatchObject({ bits: "text:abe" });
  const typed = sceneOf(page);

  await page.keyboard.press("ControlOrMeta+z");
  await address(page).toEqual({ ...typed, bits: undefined });
  expect(await field(page, "Bits").inputValue()).toBe("floor:sqrt(2)");
  await button(page, "Undo").click();
  await address(page).toEqual({ version: "1", kind: "stitch" });
  expect(await button(page, "Undo").getAttribute("aria-disabled")).toBe("true");

  await page.keyboard.press("ControlOrMeta+Shift+z");
  await page.keyboard.press("Control+y");
  await address(page).toEqual(typed);
  await button(page, "Undo").click();
  await button(page, "paper").click();
  await expect.poll(() => button(page, "Redo").getAttribute("aria-disabled")).toBe("true");
});
