// @module-tag release
import { expect, test } from "vitest";
import { address, button, choose, field, visit } from "../browser.ts";

test("Count boxes fits a slope beside the dimension", async () => {
  const page = await visit("kind=chaos");
  await button(page, "Count boxes").click();
  await page.getByText(/Fitted slope: about 1\.[56]/).waitFor();
  await page.getByText("Dimension: 1.584963").waitFor();
  await field(page, "Halvings").fill("8");
  await page.getByText(/with 256 across/).waitFor();
});

test("the wall of tiles sorts by dimension, and opens one", async () => {
  const page = await visit("kind=flower");
  await button(page, "Find tiles").click();
  await choose(page, "Digits", "2");
  await choose(page, "Order", "Roughest");
  await expect.poll(() => page.locator(".wall button").allInnerTexts()).toEqual(["1.523627", "1.210761", "1.000000"]);
  await button(page, "1.210761").click();
  await address(page).toHaveProperty("matrix");
});

test("edited bits name their table", async () => {
  const page = await visit("kind=rebuild&bits=01010010110&modulus=21");
  await page.getByRole("link", { name: "the table 21 × 13" }).waitFor();
  await button(page, "0, bit 0").click();
  await page.getByText(/No billiard table/).waitFor();
});
