// @module-tag release
import { expect, test } from "vitest";
import { address, button, expectPixelsOf, field, pictureOf, visit } from "../browser.ts";

test("colours are picked, added, arranged and kept", async () => {
  const page = await visit("kind=chaos&level=2");
  await field(page, "Colour 2").fill("#00ff00");
  await address(page).toMatchObject({ palette: "#ffc15e,#00ff00,#b57bff", background: "#0e0b16" });
  await button(page, "Add a colour").click();
  await page.getByText("The faded colours have no part").waitFor();
  for (const name of ["Move the colour left", "Reverse the colours"]) await button(page, name).click();
  await address(page).toMatchObject({ palette: "#b57bff,#ff5d73,#00ff00,#ffc15e" });
  for (const name of ["Remove the colour", "Keep this palette", "paper"]) await button(page, name).click();
  await address(page).toEqual({ version: "1", kind: "chaos", level: "2", palette: "paper" });

  await page.reload();
  await button(page, "Your palette 1").click();
  await expectPixelsOf(page, { kind: "chaos", level: 2, palette: "#b57bff,#00ff00,#ffc15e", background: "#0e0b16" });
  for (const name of ["Your own", "Forget this palette"]) await button(page, name).click();
  expect(await button(page, "Your palette 1").count()).toBe(0);
});

test("a swatch is the picture in its palette", async () => {
  const page = await visit("kind=chaos&level=0", { thumbnails: true });
  await page.locator("[title=mono]").scrollIntoViewIfNeeded();
  await page.waitForSelector("[title=mono] [data-drawn]");
  const { size, data } = await pictureOf(page, "[title=mono] canvas");
  const [width, height] = size.split("x").map(Number);
  expect([data[0], data[4 * (width * (height >> 1) + (width >> 1))]]).toEqual([255, 0]);
});

test("help comes when it is asked for, and a field that does nothing is not shown", async () => {
  const page = await visit("kind=ifs");
  const help = page.getByText(/^Brightness of the faint parts/);
  expect([await help.isVisible(), await field(page, "Direction").count()]).toEqual([false, 0]);
  await button(page, "Explain").click();
  await help.waitFor();
  await field(page, "Maps").fill(".5 0 0 0 .5 0 0 0 .5 0 0 0; .5 0 0 0 .5 0 0 0 .5 1 1 1");
  await field(page, "Direction").waitFor();
});
