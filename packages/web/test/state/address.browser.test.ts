// @module-tag release

import { expect, test } from "vitest";
import { address, button, choose, expectPixelsOf, field, visit } from "../browser.ts";

test("the address holds the scene through reload, back and forward", async () => {
  const page = await visit("kind=billiard&table=21x13");
  await button(page, "Next Fibonacci table").click();
  await address(page).toMatchObject({ table: "34x21" });
  await choose(page, "Style", "Dashes");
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
  ["kind=<img src=x onerror=alert(1)>", /no kind "<img/],
])("the bad link #%s is explained and left in the address", async (hash, message) => {
  const page = await visit(hash);
  await page.getByRole("alert").getByText(message).waitFor();
  await field(page, "Maps").waitFor();
  expect(decodeURI(page.url())).toContain(hash);
});

test.each([
  ["kind=chaos&vertices=6&palette=embr", "Palette", /Did you mean "ember"/],
  ["kind=chaos&vertices=6&rotate=half&ratio=9", "Rotate", /Ratio was left out/],
  ["kind=chaos&vertices=6&palete=ember", undefined, /palete was left out/],
  ["kind=chaos&vertices=4&vertices=6", undefined, /gives vertices twice/],
])("#%s is drawn without its bad key, which is marked", async (hash, label, note) => {
  const page = await visit(hash, { folded: true });
  await expectPixelsOf(page, { kind: "chaos", vertices: 6 });
  await page.locator(".readout").getByText(note).waitFor();
  if (label) expect(await field(page, label).getAttribute("aria-invalid")).toBe("true");
  expect(page.url()).toContain(hash);
});

test("a link reads no file", async () => {
  const page = await visit("kind=fill&bits=@secret.txt");
  await page.locator(".readout").getByText(/@file/).waitFor();
});

test.each([100, 3])("in a browser that allows %i changes of address, a held key still flips bits", async (most) => {
  const before = `let calls = 0;
    for (const name of ["pushState", "replaceState"]) {
      const change = history[name].bind(history);
      history[name] = (...given) => {
        if ((window.calls = ++calls) > ${most}) throw new DOMException("Too many", "SecurityError");
        change(...given);
      };
    }`;
  const page = await visit("kind=onemap&level=2", { before });
  await button(page, "1, bit 2").waitFor();
  await page.evaluate(async () => {
    for (let press = 0; press < 151; press++) {
      const drawn = new Promise((resolve) => addEventListener("picture", resolve, { once: true }));
      document.querySelectorAll(".bits button")[2].click();
      await drawn;
    }
  });
  await expectPixelsOf(page, { kind: "onemap", level: 2, word: "0100" });
  expect(await page.getByRole("alert").textContent()).toBe("");
  expect(await page.evaluate("calls")).toBeLessThan(100);
  if (most === 100) await address(page).toMatchObject({ word: "0100" });
});
