// @module-tag release

import { expect, test } from "vitest";
import { sceneLink, wasm } from "../../../core/test/harness.ts";
import {
  address,
  button,
  expectPictureOfAddress,
  expectPixelsOf,
  field,
  goTo,
  pictureOf,
  sceneOf,
  visit,
} from "../browser.ts";
import { inkShare } from "../ink.ts";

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

test("after a film, zooming and editing change the picture as they change the address", async () => {
  const page = await visit("kind=onemap");
  const playToEnd = async () => {
    await field(page, "Time").fill("0.98");
    await button(page, "Play").click();
    await expect.poll(() => field(page, "Time").inputValue()).toBe("1");
    await button(page, "Play").waitFor();
  };
  await playToEnd();
  const { zoom } = wasm.frame({ kind: "onemap" }, 1);
  await button(page, "Zoom in").click();
  await expect.poll(() => Number(sceneOf(page).zoom)).toBe(2 * zoom);
  await expectPictureOfAddress(page);

  for (const [kind, label, key, value] of [
    ["onemap", "Level", "level", "3"],
    ["billiard", "Steps", "steps", "500"],
    ["chaos", "Points", "points", "2000"],
    ["turtle", "Drawn", "drawn", "0.5"],
  ]) {
    await goTo(page, `kind=${kind}`);
    await playToEnd();
    await field(page, label).fill(value);
    await expectPixelsOf(page, { kind, [key]: value });
    await playToEnd();
    await page.locator(".surface").press("ArrowLeft");
    await expect.poll(() => sceneOf(page).center ?? sceneOf(page).origin).toBeDefined();
    if (kind !== "onemap") expect(sceneOf(page)[key]).toBe(value);
    await expectPictureOfAddress(page);
  }
});

test("a film goes on through a zoom, unless it has a camera of its own", async () => {
  const page = await visit("kind=billiard&table=34x21");
  await field(page, "Time").fill("0.5");
  await button(page, "Zoom in").click();
  await address(page).toHaveProperty("cells");
  await expectPixelsOf(page, wasm.frame(sceneOf(page), 0.5));

  await goTo(page, "kind=onemap");
  await field(page, "Time").fill("0.5");
  await button(page, "Zoom out").click();
  await expect.poll(() => Number(sceneOf(page).zoom)).toBe(wasm.frame({ kind: "onemap" }, 0.5).zoom / 2);
  await expectPictureOfAddress(page);
});

test("the Wallflower fills a fair part of the stage all through its growth", async () => {
  const page = await visit("kind=flower&level=6");
  for (const time of ["0.2", "0.5", "0.8"]) {
    await field(page, "Time").fill(time);
    expect(inkShare(await pictureOf(page)), time).toBeGreaterThan(0.03);
  }
});

test("the play bar steps through named steps, plays with Space, and loops", async () => {
  const scene = { kind: "billiard", table: "13x8", style: "direction" };
  const page = await visit("kind=billiard&table=13x8&style=direction");
  const steps = wasm.steps(scene);
  const name = expect.poll(() => page.locator(".step").textContent());
  for (const step of steps.slice(0, 3)) {
    await button(page, "Step forward").click();
    await name.toBe(step.name);
  }
  await page.locator(".surface").press(",");
  await name.toBe(steps[1].name);
  await expectPixelsOf(page, wasm.frame(scene, steps[1].time));

  const time = expect.poll(async () => Number(await field(page, "Time").inputValue()), { interval: 20 });
  await button(page, "Repeat").click();
  await field(page, "Speed").selectOption("4");
  await field(page, "Time").fill("0.9");
  await page.locator(".surface").press("Space");
  await time.toBeLessThan(0.8);
  await page.keyboard.press("Space");
  await button(page, "Play").waitFor();
  await field(page, "Table").press("Space");
  expect(await button(page, "Pause").count()).toBe(0);
});

test("from the last step, Step forward starts again", async () => {
  const page = await visit("kind=lsystem&level=2");
  await field(page, "Animation").selectOption("growth");
  await button(page, "Step forward").click();
  const [first] = wasm.steps({ kind: "lsystem", level: 2 }, "growth");
  await expect.poll(() => page.locator(".step").textContent()).toBe(first.name);
});
