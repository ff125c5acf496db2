// @module-tag release
// The main flows in Firefox, as Debian ships it. Playwright drives only a build of its own, so this uses Puppeteer.
import { launch } from "puppeteer-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { requireProgram } from "../../../scripts/debian.mjs";
import { readScene, sum, wasm } from "../../core/test/harness.ts";
import { origin } from "./browser.ts";

let browser = null;
let page = null;
const faults = [];

beforeAll(async () => {
  browser = await launch({ browser: "firefox", executablePath: requireProgram("firefox-esr", "firefox") });
  page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 760 });
  page.on("pageerror", (error) => faults.push(error.message));
});

afterAll(() => browser?.close());

const sceneOf = () => page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
const address = () => expect.poll(sceneOf);

const press = (name) =>
  page
    .locator(`::-p-xpath(//*[self::button or self::a][normalize-space()="${name}" or @aria-label="${name}"])`)
    .click();

/** Waits until the stage has the pixels that Node draws for the address. */
async function expectPictureOfAddress() {
  const agrees = async () => {
    const { size, total } = await page.$eval(".surface > canvas", (canvas) => {
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      context.drawImage(canvas, 0, 0);
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
      return { size: `${canvas.width}x${canvas.height}`, total: data.reduce((all, value) => all + value, 0) };
    });
    return total === sum((await wasm.render({ ...(await sceneOf()), size })).data);
  };
  await expect.poll(agrees, { interval: 400 }).toBe(true);
}

test("a picture is drawn, changed, moved, undone, played and saved", async () => {
  await page.goto(`${origin}/some/where/#kind=chaos&vertices=5`);
  await page.waitForSelector(".kind");
  await expectPictureOfAddress();
  await press("Gallery");
  await press("Fibonacci regions");
  await page.locator("#field-table").fill("34x21");
  await address().toMatchObject({ table: "34x21" });
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(400, 350, { steps: 4 });
  await page.mouse.up();
  await address().toHaveProperty("origin");
  await press("Undo");
  await address().not.toHaveProperty("origin");
  await expectPictureOfAddress();

  await press("Play");
  const time = () => page.$eval("[aria-label=Time]", (slider) => slider.valueAsNumber);
  await expect.poll(time).toSatisfy((now) => now > 0 && now < 1);
  await press("Leave the animation");

  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (file) => Object.assign(window, { file }) && "";
  });
  for (const name of ["Save as", "Square post", "Save"]) await press(name);
  await page.waitForFunction(() => window.file);
  const bytes = await page.evaluate(async () => [...new Uint8Array(await window.file.arrayBuffer())]);
  expect(readScene(Uint8Array.from(bytes))).toMatchObject({ table: "34x21", size: "1080x1080" });
  expect(faults).toEqual([]);
});

test("a lesson is followed", async () => {
  await page.goto(`${origin}/some/where/?lesson=chaos/4`);
  await press("Next");
  await press("Nine more");
  await address().toMatchObject({ level: "3" });
  await expectPictureOfAddress();
  expect(faults).toEqual([]);
});
