import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { expect } from "vitest";
import { launchChromium } from "../../../scripts/chromium.mjs";
import { sameBytes, wasm } from "../../core/test/harness.ts";

export const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

// The site is served from two sub-paths, and one of them forbids WebAssembly.
const server = createServer((request, response) => {
  const [, place, name] = /^\/(some\/where|strict)\/([^?]*)/.exec(request.url) ?? [];
  try {
    const body = readFileSync(new URL(`../dist/${name || "index.html"}`, import.meta.url));
    if (place === "strict") response.setHeader("content-security-policy", "script-src 'self' blob:");
    response.setHeader("cache-control", "max-age=3600");
    response.writeHead(place ? 200 : 404, { "content-type": TYPES[extname(name || "index.html")] }).end(body);
  } catch {
    response.writeHead(404).end();
  }
});
await once(server.listen(0, "127.0.0.1").unref(), "listening");
export const origin = `http://localhost:${server.address().port}`;

let launched = null;

/** It starts when it is first needed. */
export function browser() {
  // Without a graphics card, compositing through an emulated one takes more time than the explorer does.
  launched ??= launchChromium(["--disable-gpu-compositing"]);
  return launched;
}

const faults = [];

/** A new page costs more than most tests do, so one is used again wherever no more than its size is special. */
let shared = null;
let isSharedInUse = false;

/** Leaves the explorer, which ends its workers, and forgets what it has stored. */
async function clean(page) {
  await page.goto(`${origin}/some/where/icon.svg`);
  await page.evaluate(() => localStorage.clear());
  await page.mouse.move(0, 0);
}

/** Ends a test, which fails if a page has thrown, missed a file or gone to another host. */
export async function closePages({ task }) {
  if (!launched) return;
  // A test that failed may have left a key or a button held down.
  if (task.result?.state === "fail") shared = null;
  const others = (await launched).contexts().filter((context) => context !== shared?.context());
  await Promise.all(others.map((context) => context.close()));
  if (shared && isSharedInUse) await clean(shared);
  isSharedInUse = false;
  expect(faults.splice(0)).toEqual([]);
}

export async function closeBrowser() {
  await (await launched)?.close();
  launched = null;
  shared = null;
}

/** Waits until the stage has caught up with everything asked of it. */
export async function settled(page) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await page.waitForSelector("[data-activity=done]", { state: "attached" });
}

/** Thumbnails are drawn once they are seen. Most tests have no use for them, so they never are. */
function hideThumbnails() {
  const { observe } = IntersectionObserver.prototype;
  IntersectionObserver.prototype.observe = function (target) {
    if (!target.closest(".presets, .contents, .swatches, .kindred")) observe.call(this, target);
  };
}

async function newPage({ before, thumbnails, ...options }) {
  const page = await (await (await browser()).newContext({ serviceWorkers: "block", ...options })).newPage();
  page.setDefaultTimeout(Number(process.env.TEST_WAIT ?? 30_000));
  if (!thumbnails) await page.addInitScript(hideThumbnails);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(`${origin}/`) || faults.push(request.url()),
  );
  page.on("response", (response) => response.ok() || faults.push(response.url()));
  if (before) await page.addInitScript(before);
  return page;
}

async function pageFor(viewport, options) {
  if (isSharedInUse || Object.keys(options).length > 0) return newPage({ viewport, ...options });
  isSharedInUse = true;
  shared ??= await newPage({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
  await shared.setViewportSize(viewport);
  return shared;
}

/** A small window, whose pictures are quick to draw and to compare. */
const SMALL = { width: 880, height: 600 };

export async function visit(
  hash = "",
  { place = "some/where", waits = true, folded, viewport = SMALL, ...options } = {},
) {
  const page = await pageFor(viewport, options);
  await page.goto(`${origin}/${place}/${hash && `#${hash}`}`);
  if (!waits) return page;
  await settled(page);
  // The rest of the page comes after the first picture.
  await page.waitForSelector(".kind");
  if (!folded) await unfold(page);
  return page;
}

/** Opens the folds of the controls, which then stay open from kind to kind. */
export const unfold = (page) =>
  page.locator(".folds > details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });

export async function openPreset(page, title) {
  await button(page, "Gallery").click();
  await button(page.getByRole("dialog"), title).click();
}

/** Picks one of a row of pills. */
export const choose = (page, label, title) =>
  page.getByRole("radiogroup", { name: label, exact: true }).getByLabel(title, { exact: true }).check();

export const sceneOf = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

export const address = (page) => expect.poll(() => sceneOf(page));

export const field = (page, label) => page.getByLabel(label, { exact: true });

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function pictureOf(page, selector = ".surface > canvas") {
  await settled(page);
  const { width, height, base64 } = await page.locator(selector).evaluate((canvas) => {
    const { width, height } = canvas;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    return new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve({ width, height, base64: reader.result.split(",")[1] });
      reader.readAsDataURL(new Blob([data]));
    });
  });
  return { size: `${width}x${height}`, data: Buffer.from(base64, "base64") };
}

/** A place on the page, from shares of the stage's width and height. */
export async function onStage(page, across, down) {
  const { x, y, width, height } = await page.locator(".surface").boundingBox();
  return [x + across * width, y + down * height];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Puts fingers down at the first of the places, moves them through the others, and lifts them. */
export async function touch(page, ...moments) {
  const session = await page.context().newCDPSession(page);
  for (const [moment, fingers] of moments.entries()) {
    const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
    await session.send("Input.dispatchTouchEvent", { type: moment === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export async function downloadOf(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function chooseFile(page, label, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Opens another scene in a page that is already there, which is far quicker than a new visit. */
export async function goTo(page, hash) {
  await page.evaluate(
    (link) =>
      new Promise((resolve) => {
        addEventListener("picture", resolve, { once: true });
        location.hash = link;
      }),
    hash,
  );
  await settled(page);
}

export async function expectPixelsOf(page, scene) {
  const { size, data } = await pictureOf(page);
  expect(sameBytes(data, (await wasm.render({ ...scene, size })).data), JSON.stringify(scene)).toBe(true);
}

/** Waits until the stage shows just what the address says. */
export async function expectPictureOfAddress(page) {
  const agrees = async () => {
    const { size, data } = await pictureOf(page);
    return sameBytes(data, (await wasm.render({ ...sceneOf(page), size })).data);
  };
  await expect.poll(agrees, { interval: 400, message: page.url() }).toBe(true);
}

export async function paste(page, locator, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await locator.press("ControlOrMeta+a");
  await locator.press("ControlOrMeta+v");
}

export const DESK = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
