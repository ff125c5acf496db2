import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { listKinds, sceneLink, wasm } from "../../core/test/harness.ts";
import { address, button, DESK, expectPixelsOf, field, pictureOf, sceneOf, settled, visit } from "./browser.ts";

test("it opens on a picture, and a preset replaces it", async () => {
  const page = await visit("", DESK);
  expect(new Set(new Uint32Array(new Uint8Array((await pictureOf(page)).data).buffer)).size).toBeGreaterThan(100);
  await button(page, "Pell table").click();
  await address(page).toMatchObject({ kind: "billiard", table: "169x70" });
  expect(await page.locator(".rate").count()).toBe(0);
  await page.getByText("For programmers").click();
  await settled(page);
  expect(await page.locator(".rate").textContent()).toMatch(/ in .*\/s$/);
});

test.each([
  ["some/where", "wasm"],
  ["strict", "js"],
])("from /%s/, every kind has Node's pixels, drawn by %s", async (place, backend) => {
  const page = await visit("kind=stack", { place });
  await page.getByText("For programmers").click();
  expect(await field(page, "Backend").inputValue()).toBe(backend);
  for (const { name, about, presets: own } of listKinds()) {
    await page.evaluate((link) => (location.hash = link), sceneLink(own[0].scene));
    await page.getByText(about).waitFor();
    await expectPixelsOf(page, own[0].scene);
    expect(await field(page, "Kind").inputValue()).toBe(name);
  }
  if (backend === "js") await page.getByText(/content security policy/).waitFor();
});

test("on a dense screen it draws every device pixel, on several threads", async () => {
  const scene = { kind: "chaos", vertices: 6, points: "6e7" };
  const page = await visit(sceneLink(scene).slice(1), { deviceScaleFactor: 2 });
  const { width, height } = await page.locator(".surface").boundingBox();
  expect((await pictureOf(page)).size).toBe(`${2 * width}x${2 * height}`);
  await expectPixelsOf(page, scene);
});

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

test("the address holds the scene through reload, back and forward", async () => {
  const page = await visit("kind=billiard&table=21x13");
  await button(page, "Next Fibonacci table").click();
  await address(page).toMatchObject({ table: "34x21" });
  await field(page, "Style").selectOption("dashes");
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
  ["kind=fill&bits=@secret.txt", /@file/],
  ["kind=<img src=x onerror=alert(1)>", /no kind "<img/],
])("the bad link #%s is explained and left in the address", async (hash, message) => {
  const page = await visit(hash);
  await page.getByRole("alert").getByText(message).waitFor();
  await field(page, "Maps").waitFor();
  expect(decodeURI(page.url())).toContain(hash);
});

test.each(["kind=chaos&points=1e12", "kind=turtle&bits=random:1&steps=2e9&turn=1/pi"])(
  "#%s can be stopped, and left",
  async (hash) => {
    const page = await visit(hash, { waits: false });
    await button(page, "Pell table").waitFor();
    await button(page, "Stop").click();
    await button(page, "Redraw").waitFor();
    await button(page, "Pell table").click();
    await address(page).toMatchObject({ table: "169x70" });
    await expectPixelsOf(page, sceneOf(page));
  },
);

test("an animation plays, pauses, scrubs and ends", async () => {
  const scene = { kind: "billiard", table: "34x21", style: "direction" };
  const page = await visit(sceneLink(scene).slice(1));
  await button(page, "Play").click();
  await expect
    .poll(async () => Number(await field(page, "Time").inputValue()))
    .toSatisfy((time) => time > 0.02 && time < 1);
  await button(page, "Pause").click();
  await field(page, "Time").fill("0.5");
  await expectPixelsOf(page, wasm.frame(scene, 0.5));
  await button(page, "Leave the animation").click();
  await expectPixelsOf(page, scene);
});

test("the race finds the same pixels on both backends", async () => {
  const page = await visit("kind=chaos");
  await page.getByText("For programmers").click();
  await button(page, "Race on this scene").click();
  await page.getByText(/times as fast, and the pixels are the same/).waitFor();
});

const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

test.each([
  ["light", 1280],
  ["dark", 380],
])("in %s at %d pixels, axe finds nothing serious and nothing overflows", async (colorScheme, width) => {
  const page = await visit("kind=stack", {
    colorScheme,
    viewport: { width, height: 800 },
    bypassCSP: true,
    reducedMotion: "reduce",
  });
  await page.addScriptTag({ path: axe });
  const check = async () => {
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  };
  for (const kind of ["ifs", "billiard", "stitch", "flower"]) {
    await field(page, "Kind").selectOption(kind);
    await settled(page);
    await check();
  }
  for (const name of ["Saved", "Share", "Save as", "Help"]) {
    await button(page, name).click();
    await page.getByRole("dialog").waitFor();
    await check();
    await page.keyboard.press("Escape");
  }
});
