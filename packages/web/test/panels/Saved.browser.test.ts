// @module-tag release

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readScene, root, sceneLink, wasm } from "../../../core/test/harness.ts";
import { address, button, chooseFile, downloadOf, field, settled, visit } from "../browser.ts";

test("the saved list survives a reload, undoes a removal, and is exported and imported", async () => {
  const page = await visit("kind=fill&bits=thue-morse");
  await button(page, "Saved").click();
  await field(page, "Name").fill("<b>quilt</b>");
  await button(page, "Keep this scene").click();
  await page.reload();
  await button(page, "Saved").click();
  await button(page, "Remove <b>quilt</b>").click();
  await button(page.getByRole("dialog"), "Undo").click();
  const { bytes } = await downloadOf(page, "Export");

  const other = await visit("kind=stack");
  await button(other, "Saved").click();
  await chooseFile(other, "Import", "wrong.json", "{}");
  await other.getByText(/not a list of saved scenes/).waitFor();
  await chooseFile(other, "Import", "list.json", bytes);
  await button(other, "<b>quilt</b>").click();
  await address(other).toMatchObject({ kind: "fill", bits: "thue-morse" });
});

test("a list of version 1 opens, and one that cannot be read is not overwritten", async () => {
  const page = await visit("kind=stack");
  const stored = readFileSync(join(root, "packages/core/test/fixtures/v1/saved-list.json"), "utf8");
  await page.evaluate((text) => localStorage.setItem("fractaloom.saved", text), stored);
  for (const { name, scene } of JSON.parse(stored).scenes) {
    await button(page, "Saved").click();
    await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
    await expect.poll(() => new URL(page.url()).hash).toBe(sceneLink(scene));
  }
  await page.evaluate(() => localStorage.setItem("fractaloom.saved", '{"version": 2}'));
  await button(page, "Saved").click();
  await button(page, "Keep this scene").click();
  await page.getByText(/left as it is/).waitFor();
  expect(await page.evaluate(() => localStorage.getItem("fractaloom.saved"))).toBe('{"version": 2}');
});

test("a frame is kept and shared as that frame, and an exported list can be opened", async () => {
  const page = await visit("kind=billiard&table=34x21");
  const { steps } = wasm.frame({ kind: "billiard", table: "34x21" }, 0.5);
  await field(page, "Time").fill("0.5");
  await settled(page);
  await button(page, "Share").click();
  expect(readScene(await field(page, "Link").inputValue())).toMatchObject({ steps });
  await page.keyboard.press("Escape");
  await button(page, "Saved").click();
  await button(page, "Keep this scene").click();
  const { bytes } = await downloadOf(page, "Export");
  const [{ name, scene }] = JSON.parse(bytes).scenes;
  expect(scene).toEqual({ version: 1, kind: "billiard", table: "34x21", steps });

  await button(page, `Remove ${name}`).click();
  await chooseFile(page, "Import", "one.json", '{ "kind": "fill" }');
  await button(page, "Remove one").waitFor();
  await page.keyboard.press("Escape");
  await chooseFile(page, "Open", "list.json", bytes);
  await page.getByText("Scenes imported: 1.").waitFor();
  await button(page, name).click();
  await address(page).toMatchObject({ steps });
});
