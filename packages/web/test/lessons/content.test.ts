import { expect, test } from "vitest";
import { numberSystem, wasm } from "../../../core/test/harness.ts";
import { FAMILIES } from "../../src/gallery/families.ts";
import { LESSONS, stepAt } from "../../src/lessons/places.ts";
import { buttonsIn, textOf } from "../../src/lessons/read.ts";

const steps = [...LESSONS].flatMap(([name, lesson]) => lesson.steps.map((step, at) => [`${name}/${at + 1}`, step]));

async function expectToDraw(scene) {
  const notes = [];
  const { data } = await wasm.render({ ...scene, size: "240x200" }, { onNote: (note) => notes.push(note) });
  expect(new Set(new Uint32Array(new Uint8Array(data).buffer)).size, JSON.stringify(scene)).toBeGreaterThan(1);
  expect(notes, JSON.stringify(scene)).toEqual([]);
}

test("each family has a lesson of five to eight steps", () => {
  expect([...LESSONS.keys()]).toEqual(expect.arrayContaining(FAMILIES.map(({ name }) => name)));
  for (const lesson of LESSONS.values()) expect([5, 6, 7, 8]).toContain(lesson.steps.length);
});

test.each(steps)("%s draws, and so do its experiments and its film", async (place, step) => {
  expect(stepAt(place).step).toBe(step);
  await expectToDraw(step.scene);
  for (const { keys, animation } of buttonsIn(step.words)) {
    const scene = { ...("kind" in keys ? {} : step.scene), ...keys, ...(keys.seed === "any" && { seed: 7 }) };
    await expectToDraw(animation ? wasm.frame({ ...scene, size: "240x200" }, 0.5, animation) : scene);
  }
});

test.each(["", "all", "mine/1", "chaos/0", "chaos/99", "chaos/1.5", "chaos/length", "constructor/1"])(
  "%j is no step",
  (place) => expect(stepAt(place)).toBeUndefined(),
);

test("what the lessons say of their scenes is what the engine finds", () => {
  const info = (place, changes) => wasm.info({ ...stepAt(place).step.scene, ...changes });
  expect(info("chaos/7")).toMatchObject({ ratio: "0.618034", copies: "touch" });
  expect(info("chaos/7", { ratio: "1/2" }).copies).toBe("overlap");
  expect(info("billiards/2")).toMatchObject({ gcd: "1", "path length": "40" });
  expect(info("stitches/4").bits).toMatch(/^010011/);
  expect(info("curves/2").segments).toBe("16");
  const dimensions = [info("dimension/3"), ...[60, 30, 85].map((angle) => info("dimension/5", { angle }))];
  expect(dimensions.map(({ dimension }) => (+dimension).toFixed(2))).toEqual(["1.58", "1.26", "1.05", "1.78"]);
  expect(info("flowers/5").diagnosis).toMatch(/^tiles/);
  expect(textOf(stepAt("flowers/6").step.words)).toContain(`10 + 40 = ${numberSystem("wallflower").add("10", "40")}.`);
  expect(info("flowers/7")).toMatchObject({ determinant: "6", diagnosis: expect.stringMatching(/^gaps/) });
});
