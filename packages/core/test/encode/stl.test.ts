// STL files, as a slicer sees them: triangles whose equal vertices are merged.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { requireProgram } from "../../../../scripts/debian.mjs";
import { stlChunks } from "../../src/encode/stl/file.ts";
import { encoded, newFolder, preset, RELEASE, range, sum, table, wasm } from "../harness.ts";

const CUBEFLOWER = { kind: "flower", system: "cubeflower", level: 3 };

function trianglesIn(stl) {
  const count = stl.readUInt32LE(80);
  expect(stl.length).toBe(84 + 50 * count);
  return range(count).map((at) => {
    const [normal, ...corners] = table(3, 4, (axis, row) => stl.readFloatLE(84 + 50 * at + 12 * row + 4 * axis));
    return { normal, corners };
  });
}

const minus = (a, b) => a.map((part, axis) => part - b[axis]);
const dot = (a, b) => sum(a.map((part, axis) => part * b[axis]));
const cross = (a, b) => range(3).map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const volumeOf = (triangles) => sum(triangles.map(({ corners: [a, b, c] }) => dot(a, cross(b, c)) / 6));
const sidesOf = (triangles) =>
  range(3).map((axis) => {
    const values = triangles.flatMap(({ corners }) => corners.map((corner) => corner[axis])).sort((a, b) => a - b);
    return values.at(-1) - values[0];
  });

/** In a closed, oriented manifold, the triangles at each vertex follow each other round it in a single ring. */
function faultsOf(triangles) {
  const faults = [];
  const rings = new Map();
  for (const { normal, corners } of triangles) {
    const facing = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
    if (!(dot(normal, facing) > 0.99 * Math.hypot(...facing))) faults.push(`normal at ${corners[0]}`);
    const names = corners.map(String);
    for (const turn of range(3)) {
      const ring = rings.get(names[turn]) ?? new Map();
      if (ring.has(names[(turn + 1) % 3])) faults.push(`edge twice from ${names[turn]}`);
      rings.set(names[turn], ring.set(names[(turn + 1) % 3], names[(turn + 2) % 3]));
    }
  }
  for (const [vertex, ring] of rings) {
    const [start] = ring.keys();
    let steps = 1;
    for (let at = ring.get(start); at !== start && steps <= ring.size; at = ring.get(at)) steps++;
    if (steps !== ring.size) faults.push(`no single ring at ${vertex}`);
  }
  return faults;
}

/** By flooding, where cubes are neighbours if they differ by 1 along at most `axes` axes. */
function partsOf(cubes, axes) {
  const left = new Set(cubes);
  const areNeighbours = (a, b) =>
    Math.max(...minus(a, b).map(Math.abs)) === 1 && sum(minus(a, b).map(Math.abs)) <= axes;
  function flood(cube) {
    left.delete(cube);
    for (const other of left) if (areNeighbours(cube, other)) flood(other);
  }
  let parts = 0;
  for (const cube of left) {
    flood(cube);
    parts++;
  }
  return parts;
}

function modelOf(cubes, isJoined) {
  let parts = 1;
  const hear = (note) => {
    parts = Number(/in (\d+) loose parts/.exec(note)[1]);
  };
  const chunks = [...stlChunks(Int32Array.from(cubes.flatMap((cube) => [...cube, 0])), { isJoined }, hear)];
  return { triangles: trianglesIn(Buffer.concat(chunks)), parts };
}

const block = (side, isKept) =>
  range(side ** 3).flatMap((at) =>
    isKept(at) ? [[at % side, Math.floor(at / side) % side, Math.floor(at / side ** 2)]] : [],
  );

test.each([false, true])("every way to fill the eight cubes at a corner is a manifold (joined: %s)", (isJoined) => {
  for (let pattern = 1; pattern < 256; pattern++) {
    const cubes = block(2, (at) => (pattern >> at) & 1);
    const { triangles, parts } = modelOf(cubes, isJoined);
    expect([pattern, faultsOf(triangles), parts]).toEqual([pattern, [], partsOf(cubes, isJoined ? 3 : 1)]);
  }
});

test.each([false, true])("so is any heap of cubes, far from the origin too (joined: %s)", (isJoined) => {
  const heaps = fc.array(fc.boolean(), { minLength: 64, maxLength: 64 });
  fc.assert(
    fc.property(heaps, fc.constantFrom(0, -60_000), (isKept, shift) => {
      const cubes = block(4, (at) => at === 0 || isKept[at]).map((cube) => cube.map((part) => part + shift));
      const { triangles, parts } = modelOf(cubes, isJoined);
      expect([faultsOf(triangles), parts]).toEqual([[], partsOf(cubes, isJoined ? 3 : 1)]);
    }),
    { numRuns: 25 },
  );
});

test("two cubes that share an edge are parted, although they are joined round both its ends", () => {
  const cubes = [0, 2]
    .flatMap((z) => [
      [0, 0, z],
      [1, 0, z],
      [1, 1, z],
    ])
    .concat([
      [0, 0, 1],
      [1, 1, 1],
    ]);
  expect(faultsOf(modelOf(cubes, false).triangles)).toEqual([]);
});

test("joined cubes are the union of cubes a quarter wider", () => {
  const { triangles } = modelOf(
    [
      [0, 0, 0],
      [1, 1, 1],
    ],
    true,
  );
  expect(volumeOf(triangles)).toBeCloseTo(2 * 1.25 ** 3 - 0.25 ** 3, 9);
});

test("an STL is a closed surface around the voxels, without inner faces", async () => {
  const notes = [];
  const triangles = trianglesIn(await encoded(CUBEFLOWER, { format: "stl", onNote: (note) => notes.push(note) }));
  expect(faultsOf(triangles)).toEqual([]);
  // Parting the cubes that touch shaves off less than a thousandth.
  expect(volumeOf(triangles) / 343).toBeCloseTo(0.9995, 3);
  const { data } = wasm.voxels(CUBEFLOWER);
  const cubes = range(343).map((at) => [...data.subarray(4 * at, 4 * at + 3)]);
  const shared = sum(cubes.map((a) => cubes.filter((b) => Math.hypot(...minus(a, b)) === 1).length));
  const area = sum(triangles.map(({ corners: [a, b, c] }) => Math.hypot(...cross(minus(b, a), minus(c, a))) / 2));
  expect(area / (6 * 343 - shared)).toBeCloseTo(1, 2);
  expect(notes.map((note) => Number(/\d+/.exec(note)))).toEqual([partsOf(cubes, 1)].filter((parts) => parts > 1));
});

test.each([
  [80, false, 80],
  ["3in", true, 76.2],
  ["12 cm", true, 120],
])("a model of size %j (joined: %s) is %d mm long", async (modelSize, join, longest) => {
  const triangles = trianglesIn(await encoded(CUBEFLOWER, { format: "stl", modelSize, join }));
  expect(Math.max(...sidesOf(triangles))).toBeCloseTo(longest, 4);
  expect(faultsOf(triangles)).toEqual([]);
});

test.each(["0", "5%", "1m", "big"])("the model size %s is refused", async (modelSize) => {
  await expect(encoded(CUBEFLOWER, { format: "stl", modelSize })).rejects.toMatchObject({ field: "modelSize" });
});

const halves = (corners) => ({
  kind: "ifs",
  maps: corners.map((corner) => `.5 0 0 0 .5 0 0 0 .5 ${corner}`).join("; "),
});
const STAGES = {
  tetrahedron: preset("tetrahedron"),
  sponge: preset("menger"),
  octahedron: halves(["1 0 0", "-1 0 0", "0 1 0", "0 -1 0", "0 0 1", "0 0 -1"]),
  pyramid: halves(["1 0 1", "-1 0 1", "1 0 -1", "-1 0 -1", "0 1.5 0"]),
};

test.each(Object.keys(STAGES).flatMap((name) => [false, true].map((join) => [name, join])))(
  "a stage of the %s is a manifold of its size (joined: %s)",
  async (name, join) => {
    const triangles = trianglesIn(await encoded({ ...STAGES[name], level: 2 }, { format: "stl", join, modelSize: 80 }));
    expect(faultsOf(triangles).slice(0, 3)).toEqual([]);
    expect(Math.max(...sidesOf(triangles))).toBeCloseTo(80, 3);
    if (join) return;
    // The whole hull's share of its box, times the share of that which each level keeps.
    const share = { sponge: (20 / 27) ** 2, octahedron: (6 / 8) ** 2 / 6, pyramid: (5 / 8) ** 2 / 3 }[name];
    const box = sidesOf(triangles).reduce((volume, side) => volume * side);
    if (share) expect(volumeOf(triangles) / box / share).toBeCloseTo(1.01, 1);
  },
);

test.each([
  ["tetrahedron", 3],
  ["sponge", 2],
])("a slicer takes the %s as one part", RELEASE, async (name, level) => {
  const slicer = requireProgram("prusa-slicer");
  const file = join(newFolder(), "model.stl");
  writeFileSync(file, await encoded({ ...STAGES[name], level }, { format: "stl", join: true, modelSize: 40 }));
  const said = execFileSync(slicer, ["--info", file], { encoding: "utf8" });
  expect(said).toMatch(/manifold = yes/);
  expect(said).toMatch(/number_of_parts = +1\b/);
  expect(execFileSync(slicer, ["--export-gcode", file, "-o", `${file}.gcode`], { encoding: "utf8" })).toMatch(
    /exported/,
  );
});

test.each([1, 2, 3])("copies that turn in space are closed at level %i", async (level) => {
  const maps = `.6 0 0 0 .6 0 0 0 .6 0 0 0; .4 -.3 0 .3 .4 0 0 0 .5 0 1 0;
    -.5 0 0 0 .4 -.3 0 .3 .4 1 0 0; .3 0 .4 0 .5 0 -.4 0 .3 0 0 1`;
  const triangles = trianglesIn(await encoded({ kind: "ifs", maps, level }, { format: "stl", modelSize: 60 }));
  expect(faultsOf(triangles).slice(0, 3)).toEqual([]);
  expect(volumeOf(triangles)).toBeGreaterThan(1000);
});
