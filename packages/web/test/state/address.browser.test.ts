// @module-tag release

import { expect, test } from "vitest";
import { address, button, expectPixelsOf, field, visit } from "../browser.ts";

test("the address holds the scene through reload, back and forward", async () => {
  const page = await visit("kind=billiard&table=21x13");
  await button(page, "Next Fibonacci table").click();
  await address(page).toMatchObject({ table: "34x21" });
  await field(page, "Style").selectOption("dashes");
  await address(page).toMatchObject({ style: "dashes" });
  await page.reload();
  await expectPixelsOf(page, { kind: "billiard", table: "34x21", style: "dashes" });
  await page.goBack();
  await page.goBack();
  await expect.poll(() => field(page, "Table").inputValue()).toBe("21x13");
  await page.goForward();
  await expect.poll(() => field(page, "Table").inputValue()).toBe("34x21");
  await expectPixelsOf(page, { kind: "billiard", table: "34x21" });
  await button(page, "Previous Fibonacci table").click();
  await address(page).toMatchObject({ table: "21x13" });
});

test.each([
  ["kind=chaos&version=9", /newer/],
  ["kind=fill&bits=@secret.txt", /@file/],
  ["kind=<img src=x onerror=alert(1)>", /no kind "<img/],
])("the bad link #%s is explained and left in the address", async (hash, message) => {
  const page = await visit(hash);
  await page.getByRole("alert").getByText(message).waitFor();
  await field(page, "Maps").waitFor();
  expect(decodeURI(page.url())).toContain(hash);
});
