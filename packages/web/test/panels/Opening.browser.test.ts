// @module-tag release

import { test } from "vitest";
import { encoded } from "../../../core/test/harness.ts";
import { address, button, chooseFile, visit } from "../browser.ts";

test("scenes, pictures and .ifs files are opened or dropped", async () => {
  const page = await visit("kind=stack");
  for (const [format, table] of [
    ["png", "5x3"],
    ["svg", "8x5"],
    ["json", "13x8"],
  ]) {
    await chooseFile(page, "Open", `a.${format}`, await encoded({ kind: "billiard", table }, { format }));
    await address(page).toMatchObject({ table });
  }
  await chooseFile(page, "Open", "<b>.txt", "hello");
  await page.getByText(/<b>\.txt: file: this is not a scene/).waitFor();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["bad { 1 x }\n<i>good { .5 0 0 .5 0 0\n.5 0 0 .5 1 1 }"], "two.ifs"));
    return transfer;
  });
  await page.dispatchEvent(".surface", "drop", { dataTransfer });
  await button(page, "bad").click();
  await page.getByText(/line 1: "x"/).waitFor();
  await button(page, "<i>good").click();
  await address(page).toMatchObject({ kind: "ifs", maps: ".5 0 0 .5 0 0; .5 0 0 .5 1 1" });
});
