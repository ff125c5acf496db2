import { expect, test } from "vitest";
import { searchTiles } from "../../src/measure/search.ts";
import { findTable } from "../../src/sequences/findTable.ts";
import { boundaryOf } from "../definitions.ts";
import { bits, gcd, numberSystem, RELEASE, range, rowsOf, sameBytes, wasm } from "../harness.ts";

const flower = (keys) => ({ kind: "flower", ...keys });
const LINE = "0,0; 1,0; 2,0; 3,0; 4,0";

test.each([
  [flower({}), "8", "1.365212"],
  [flower({ system: "flake" }), "8", "1.365212"],
  [flower({ system: "gosper" }), "6", "1.129150"],
  [flower({ system: "twindragon" }), "6", "1.523627"],
  [flower({ matrix: "0,-2; 1,1", digits: "0,0; 1,0" }), "6", "1.210761"],
  [flower({ matrix: "-2,-1; 1,-2", digits: LINE }), "10", "1.608726"],
  [{ kind: "orthotope" }, "112", "3.604522"],
  [flower({ system: "cubeflower" }), "22", expect.stringMatching(/^at most/)],
  // The twindragon again: in a sublattice, and in a skewed basis.
  [flower({ system: "twindragon", digits: "0,0; 7,2" }), "6", "1.523627"],
  [flower({ matrix: "8,-82; 1,-10", digits: "0,0; 1,0" }), "6", "1.523627"],
])("the tile of %j", (scene, neighbours, boundary) =>
  expect(wasm.info(scene)).toMatchObject({ neighbours, "boundary dimension": boundary, connected: "yes" }),
);

test("a tile in pieces, and a search that is too long", () => {
  expect(wasm.info(flower({ matrix: "3", digits: "0; 1; 5" })).connected).toBe("no");
  const far = flower({ matrix: "0,0,4; 1,0,0; 0,1,0", digits: "0,0,0; 97,0,0; 2,99,0; 3,0,98" });
  expect(wasm.info(far).neighbours).toMatch(/^undecided/);
});

test("the cycles are just the cells that come back as they are encoded", () => {
  expect(
    wasm
      .info(flower({ matrix: "2", digits: "0; 3" }))
      .cycles.split("\n")
      .sort(),
  ).toEqual([expect.stringMatching(/^-1 → -2 → -1$|^-2 → -1 → -2$/), "-3 → -3"]);
  const system = { matrix: "1,-1; 1,1", digits: "0,0; 1,0" };
  expect(wasm.info(flower(system)).cycles).toBe("0,1 → 0,1");
  expect(() => numberSystem(system).encode("0,1")).toThrow(/cycles/);
  expect(wasm.info(flower({})).cycles).toBeUndefined();
});

test("among its neighbours, each rim cell is near the copy whose colour it has", async () => {
  const rows = await rowsOf(flower({ system: "gosper", level: 3, neighbours: true }));
  const counts = range(13).map((value) => rows.flat().filter((each) => each === value).length);
  expect(counts.filter((_, value) => value % 2)).toEqual(Array(6).fill(343));
  expect(counts.filter((_, value) => value % 2 === 0).reduce((sum, count) => sum + count)).toBe(343);
  rows.forEach((row, y) => {
    row.forEach((value, x) => {
      const around = [-1, 0, 1].flatMap((down) => rows[y + down]?.slice(x - 1, x + 2) ?? []);
      if (value > 0 && value % 2 === 0) expect(around).toContain(value - 1);
    });
  });
});

function tilesWith(count, most = Infinity) {
  const tiles = [];
  for (const { found } of searchTiles(count)) if (found && tiles.push(found) >= most) break;
  return tiles;
}

test("two digits give the rectangle, the tame twindragon and the twindragon", () =>
  expect(
    tilesWith(2)
      .map(({ boundaryText }) => boundaryText)
      .sort(),
  ).toEqual(["1.000000", "1.210761", "1.523627"]));

test("five give the wallflower and the flake, each once, with flags that draw them", RELEASE, () => {
  const tiles = tilesWith(5, 400);
  const isPlus = ({ scene }) => scene.digits.split("; ").every((digit) => /^(0,-?[01]|-?1,0)$/.test(digit));
  const plusses = tiles.filter(
    (tile) => isPlus(tile) && /^-?2,-?1; -?1,-?2$|^-?1,-?2; -?2,-?1$/.test(tile.scene.matrix),
  );
  expect(plusses.map(({ scene, boundaryText }) => `${wasm.info(scene).determinant} ${boundaryText}`).sort()).toEqual([
    "-5 1.365212",
    "5 1.365212",
  ]);
  for (const { scene, neighbours, boundaryText } of tiles.slice(0, 40))
    expect(wasm.info(scene)).toMatchObject({
      neighbours: `${neighbours}`,
      "boundary dimension": boundaryText,
      connected: "yes",
    });
});

const tableOf = (text) => Object.values(findTable(Uint8Array.from(text, Number)) ?? {}).join("x");

test("the table of some bits is the first that a ball gives them on", () => {
  const first = new Map();
  for (let width = 13; width < 90; width++) {
    for (const height of range(width).filter((each) => gcd(each, width) === 1)) {
      const start = boundaryOf(width, height).slice(0, 7).join("");
      if (!first.has(start)) first.set(start, `${width}x${height}`);
    }
  }
  for (const word of range(128).map((number) => number.toString(2).padStart(7, "0")))
    expect(tableOf(word), word).toBe(first.get(word) ?? "");
  expect(["01010010110", "0011", "0110100110010110"].map(tableOf)).toEqual(["21x13", "7x4", ""]);
});

test("ten thousand bits have a table that gives them", () => {
  const wanted = bits("floor:sqrt(7)", { count: 10_000 });
  expect(sameBytes(bits(`billiard:${tableOf(wanted)}`, { count: 10_000 }), wanted)).toBe(true);
});

test("the orthotope takes another base", async () => {
  const matrix = "0,1,1,1; -1,0,-1,1; -1,1,0,-1; -1,-1,1,0";
  const rows = await rowsOf({ kind: "orthotope", matrix, radius: 1 });
  const system = numberSystem({ matrix });
  const levels = range(81).map(
    (at) => system.encode([1, 3, 9, 27].map((unit) => (Math.floor(at / unit) % 3) - 1)).replace(/^0/, "").length,
  );
  expect(rows.flat().sort()).toEqual(levels.sort());
  expect(() => wasm.info({ kind: "orthotope", matrix: "2,1; 1,2" })).toThrow(/matrix: .*4 rows/);
  expect(() => wasm.info({ kind: "orthotope", digits: "0,0,0,0; 1,0,0,0" })).toThrow(/digits: .*too few/);
});
