// @module-tag release

import { expect, test } from "vitest";
import { readScene, sceneLink } from "../../../core/test/harness.ts";
import {
  address,
  button,
  chooseFile,
  drag,
  expectPictureOfAddress,
  field,
  PHONE,
  paste,
  sceneOf,
  settled,
  touch,
  visit,
} from "../browser.ts";

test("a phone shows every invitation, and the maps open on the largest copy", async () => {
  const page = await visit("kind=ifs", PHONE);
  await button(page, "Controls").tap();
  await button(page, "Game and limit").waitFor();
  expect(await page.locator(".invitations").evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
  await button(page, "Drag the maps").tap();
  await page.getByRole("button", { name: "Map 2: turn and size" }).waitFor();
});

const SIERPINSKI = ".5 0 0 .5 0 0; .5 0 0 .5 .5 0; .5 0 0 .5 1/4 sqrt(3)/4";
const mapsOf = (page) =>
  sceneOf(page)
    .maps.split("; ")
    .map((row) => row.split(" "));

test("maps are dragged as parallelograms, while the plane stays where it is", async () => {
  const page = await visit(sceneLink({ kind: "ifs", maps: SIERPINSKI }).slice(1));
  await button(page, "Drag the maps").click();
  await address(page).toMatchObject({ zoom: "0.7" });
  const handle = (name) => page.getByRole("button", { name: `${name}. Drag it` });
  async function placeOf(name) {
    await settled(page);
    const { x, y, width, height } = await handle(name).boundingBox();
    return [x + width / 2, y + height / 2];
  }
  const first = await placeOf("Map 1");
  const second = await placeOf("Map 2");
  // The two maps differ by a shift of one half, so the same distance again makes the shift 1.
  const target = [2 * second[0] - first[0], second[1]];
  await drag(page, second, target);
  await expect.poll(() => Number(mapsOf(page)[1][4])).toBeCloseTo(1, 2);
  expect(mapsOf(page)[1].slice(0, 4)).toEqual([".5", "0", "0", ".5"]);
  expect(mapsOf(page)[2].join(" ")).toBe(SIERPINSKI.split("; ")[2]);
  await expect.poll(async () => (await placeOf("Map 1"))[0]).toBeCloseTo(first[0], 0);
  await expect.poll(async () => (await placeOf("Map 2"))[0]).toBeCloseTo(target[0], 0);

  await handle("Map 2: turn and size").press("ArrowUp");
  await expect.poll(() => Number(mapsOf(page)[1][2])).toBeGreaterThan(0);
  const [a, b, c, d] = mapsOf(page)[1].map(Number);
  expect([a - d, b + c]).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
  await expectPictureOfAddress(page);
});

test("a finger drags a map by its handles or by its body, and neither pans nor scrolls", async () => {
  const page = await visit(sceneLink({ kind: "ifs", maps: SIERPINSKI }).slice(1), { ...PHONE, isMobile: true });
  for (const name of ["Controls", "Drag the maps", "Controls"]) await button(page, name).tap();
  await address(page).toMatchObject({ zoom: "0.7" });
  async function placeOf(name) {
    await settled(page);
    const { x, y, width, height } = await page.getByRole("button", { name: `${name}. Drag it` }).boundingBox();
    return [x + width / 2, y + height / 2];
  }
  const pullUp = ([x, y]) => touch(page, [[x, y]], [[x, y - 15]], [[x, y - 30]]);
  const resting = await placeOf("Map 1");

  const start = await placeOf("Map 2");
  await pullUp(start);
  await expect.poll(async () => (await placeOf("Map 2"))[1]).toBeCloseTo(start[1] - 30, 0);
  await pullUp([start[0] + 35, start[1] - 10]);
  await expect.poll(async () => (await placeOf("Map 2"))[1]).toBeCloseTo(start[1] - 60, 0);
  expect(mapsOf(page)[1].slice(0, 4)).toEqual([".5", "0", "0", ".5"]);
  await pullUp(await placeOf("Map 2: turn and size"));
  await expect.poll(() => Number(mapsOf(page)[1][2])).toBeGreaterThan(0);
  await expect.poll(async () => (await placeOf("Map 1"))[1]).toBeCloseTo(resting[1], 0);
});

test("the table of maps is edited, grows, shrinks and takes a paste", async () => {
  const page = await visit(sceneLink({ kind: "ifs", maps: SIERPINSKI }).slice(1));
  await field(page, "Map 1, b").fill("1/10");
  await address(page).toMatchObject({ maps: SIERPINSKI.replace(".5 0", ".5 1/10") });
  await field(page, "Map 1, p").fill("2");
  await expect.poll(() => mapsOf(page).map((row) => Number(row[6]))).toEqual([2, 0.3333, 0.3333]);
  await button(page, "Add a map").click();
  await expect.poll(() => mapsOf(page).length).toBe(4);
  await button(page, "Remove map 1").click();
  await expect
    .poll(() =>
      mapsOf(page)
        .map((row) => row[4])
        .slice(0, 2),
    )
    .toEqual([".5", "1/4"]);

  const table = "a\tb\tc\td\te\tf\tp\n0,5\t0\t0\t0,5\t0\t0\t40%\n0,5\t−0,5\t0,5\t0,5\t1\t0\t60%";
  await paste(page, field(page, "Map 2, c"), table);
  await address(page).toMatchObject({ maps: readScene(table).maps });
  expect(Number(await field(page, "Map 2, b").inputValue())).toBe(-0.5);

  const sums = ".5 0 0 .5 0 0 .3\n.5 0 0 .5 1 0 .6\n.5 0 0 .5 0 1 1";
  const notes = [];
  await chooseFile(page, "Open", "sums.txt", sums);
  await address(page).toMatchObject({ maps: readScene(sums, { onNote: (note) => notes.push(note) }).maps });
  await page.getByText(notes[0]).waitFor();
});
