// @module-tag release
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { newFolder } from "../../../core/test/harness.ts";
import { readLesson } from "../../src/lessons/read.ts";
import {
  address,
  browser,
  button,
  chooseFile,
  DESK,
  downloadOf,
  expectPixelsOf,
  field,
  settled,
  visit,
} from "../browser.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });

test("a lesson is written, kept, saved, linked, presented and made a page", async () => {
  const page = await visit("kind=chaos&level=1", DESK);
  await link(page, "Lessons").click();
  await link(page, "Write your own").click();
  await field(page, "Title of the lesson").fill("<b>Holes</b>");
  await button(page, "Add this picture").click();
  await field(page, "Words of step 1").fill("One hole. </script> [More](#level=3)");
  await field(page, "Vertices").fill("5");
  await address(page).toMatchObject({ vertices: "5" });
  await button(page, "Add this picture").click();
  await field(page, "Heading of step 2").fill("Five");
  await page.reload();

  const { name, bytes } = await downloadOf(page, "Save as Markdown");
  expect(name).toBe("b-holes-b.md");
  expect(readLesson(String(bytes))).toMatchObject({
    title: "<b>Holes</b>",
    steps: [{}, { title: "Five", scene: { vertices: "5" } }],
  });
  const html = (await downloadOf(page, "Save as a page")).bytes;
  await button(page, "Copy its link").click();
  await button(page, "Link copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  const pupil = await visit("kind=fill", DESK);
  await pupil.goto(copied);
  await button(pupil, "More").click();
  await expectPixelsOf(pupil, { kind: "chaos", level: 3 });
  await pupil.reload();
  await button(pupil, "Full screen").click();
  await pupil.locator(":fullscreen .telling").waitFor();
  expect(
    await pupil.locator(".telling p").evaluate((words) => Number.parseFloat(getComputedStyle(words).fontSize)),
  ).toBeGreaterThan(24);
  await pupil.locator(".surface").press("PageDown");
  await pupil.getByRole("heading", { name: "Five" }).waitFor();

  for (const [file, content] of [
    ["a.html", html],
    ["a.txt", Buffer.from(`\uFEFF${bytes}`, "utf16le")],
  ]) {
    await link(page, "Leave the lessons").click();
    await chooseFile(page, "Open", file, content);
    await page.locator(".telling", { hasText: "One hole. </script>" }).waitFor();
  }

  const file = join(newFolder(), "lesson.html");
  writeFileSync(file, html);
  const fromDisk = await (await browser()).newPage({ offline: true });
  await fromDisk.goto(pathToFileURL(file).href);
  await button(fromDisk, "More").click();
  await expect.poll(() => fromDisk.evaluate(() => document.querySelector("fractaloom-view").scene?.level)).toBe("3");
});

test.each([
  ["", 1, 2250],
  ["?lesson=onemaps/2", 6, 1000],
])("printing %j gives %i pictures of %i pixels, and no controls", async (search, count, width) => {
  const page = await visit("kind=chaos&level=2", { before: "print = () => { window.printed = true; }" });
  await page.goto(new URL(`${search}#kind=chaos&level=2`, page.url()).href);
  await page.locator(search ? ".handout" : ".printout").waitFor({ state: "attached" });
  await settled(page);
  const stage = await page.locator(".surface").boundingBox();
  await page.keyboard.press("ControlOrMeta+p");
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  const pictures = page.locator("canvas:visible");
  expect(await pictures.evaluateAll((all) => all.map((canvas) => canvas.width))).toEqual(Array(count).fill(width));
  expect(await page.locator("button:visible, input:visible").count()).toBe(0);
  const printed = await pictures.first().boundingBox();
  expect(printed.width / printed.height).toBeCloseTo(search ? 1.25 : stage.width / stage.height, 1);
});
