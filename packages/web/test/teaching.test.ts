import { expect, test } from "vitest";
import { wasm } from "../../core/test/harness.ts";
import { address, button, expectPixelsOf, field, pictureOf, settled, visit } from "./browser.ts";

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
  await button(page, "Loop").click();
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

test.each(["wallflower", "gosper"])(
  "two numerals of %s are added as arrows that end on their cells",
  async (system) => {
    const page = await visit(`kind=flower&system=${system}&level=3`);
    await field(page, "First numeral").fill("23");
    await field(page, "Second numeral").fill("14");
    await address(page).toHaveProperty("chain");
    await settled(page);
    const { size } = await pictureOf(page);
    const numeralAt = (pixel) =>
      wasm.locate({ kind: "flower", system, level: 3, size }, ...pixel.split(",").map(Number)).facts.numeral;
    const ends = async (part) =>
      (await page.locator(`.arrows .${part} .halo`).getAttribute("points")).split(" ").slice(0, 2).map(numeralAt);
    const sum = await page.locator(".arrows .sum text").textContent();
    await address(page).toMatchObject({ chain: sum });
    expect([await ends("first"), await ends("second"), await ends("sum")]).toEqual([
      ["0", "23"],
      ["23", sum],
      ["0", sum],
    ]);
  },
);

test("the race is folded away, and the help has a link of its own", async () => {
  const page = await visit("kind=fill");
  expect(await page.getByText("Race on this scene").isVisible()).toBe(false);
  await button(page, "Help").click();
  await expect.poll(() => page.url()).toMatch(/\?panel=help#kind=fill$/);
  await page.reload();
  await page.getByRole("dialog", { name: "Getting around" }).waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.url()).toMatch(/\/#kind=fill$/);
});

test("Share gives a lesson's step with the picture as it was changed", async () => {
  const page = await visit("kind=chaos&level=1");
  await page.goto(new URL("?lesson=chaos/2#kind=chaos&vertices=6&level=2", page.url()).href);
  await settled(page);
  await button(page, "Share").click();
  const step = new URL(await field(page, "Lesson step").inputValue());
  expect(step.search).toBe("?lesson=chaos/2");
  expect(step.hash).toContain("vertices=6");
  expect(await field(page, "Link").inputValue()).toBe(step.href.replace(step.search, ""));
});
