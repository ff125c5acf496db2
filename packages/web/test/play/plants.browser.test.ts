// @module-tag release
import { test } from "vitest";
import { address, button, drag, visit } from "../browser.ts";

test("a drag turns a plant in space", async () => {
  const page = await visit("kind=lsystem&dialect=abop&rules=F=F[%26F][/%26F]F&level=3&angle=40");
  await drag(page, [200, 200], [280, 230]);
  await address(page).toHaveProperty("direction");
});

test("a pupil grows another plant by one press", async () => {
  const page = await visit("kind=chaos&level=1");
  await page.goto(new URL("?lesson=curves/7", page.url()).href);
  await button(page, "Grow another").click();
  await address(page).toHaveProperty("seed");
});
