// @module-tag release
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { runLine } from "../../../core/test/cli/command.ts";
import { newFolder, readScene, root, sum, wasm } from "../../../core/test/harness.ts";
import { browser, button, downloadOf, field, origin, visit } from "../browser.ts";

const element = readFileSync(join(root, "packages/web/dist/element.js"));
const examples = [...readFileSync(join(root, "docs/embedding.md"), "utf8").matchAll(/```html\n(.*?)```/gs)].map(
  ([, code]) => code,
);

let served = { body: "", policy: undefined };
const server = createServer(({ url }, response) => {
  if (served.policy) response.setHeader("content-security-policy", served.policy);
  const isScript = url === "/element.js";
  response.writeHead(200, {
    "content-type": isScript ? "text/javascript" : "text/html",
    "access-control-allow-origin": "*",
  });
  response.end(isScript ? element : `<!doctype html>${served.body}`);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address();
afterAll(() => server.close());

const SCRIPT = '<script type="module" src="/element.js"></script>';

async function host(body, policy) {
  served = { body, policy };
  const page = await (await browser()).newPage({ viewport: { width: 500, height: 700 }, serviceWorkers: "block" });
  await page.goto(`http://localhost:${port}/`);
  return page;
}

/** Waits until the first picture in a page or a frame has the pixels that Node draws. */
async function expectToShow(page, scene) {
  const agrees = async () => {
    const { size, total } = await page
      .locator("canvas")
      .first()
      .evaluate((canvas) => {
        const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        context.drawImage(canvas, 0, 0);
        const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
        return { size: `${canvas.width}x${canvas.height}`, total: data.reduce((all, value) => all + value, 0) };
      });
    return total === sum((await wasm.render({ ...scene, size })).data);
  };
  await expect.poll(agrees, { interval: 200 }).toBe(true);
}

const inManual = (example) =>
  example
    .replaceAll("https://example.org/fractaloom/element.js", `http://127.0.0.1:${port}/element.js`)
    .replaceAll("https://example.org/fractaloom", `${origin}/some/where`);

test("the manual's iframe shows the picture alone, with a link to the explorer", async () => {
  const page = await host(inManual(examples[0]));
  const frame = page.frameLocator("iframe");
  await expectToShow(frame, { kind: "chaos", vertices: 5 });
  expect(await frame.locator("canvas").boundingBox()).toMatchObject({ width: 640, height: 420 });
  expect(await frame.getByRole("link").getAttribute("href")).toBe("/some/where/#kind=chaos&vertices=5");
});

test("the manual's element is loaded from another origin, edited, heard and set", async () => {
  const page = await host(inManual(examples[1] + examples[2]));
  const heard = page.waitForEvent("console");
  await field(page, "Bits").fill("text:world");
  expect((await heard).text()).toBe("text:world");
  await expectToShow(page, { kind: "stitch", bits: "text:world" });
  await button(page, "Show a fern").click();
  await expect.poll(() => page.evaluate(() => document.querySelector("fractaloom-view").scene.kind)).toBe("ifs");
});

test.each([
  ["default-src 'self'", 1],
  ["default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:", 1],
  ["default-src 'none'; script-src 'self'; worker-src 'none'", 0],
])("under the policy %s it draws, with %i worker", async (policy, workers) => {
  const page = await host(
    `${SCRIPT}<fractaloom-view scene="#kind=fill&cells=30&palette=embr"></fractaloom-view>`,
    policy,
  );
  await expectToShow(page, { kind: "fill", cells: 30 });
  await page.getByText(/Palette was left out/).waitFor();
  expect(page.workers().length).toBe(workers);
  expect((await page.locator("canvas").boundingBox()).height).toBeCloseTo(484 / 1.5, 0);
});

test("twenty share two workers, draw only in sight, leave the page alone and go without a trace", async () => {
  const views = Array.from(
    { length: 20 },
    (_, at) => `<fractaloom-view scene="#kind=chaos&level=2&vertices=${at + 3}" controls="level"></fractaloom-view>`,
  );
  const page = await host(
    `${SCRIPT}<style>html { font-size: 5px } * { color: red; letter-spacing: 9px }</style>${views.join("")}`,
  );
  await expectToShow(page, { kind: "chaos", level: 2 });
  const drawn = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("fractaloom-view")].map(
        ({ shadowRoot }) => shadowRoot.querySelector("canvas").width !== 300,
      ),
    );
  await expect.poll(async () => (await drawn()).filter(Boolean).length).toBeOneOf([2, 3]);
  const looks = await page
    .getByText("Level")
    .first()
    .evaluate((label) => ["fontSize", "letterSpacing"].map((name) => getComputedStyle(label)[name]));
  expect(looks).toEqual(["14px", "normal"]);

  await page.mouse.move(200, 100);
  await page.mouse.wheel(0, 100_000);
  await expect.poll(async () => (await drawn()).at(-1)).toBe(true);
  expect(await page.evaluate(() => document.querySelector("fractaloom-view").scene.zoom)).toBeUndefined();
  expect(page.workers().length).toBe(2);
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length).toBe(0);
});

test("an animation plays by itself", async () => {
  const page = await host(`${SCRIPT}<fractaloom-view scene="hitomezashi" animation="pull-back"></fractaloom-view>`);
  await expect.poll(async () => Number(await field(page, "Time").inputValue())).toBeGreaterThan(0.01);
  await button(page, "Pause").click();
});

test("a page from the command or from Save as works from disk, and opens again as its scene", async () => {
  const cwd = newFolder();
  const scene = { kind: "stitch", bits: 'text:</script>"<table>' };
  runLine(`fractaloom render "#kind=stitch&bits=${encodeURIComponent(scene.bits)}" -o live.html`, { cwd });
  const file = join(cwd, "live.html");
  expect(statSync(file).size).toBeLessThan(1.5e6);
  expect(readScene(readFileSync(file))).toMatchObject(scene);
  const page = await (await browser()).newPage({ offline: true, viewport: { width: 400, height: 300 } });
  await page.goto(pathToFileURL(file).href);
  await expectToShow(page, scene);
  expect(page.workers().length).toBe(1);

  const explorer = await visit("kind=fill");
  await button(explorer, "Save as").click();
  await field(explorer, "Format").selectOption("html");
  expect(readScene((await downloadOf(explorer, "Save")).bytes)).toMatchObject({ kind: "fill" });

  await page.goto(pathToFileURL(join(root, "packages/web/dist/index.html")).href);
  await page.getByText("npx fractaloom serve").waitFor({ timeout: 2000 });
});

test("Share's iframe and element both show the view", async () => {
  const explorer = await visit("kind=chaos&level=2&vertices=7");
  await button(explorer, "Share").click();
  const [iframe, code] = [await field(explorer, "Iframe").inputValue(), await field(explorer, "Element").inputValue()];
  const scene = { kind: "chaos", level: 2, vertices: 7 };
  await expectToShow((await host(iframe)).frameLocator("iframe"), scene);
  await expectToShow(await host(code.replace(`${origin}/some/where`, "")), scene);
});
