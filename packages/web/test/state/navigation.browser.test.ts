// @module-tag release

import { expect, test } from "vitest";
import { presets, sameBytes, sceneLink, wasm } from "../../../core/test/harness.ts";
import { address, button, downloadOf, field, goTo, pictureOf, sceneOf, visit } from "../browser.ts";
import { inkShare } from "../ink.ts";

async function pressTwenty(page, name) {
  await button(page, name).focus();
  for (let press = 0; press < 20; press++) await page.keyboard.press("Enter");
  return inkShare(await pictureOf(page));
}

test("twenty presses of Zoom in end on something to see, and the readout tells how deep", async () => {
  const page = await visit();
  expect(await pressTwenty(page, "Zoom in")).toBeGreaterThan(0.01);
  await expect.poll(() => Number(sceneOf(page).zoom)).toBe(2 ** 20);
  expect(await page.locator(".magnification").textContent()).toBe("×10^6");
  for (const hash of [
    "kind=chaos&vertices=7",
    "kind=ifs",
    "kind=onemap",
    "kind=turtle",
    "kind=agreement",
    "kind=flower&level=5",
  ]) {
    await goTo(page, hash);
    expect(await pressTwenty(page, "Zoom in"), hash).toBeGreaterThan(0.0005);
    await expect.poll(() => sceneOf(page).zoom ?? sceneOf(page).cells, { message: hash }).toBeDefined();
  }
});

test("while the zoom buttons are ahead of the engine, the old picture stays in sight", async () => {
  const page = await visit("kind=chaos&vertices=7");
  const scale = await button(page, "Zoom in").evaluate((zoomIn) => {
    const canvas = document.querySelector(".surface > canvas");
    for (let press = 0; press < 20; press++) zoomIn.click();
    return new Promise((resolve) => {
      const moved = new MutationObserver(() => resolve(new DOMMatrix(canvas.style.transform).a));
      moved.observe(canvas, { attributeFilter: ["style"] });
    });
  });
  expect(scale).toBe(2);
  await address(page).toMatchObject({ zoom: String(2 ** 20) });
});

test("Zoom in leaves a lattice enough cells for a pattern, and tells a curve how to go on", async () => {
  const page = await visit("kind=billiard");
  await pressTwenty(page, "Zoom in");
  await page.getByText("This is as close as there is detail to see.", { exact: true }).waitFor();
  const across = Number.parseFloat(await page.locator(".magnification").textContent());
  expect(across).toBeGreaterThanOrEqual(7);
  expect(across).toBeLessThanOrEqual(10);
  await goTo(page, "kind=lsystem&level=3");
  await pressTwenty(page, "Zoom in");
  await page.getByText("A higher level has more.").waitFor();
});

test("Zoom in on a tree ends among its twigs, and not on a bare bough", async () => {
  const canopy = presets.find(({ name }) => name === "canopy");
  const page = await visit(sceneLink(canopy.scene).slice(1));
  expect(await pressTwenty(page, "Zoom in")).toBeGreaterThan(0.03);
});

test("twenty presses of Zoom out end on something to see", async () => {
  const page = await visit("kind=rebuild&style=regions");
  expect(await pressTwenty(page, "Zoom out")).toBeGreaterThan(0.1);
  await expect.poll(() => Number(sceneOf(page).cells?.split("x")[0])).toBeGreaterThan(1e8);
  for (const hash of ["kind=stitch&bits=01", "kind=billiard"]) {
    await goTo(page, hash);
    expect(await pressTwenty(page, "Zoom out"), hash).toBeGreaterThan(0.0005);
  }
});

test("an empty view says so, and leads back to the figure", async () => {
  const page = await visit("kind=fill");
  expect(await page.locator(".empty").textContent()).toBe("");
  for (const hash of ["kind=chaos&vertices=6&zoom=50", "kind=billiard&origin=5000,-3000&cells=40"]) {
    await goTo(page, hash);
    await page.getByText("There is nothing to see here.").waitFor();
    await button(page, "Go to the nearest part").click();
    expect(inkShare(await pictureOf(page)), hash).toBeGreaterThan(0.01);
    expect(await page.locator(".empty").textContent()).toBe("");
    if (hash.includes("zoom")) await address(page).toMatchObject({ zoom: "50" });
  }
});

test("Dive flies in, and is the film that Save as offers", async () => {
  const page = await visit("kind=chaos&vertices=5");
  await button(page, "Dive").click();
  await expect
    .poll(async () => Number((await page.locator(".magnification").textContent()).slice(1)))
    .toBeGreaterThan(1.5);
  await button(page, "Pause the dive").click();
  await button(page, "Save as").click();
  await field(page, "Format").selectOption("gif");
  await field(page, "Size").fill("60x40");
  await field(page, "Frames").fill("3");
  await field(page, "Frames a second").fill("5");
  const { name, bytes } = await downloadOf(page, "Save");
  expect(name).toBe("chaos-vertices-5-dive-60x40.gif");
  const chunks = [];
  const options = { format: "gif", animation: "dive", frames: 3, fps: 5 };
  for await (const chunk of wasm.encode({ kind: "chaos", vertices: "5", size: "60x40" }, options)) chunks.push(chunk);
  expect(sameBytes(bytes, Buffer.concat(chunks))).toBe(true);
});

test("Surprise me opens scenes that are new and show something", async () => {
  const page = await visit("kind=fill");
  const seen = new Set(presets.map(({ scene }) => sceneLink(scene)));
  for (let round = 0; round < 3; round++) {
    const before = page.url();
    await button(page, "Surprise me").click();
    await expect.poll(() => page.url()).not.toBe(before);
    expect(inkShare(await pictureOf(page)), page.url()).toBeGreaterThan(0.005);
    expect(seen).not.toContain(new URL(page.url()).hash);
    seen.add(new URL(page.url()).hash);
  }
});
