// @module-tag release

import { expect, test } from "vitest";
import { readScene, sceneLink } from "../../../core/test/harness.ts";
import { address, button, chooseFile, expectPixelsOf, field, visit } from "../browser.ts";

test("controls update the picture, and bad input is explained while the last good picture stays", async () => {
  const page = await visit("kind=chaos&ratio=0.55");
  await field(page, "Points slider").fill("4");
  await field(page, "Ratio").fill("1/(");
  await expect.poll(() => page.locator("#field-ratio-about").textContent()).toMatch(/ends too soon/);
  await expectPixelsOf(page, { kind: "chaos", ratio: 0.55, points: 1e4 });
  await field(page, "Vertices").fill("7");
  await expectPixelsOf(page, { kind: "chaos", ratio: 0.55, points: 1e4, vertices: 7 });
  expect([await field(page, "Ratio").inputValue(), await field(page, "Ratio").getAttribute("aria-invalid")]).toEqual([
    "1/(",
    "true",
  ]);
  await button(page, "kissing").click();
  await expectPixelsOf(page, { kind: "chaos", points: 1e4, vertices: 7 });
  expect(await page.locator("[aria-invalid=true]").count()).toBe(0);
  await page.getByText("For programmers").click();
  await field(page, "Backend").selectOption("js");
  await expectPixelsOf(page, { kind: "chaos", points: 1e4, vertices: 7 });
});

test("the race finds the same pixels on both backends", async () => {
  const page = await visit("kind=chaos");
  await page.getByText("For programmers").click();
  await button(page, "Race on this scene").click();
  await page.getByText(/times as fast, and the pixels are the same/).waitFor();
});

test("the background's swatch shows the colour in use", async () => {
  const page = await visit("kind=fill");
  const swatch = expect.poll(() => field(page, "Background picker").inputValue());
  await button(page, "paper").click();
  await swatch.toBe("#faf6ec");
  await button(page, "Your own").click();
  await field(page, "Palette").fill("black,navy");
  await swatch.toBe("#ffffff");
  for (const [typed, colour] of [
    ["red", "#ff0000"],
    ["#0f8", "#00ff88"],
    ["rgb(1 2 3)", "#010203"],
  ]) {
    await field(page, "Background").fill(typed);
    await swatch.toBe(colour);
  }
});

test("the matrix editor shows its diagnosis", async () => {
  const page = await visit("kind=flower&level=4");
  await page.getByText("det -5: tiles").first().waitFor();
  await field(page, "Row 1, column 2").fill("2");
  await page.locator(".diagnosis", { hasText: "det -6: " }).waitFor();
  await address(page).toMatchObject({ matrix: "-2,2; 1,2" });
});

test("an L-system follows its rule as it is typed, and a half-typed rule keeps the picture", async () => {
  const scene = { kind: "lsystem", axiom: "F", angle: "90", level: "3" };
  const page = await visit(sceneLink({ ...scene, rules: "F=F+F-F-F+F" }).slice(1));
  await field(page, "Rules").fill("F=F+F-F");
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F" });
  await field(page, "Rules").pressSequentially("[");
  await page.locator("#field-rules[aria-invalid=true]").waitFor();
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F" });
  await field(page, "Rules").pressSequentially("+F]");
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F[+F]" });

  const file = "Koch {\n Angle 6\n Axiom F\n F=F+F--F+F\n}\nSquare {\n Angle 4\n Axiom F+F+F+F\n F=FF+F+F+F+FF\n}\n";
  await chooseFile(page, "Open", "curves.l", file);
  await button(page, "Square").click();
  await expect.poll(() => new URL(page.url()).hash).toBe(sceneLink(readScene(file, { entry: "Square" })));
});
