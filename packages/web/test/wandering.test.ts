import { expect, test } from "vitest";
import { presets, readScene, sameBytes, sceneLink, wasm } from "../../core/test/harness.ts";
import {
  address,
  button,
  chooseFile,
  downloadOf,
  drag,
  expectPictureOfAddress,
  expectPixelsOf,
  field,
  goTo,
  PHONE,
  paste,
  pictureOf,
  sceneOf,
  settled,
  touch,
  visit,
} from "./browser.ts";
import { inkShare } from "./ink.ts";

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

test("a phone shows every invitation, and the maps open on the largest copy", async () => {
  const page = await visit("kind=ifs", PHONE);
  await button(page, "Game and limit").waitFor();
  expect(await page.locator(".invitations").evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
  const { y, height } = await page.locator(".invitations").boundingBox();
  expect(y + height).toBeLessThanOrEqual((await page.locator(".surface").boundingBox()).y);
  await button(page, "Drag the maps").tap();
  await page.getByRole("button", { name: "Map 2: turn and size" }).waitFor();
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
  await button(page, "Drag the maps").tap();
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

test("an L-system follows its rule as it is typed, and a half-typed rule keeps the picture", async () => {
  const scene = { kind: "lsystem", axiom: "F", angle: "90", level: "3" };
  const page = await visit(sceneLink({ ...scene, rules: "F=F+F-F-F+F" }).slice(1));
  await field(page, "Rules").fill("F=F+F-F");
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F" });
  await field(page, "Rules").pressSequentially("[");
  await page.locator("#field-rules[aria-invalid=true]").waitFor();
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F" });
  await field(page, "Rules").pressSequentially("+F]");
  await expectPixelsOf(page, { ...scene, rules: "F=F+F-F[+F]" });

  const file = "Koch {\n Angle 6\n Axiom F\n F=F+F--F+F\n}\nSquare {\n Angle 4\n Axiom F+F+F+F\n F=FF+F+F+F+FF\n}\n";
  await chooseFile(page, "Open", "curves.l", file);
  await button(page, "Square").click();
  await expect.poll(() => new URL(page.url()).hash).toBe(sceneLink(readScene(file, { entry: "Square" })));
});

test("the game stands beside its limit, in the same view", async () => {
  const page = await visit("kind=chaos&points=2000&zoom=2");
  await button(page, "Game and limit").click();
  await expectPixelsOf(page, { kind: "chaos", points: 2000, zoom: 2 });
  const agrees = async () => {
    const { size, data } = await pictureOf(page, ".twin canvas[data-drawn]");
    return sameBytes(data, (await wasm.render({ ...sceneOf(page), points: "infinite", size })).data);
  };
  await expect.poll(agrees, { interval: 400 }).toBe(true);
  await button(page, "Zoom in").click();
  await address(page).toMatchObject({ zoom: "4" });
  await expect.poll(agrees, { interval: 400 }).toBe(true);
});

test("the engine's notes about a picture are shown while they hold", async () => {
  const page = await visit("kind=fill&bits=random:1&cells=1e9");
  await page.locator(".readout .note", { hasText: /estimate/ }).waitFor();
  await goTo(page, "kind=fill");
  expect(await page.locator(".readout .note").count()).toBe(0);
});
