// The explorer in Chromium, as `fractaloom serve` gives it, in a window of 1280 by 800.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";
import type { Browser, Page, Response } from "playwright-core";
import { launchChromium } from "../../../scripts/chromium.mjs";
import { type Figure, median } from "./figure.ts";

/** What the page notes about itself. */
declare const seen: { pictures: number[]; longestTask: number };

function watch(): void {
  Object.assign(globalThis, { seen: { pictures: [], longestTask: 0 } });
  addEventListener("picture", () => seen.pictures.length < 10 && seen.pictures.push(performance.now()));
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
  }).observe({ type: "longtask" });
}

/** Types into a control, and returns the milliseconds until the next picture is on the stage. */
function change([id, text]: string[]): Promise<number> {
  return new Promise((resolve) => {
    const started = performance.now();
    addEventListener("picture", () => resolve(performance.now() - started), { once: true });
    const input = Object.assign(document.getElementById(id) as HTMLInputElement, { value: text });
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

/** In kB. Past the most, the check fails. */
const SIZE = { aim: 150, most: 175 };

const settle = (page: Page): Promise<unknown> =>
  page.waitForSelector("[data-activity=done]", { state: "attached", timeout: 120_000 });

async function openPage(browser: Browser, address: string, onResponse?: (response: Response) => void): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.context().on("response", (response) => onResponse?.(response));
  await page.addInitScript(watch);
  await page.goto(address);
  await page.waitForFunction(() => seen.pictures.length > 0);
  return page;
}

/** The gzipped kB of the files that were asked for before `time`, in milliseconds since 1970. Each counts once. */
async function sizeBefore(responses: Response[], time: number): Promise<number> {
  const early = responses.filter((response) => response.request().timing().startTime < time);
  const files = new Map(
    early.filter((response) => response.url().startsWith("http")).map((response) => [response.url(), response]),
  );
  const bodies = await Promise.all([...files.values()].map((response) => response.body()));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

async function loading(browser: Browser, address: string): Promise<Figure[]> {
  const times: number[] = [];
  const sizes: number[] = [];
  for (let visit = 0; visit < 3; visit++) {
    const responses: Response[] = [];
    const page = await openPage(browser, address, (response) => responses.push(response));
    times.push(await page.evaluate(() => seen.pictures[0]));
    sizes.push(await sizeBefore(responses, await page.evaluate(() => performance.timeOrigin + seen.pictures[0])));
    await page.close();
  }
  const size = median(sizes);
  return [
    { name: "explorer: first picture", value: median(times), unit: "ms", atMost: 1000 },
    { name: "explorer: gzipped before the first picture", value: size, unit: "kB", atMost: SIZE.most },
    { name: `explorer: the same ÷ the aim of ${SIZE.aim} kB`, value: size / SIZE.aim, atMost: 1 },
  ];
}

/** Browsers report only tasks of 50 ms or more, so 0 means that there was none. */
async function longestTask(page: Page, during: string, work: () => Promise<unknown>): Promise<Figure> {
  // A long task made on purpose shows that one would be noticed.
  await page.evaluate("setTimeout(() => { for (const end = Date.now() + 80; Date.now() < end; ); })");
  await page.waitForFunction(() => seen.longestTask >= 75);
  await page.evaluate(() => (seen.longestTask = 0));
  await work();
  await settle(page);
  const value = await page.evaluate(() => seen.longestTask);
  return { name: `explorer: longest task over 50 ms, ${during}`, value, unit: "ms", atMost: 50 };
}

/** A change that makes each kind compute its figure again, not only recolour it. */
async function slowestChange(page: Page): Promise<Figure> {
  const medians: number[] = [];
  for (const kind of await page.$$eval(".kind option", (options) =>
    options.map((option) => option.getAttribute("value")),
  )) {
    await page.selectOption(".kind", kind);
    await page.waitForURL(new RegExp(`kind=${kind}$`));
    await settle(page);
    const isPlane = (await page.locator("#field-zoom").count()) > 0;
    const times: number[] = [];
    for (let step = 1; step <= 5; step++) {
      times.push(await page.evaluate(change, isPlane ? ["field-zoom", `1.0${step}`] : ["field-origin", `${step},0`]));
      await settle(page);
    }
    medians.push(median(times));
  }
  return {
    name: "explorer: change to fresh picture, slowest kind",
    value: Math.max(...medians),
    unit: "ms",
    atMost: 100,
  };
}

/** The memory of the page and its workers, and of the pictures that they hold, after a collection. */
async function memoryOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (const worker of page.workers()) await worker.evaluate("gc(); gc()");
  await session.send("HeapProfiler.collectGarbage");
  const browser = await (page.context().browser() as Browser).newBrowserCDPSession();
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" });
  return sizes
    .trim()
    .split(/\s+/)
    .reduce((sum, size) => sum + Number(size), 0);
}

async function memoryGrowth(page: Page): Promise<Figure> {
  await page.selectOption(".kind", "chaos");
  await page.waitForSelector("#field-seed");
  // A picture takes the same memory with fewer points, and far less time.
  await settle(page);
  await page.evaluate(change, ["field-points", "1e6"]);
  const after = async (first: number, changes: number): Promise<number> => {
    await settle(page);
    for (let seed = first; seed < first + changes; seed++) await page.evaluate(change, ["field-seed", String(seed)]);
    await settle(page);
    return memoryOf(page);
  };
  const before = await after(2, 100);
  return {
    name: "explorer: memory after 500 changes ÷ before",
    value: (await after(200, 500)) / before,
    atMost: 1.2,
    isBound: true,
  };
}

export async function measureExplorer(command: string): Promise<Figure[]> {
  const browser = await launchChromium(["--js-flags=--expose-gc"]);
  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  try {
    const address = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
    const figures = await loading(browser, address);
    const page = await openPage(browser, address);
    await page.getByText("More controls").click();
    await page.waitForSelector(".swatches button:nth-child(7) [data-drawn]");
    const dragging = await longestTask(page, "dragging", async () => {
      await page.mouse.move(500, 400);
      await page.mouse.down();
      for (const x of [800, 300, 600]) await page.mouse.move(x, x / 2, { steps: 40 });
      await page.mouse.up();
    });
    const playing = await longestTask(page, "10^9 points", () => page.evaluate(change, ["field-points", "1e9"]));
    return [...figures, dragging, playing, await slowestChange(page), await memoryGrowth(page)];
  } finally {
    server.kill();
    await browser.close();
  }
}
