// Draws every picture in the README and the manual. A picture is named for its preset, or described here.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { createEngine, listKinds } from "fractaloom";
import { launchChromium } from "./chromium.mjs";
import { writeGallery } from "./gallery.mjs";

/** @type {Record<string, import("fractaloom").AnyScene>} */
const SCENES = {
  ...Object.fromEntries(listKinds().flatMap(({ presets }) => presets.map(({ name, scene }) => [name, scene]))),
  "first-jumps": { kind: "chaos", jumps: 60, markers: true },
  "deep-pentagon": { kind: "chaos", vertices: 5, center: "0,1", zoom: "1e100" },
  "small-table": { kind: "billiard", table: "21x13" },
  "small-regions": { kind: "billiard", table: "89x55", style: "regions", palette: "ember" },
  "far-fill": { kind: "fill", origin: "1e30,1e30", cells: "120x120" },
};

const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") && name !== "gallery.md" ? [`docs/${name}`] : [])),
];
const mentions = pages.flatMap((page) => [...readFileSync(page, "utf8").matchAll(/pictures\/([\w-]+)\.png/g)]);
const names = new Set(mentions.map(([, name]) => name));
names.delete("explorer");

rmSync("docs/pictures", { recursive: true, force: true });
mkdirSync("docs/pictures");
const engine = await createEngine();
for (const name of names) {
  const isWide = ["billiard", "onemap", "turtle"].includes(SCENES[name].kind);
  const size = name === "slices" ? "900x300" : isWide ? "534x330" : "400x400";
  await writeFile(`docs/pictures/${name}.png`, engine.encode({ ...SCENES[name], size }));
}
const loop = { format: /** @type {const} */ ("gif"), animation: "loop", frames: 20, fps: 14 };
await writeFile("docs/pictures/loop.gif", engine.encode({ ...SCENES.whirlpool, size: "600x180" }, loop));
await writeGallery(engine);
execFileSync(process.execPath, ["node_modules/@biomejs/biome/bin/biome", "format", "--write", "docs/gallery.md"]);
await engine.close();

const browser = await launchChromium();
const server = spawn(process.execPath, ["packages/core/dist/cli/fractaloom.cjs", "serve", "--port", "0"]);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(/http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "");
  await page.waitForSelector(".kindred :last-child > [data-drawn]");
  await page.waitForFunction(() => !document.querySelector(".thumbnail:not([data-drawn])"));
  await page.screenshot({ path: "docs/pictures/explorer.png" });
} finally {
  server.kill();
  await browser.close();
}
