// SVG files as plotters, cutters and other readers take them.

import { Resvg } from "@resvg/resvg-js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cellRegions } from "../../../src/encode/svg/cells.ts";
import { layerElements } from "../../../src/encode/svg/layers.ts";
import { outlinesOf, outlinesOfLayers } from "../../../src/encode/svg/outline.ts";
import { Paths } from "../../../src/encode/svg/paths.ts";
import { PointTree } from "../../../src/encode/svg/pointTree.ts";
import { polygonRegion } from "../../../src/encode/svg/polygons.ts";
import { affine } from "../../../src/geometry/affine.ts";
import {
  difference,
  distance,
  encloses,
  encoded,
  lengthOf,
  pathsIn,
  preset,
  range,
  rowsOf,
  sum,
  table,
  wasm,
} from "../../harness.ts";

const svgOf = async (scene, options) => String(await encoded(scene, { format: "svg", ...options }));
const pathsOf = (shapes) => pathsIn([...layerElements(shapes)].join(""));
const labelsIn = (svg) =>
  [...svg.matchAll(/inkscape:groupmode="layer" inkscape:label="([^"]*)"/g)].map(([, label]) => label);
const drawn = (svg, options) => new Resvg(svg, { font: { loadSystemFonts: false }, ...options }).render().pixels;
const areaOf = (paths) =>
  sum(paths.flatMap((points) => points.slice(1).map(([x, y], at) => (points[at][0] * y - x * points[at][1]) / 2)));

/** The paths in millimetres, as a machine would follow them. */
function printed(svg) {
  const [width, height, across, down] = /width="([\d.]+)mm" height="([\d.]+)mm" viewBox="0 0 ([\d.]+) ([\d.]+)"/
    .exec(svg)
    .slice(1)
    .map(Number);
  const scale = Math.min(width / across, height / down);
  const paths = pathsIn(svg).map((points) => points.map((point) => point.map((part) => part * scale)));
  const [xs, ys] = [0, 1].map((axis) =>
    [...new Set(paths.flat().map((point) => +point[axis].toFixed(3)))].sort((first, second) => first - second),
  );
  return { width, height, scale, paths, xs, ys };
}

describe("a plotter", () => {
  test("lifts its pen for at most 0.4 of the way that it draws", async () => {
    const scene = { kind: "stitch", bits: "text:needleandthread", paper: "a3", background: "none", palette: "black" };
    const paths = pathsIn(await svgOf(scene));
    const lifted = sum(paths.slice(1).map(([start], at) => distance(paths[at].at(-1), start)));
    expect(lifted / sum(paths.map(lengthOf))).toBeLessThan(0.4);
  });

  test("goes to the nearest point that is left, as a search of them all finds it", () => {
    const coordinate = fc.oneof(fc.integer({ min: 0, max: 9 }), fc.integer({ min: 0, max: 1e8 }));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 200, size: "max" }),
        (points) => {
          const [xs, ys] = [0, 1].map((axis) => Int32Array.from(points, (point) => point[axis]));
          const tree = new PointTree(xs, ys, points.length);
          const left = new Set(points.keys());
          for (let from = [5, 5]; left.size > 0; ) {
            const found = tree.nearest(...from);
            const least = Math.min(...[...left].map((at) => distance(from, points[at])));
            expect(distance(from, points[found]) - least).toBeLessThan(1e-6);
            expect(left.delete(found)).toBe(true);
            tree.remove(found);
            from = points[found];
          }
        },
      ),
      { numRuns: 30 },
    );
  });

  test("has a numbered layer for each colour", async () => {
    const svg = await svgOf({ ...preset("petals"), level: 3, paper: "a4", palette: "red,lime,blue,gold,black" });
    const colours = new Set(svg.match(/<g [^>]*fill="#\w+"/g).map((tag) => tag.slice(-8)));
    expect(labelsIn(svg).map((label) => Number.parseInt(label, 10))).toEqual(range(colours.size).map((pen) => pen + 1));
    expect(labelsIn(await svgOf({ kind: "fill", cells: 6, palette: "#fe0101,navy" }))).toEqual(["1 red", "2 navy"]);
    // The grid, the digits and the stitches differ in width and shade, and are all black.
    expect(labelsIn(await svgOf({ kind: "stitch", chart: true, cells: 12, palette: "mono" }))).toEqual(["1 black"]);
  });

  const ON_PAPER = [
    { ...preset("root-two"), cells: "50x70" },
    { ...preset("gosper"), cells: "30x20", origin: "-10.3,7.7" },
    { kind: "stitch", filled: true, cells: "9.5x13", origin: "0.25,0.5" },
    { kind: "billiard", table: "34x21", style: "regions", euclid: true },
    { kind: "contour", level: 4, zoom: 1.5 },
  ];

  test.each(ON_PAPER.flatMap((scene) => [undefined, 0, 15].map((margin) => [scene, margin])))(
    "stays on the page of %j, inside a margin of %s mm",
    async (scene, margin) => {
      const svg = await svgOf({ ...scene, paper: "a4", margin: margin && `${margin}mm` });
      const { xs, ys } = printed(svg);
      const clear = Math.min(xs[0], ys[0], 210 - xs.at(-1), 297 - ys.at(-1));
      expect(clear).toBeGreaterThanOrEqual(margin ?? 0);
      if (margin !== undefined) expect(clear).toBeCloseTo(margin, 2);
      expect(svg).not.toMatch(/clip|transform/);
    },
  );

  test.each(ON_PAPER)("draws what the PNG of %j shows", async (scene) => {
    const framed = { ...scene, size: "500x400", margin: "8%" };
    expect(difference(drawn(await svgOf(framed)), (await wasm.render(framed)).data)).toBeLessThan(2);
  });

  test("gets slanted cells that fill any window exactly", async () => {
    const eighths = (most) => fc.integer({ min: 1, max: 8 * most }).map((count) => count / 8);
    await fc.assert(
      fc.asyncProperty(eighths(20), eighths(20), eighths(12), eighths(12), async (x, y, width, height) => {
        const window = { origin: `${x},${y}`, cells: `${width}x${height}`, size: `${80 * width}x${80 * height}` };
        const paths = pathsIn(await svgOf({ ...preset("root-two"), ...window }));
        // Holes run the other way, so the signed areas of both colours add up to the window's.
        expect(areaOf(paths) / (6400 * width * height)).toBeCloseTo(1, 4);
      }),
    );
  });

  test.each([
    ["0.3mm", { paper: "a4" }, 0.3],
    ["0.3 MM", { paper: "a6", dpi: 72 }, 0.3],
    ["1pt", { paper: "a4", size: "400x400" }, 25.4 / 72],
    ["0.001in", { size: 500, dpi: 150 }, 0.0254],
    ["1%", { paper: "200x100mm" }, 1],
    [3, { paper: "a4", dpi: 254 }, 0.3],
  ])("draws a stroke of %j on %j %d mm wide", async (strokeWidth, page, millimetres) => {
    const svg = await svgOf({ kind: "stitch", cells: 4, strokeWidth, ...page });
    expect((/stroke-width="([\d.]+)"/.exec(svg)[1] * printed(svg).scale) / millimetres).toBeCloseTo(1, 4);
  });
});

describe("a cutter", () => {
  test.each([
    ["6x6", "127x127mm", undefined, (0.92 * 127) / 6],
    ["6x6", "100x100mm", undefined, 92 / 6],
    ["6x6", "100x100mm", "0", 100 / 6],
    ["6x3", "100x50mm", "0", 100 / 6],
    ["7x9", "a4", "17.5mm", 25],
    ["10x12", "letter", "0.5in", 19.05],
    ["2x200", "10x1000mm", "0", 5],
  ])("gets exactly %s cells on %s with the margin %s", async (cells, paper, margin, side) => {
    const { xs, ys } = printed(await svgOf({ kind: "fill", cells, paper, margin }));
    const counted = [xs, ys].map((lines) => lines.map((line) => +((line - lines[0]) / side).toFixed(3)));
    expect(counted.flat().filter((line) => !Number.isInteger(line))).toEqual([]);
    expect(counted.map((lines) => lines.at(-1)).join("x")).toBe(cells);
  });

  /** The unit edges along the grid that paths cover, as often as they do. */
  const unitEdges = (paths) =>
    paths.flatMap((points) =>
      points.slice(1).flatMap(([x, y], at) => {
        const [left, top] = [Math.min(x, points[at][0]), Math.min(y, points[at][1])];
        const isLevel = y === points[at][1];
        return range(distance(points[at], [x, y])).map((step) =>
          isLevel ? `${left + step},${top} -` : `${left},${top + step} |`,
        );
      }),
    );

  test("gets each border between cells once, and no fill", async () => {
    const scene = { kind: "fill", bits: "random:3", cells: "23x17", size: "23x17" };
    const rows = await rowsOf(scene);
    const borders = table(24, 18, (x, y) => [
      ...(rows[y]?.[x] !== rows[y - 1]?.[x] ? [`${x},${y} -`] : []),
      ...(rows[y]?.[x] !== rows[y]?.[x - 1] ? [`${x},${y} |`] : []),
    ]);
    const svg = await svgOf(scene, { outline: true });
    expect(unitEdges(pathsIn(svg)).sort()).toEqual(borders.flat(2).sort());
    expect(svg).not.toMatch(/<rect|fill="#/);
  });

  test("gets an edge once where stitches, regions and a grid all have it", async () => {
    const scene = { kind: "stitch", filled: true, cells: 20, size: 20 };
    const all = new Set(unitEdges(pathsIn(await svgOf(scene))));
    expect(unitEdges(pathsIn(await svgOf(scene, { outline: true }))).sort()).toEqual([...all].sort());
  });

  test("gets the slanted borders of hexagons and diamonds once", async () => {
    for (const scene of [preset("root-two"), preset("gosper")]) {
      const window = { ...scene, cells: "9x7", size: "900x700" };
      const filled = sum(pathsIn(await svgOf(window)).map(lengthOf));
      const cut = pathsIn(await svgOf(window, { outline: true }));
      const frame = [0, 1].map((axis) => {
        const values = cut.flat().map((point) => point[axis]);
        return Math.max(...values) - Math.min(...values);
      });
      // Filled, every edge but the frame is in two regions.
      expect(2 * sum(cut.map(lengthOf)) - 2 * sum(frame)).toBeCloseTo(filled, 0);
    }
  });

  test("gets the same edges from a lattice alone as a search of its regions finds", () => {
    const shift = fc.constantFrom(0, -1, -2, -3);
    const values = fc.array(fc.integer({ min: -1, max: 3 }), { minLength: 37, maxLength: 37 });
    fc.assert(
      fc.property(values, shift, shift, (cells, tx, ty) => {
        const lattice = (_x, _y, width, height) => (_firstRow, _rows, into) =>
          into.set(range(width * height).map((at) => cells[at % cells.length]));
        const layer = { lattice, x: 0n, y: 0n, colours: [0xff000001, 0xff000002, 0xff000003, 0xff000001] };
        const window = { left: 0, top: 0, width: 22, height: 16 };
        const backend = { scope: (work) => work(), scratch: (Type, length) => new Type(length) };
        const regionsAt = (xy, slip = 0) =>
          cellRegions({ ...layer, placement: affine({ xx: 4, xy, yy: 4, tx, ty: ty - slip }) }, window, backend);
        const edgesOf = (lines) => lines.map((line) => unitEdges(pathsOf([line])).sort());
        // A slant too slight to move any point takes the way of hexagons and diamonds.
        const searched = edgesOf(outlinesOf(regionsAt(1e-12), 1));
        expect(edgesOf(outlinesOfLayers([regionsAt(0)], 1))).toEqual(searched);
        expect(edgesOf(outlinesOf(regionsAt(0), 1))).toEqual(searched);
        // A row of which less than a grain shows is left out.
        expect(edgesOf(outlinesOfLayers([regionsAt(0, 1e-5)], 1))).toEqual(searched);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test("gets lines of the width that it cuts, from any kind", async () => {
    for (const scene of [{ kind: "fill" }, { kind: "stitch", strokeWidth: "1mm" }]) {
      const svg = await svgOf({ ...scene, cells: 4, paper: "a6" }, { outlineWidth: "0.001in" });
      expect(/stroke-width="([^"]*)"/.exec(svg)[1] * printed(svg).scale).toBeCloseTo(0.0254, 5);
      expect(svg).not.toMatch(/<rect|fill="#/);
    }
  });

  test("gets lines that show on white, unless their colours were listed", async () => {
    const inks = async (palette) =>
      (await svgOf({ kind: "stitch", cells: 4, palette }, { outline: true })).match(/(?<=stroke="#)\w+/g);
    expect(await inks("yellow")).toEqual(["ffff00"]);
    for (const palette of [undefined, "indigo", "ember"]) {
      for (const ink of await inks(palette)) expect(Buffer.from(ink, "hex")[1]).toBeLessThan(160);
    }
  });

  test("is told that cubes have no outline", async () => {
    await expect(svgOf(preset("patched-cubeflower"), { outline: true })).rejects.toMatchObject({ field: "outline" });
  });
});

describe("polygons", () => {
  const window = { left: 0, top: 0, width: 10, height: 10 };
  const regionOf = (polygons) =>
    polygonRegion({ colour: 0xff000000, draw: (fill) => polygons.forEach((corners) => void fill(corners)) }, window);

  test("are cut at the window, whichever way they turn", () => {
    const corner = fc.integer({ min: -15, max: 25 });
    fc.assert(
      fc.property(fc.array(corner, { minLength: 6, maxLength: 6 }), (corners) => {
        const triangle = [0, 2, 4, 0].map((at) => corners.slice(at, at + 2));
        const paths = pathsOf([regionOf([corners])]);
        const samples = (shape) => table(10, 10, (x, y) => encloses(shape, x + 0.4142, y + 0.7321));
        expect(samples(paths)).toEqual(samples([triangle]));
        expect(paths.flat(2).filter((part) => part < 0 || part > 10)).toEqual([]);
        expect(areaOf(paths)).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    // Eight squares of different colours have all the lines of a grid of three by three.
    [1, "red,orange,gold,green,teal,blue,purple,pink", 8],
    // In one colour there are the frame and the holes: one of a third, eight of a ninth, and 64 of a 27th.
    [3, "black", 4 + 4 / 3 + (8 * 4) / 9 + (64 * 4) / 27],
  ])("of level %d of the carpet in %s are cut for %d times its side", async (level, palette, sides) => {
    const paths = pathsIn(await svgOf({ ...preset("carpet"), level, palette, size: 1000 }, { outline: true }));
    const xs = paths.flat().map(([x]) => x);
    const diagonal = Math.max(...xs) - Math.min(...xs);
    expect(sum(paths.map(lengthOf)) / (diagonal / Math.SQRT2)).toBeCloseTo(sides, 3);
  });

  test("that share part of an edge are one piece in outline", () => {
    const region = regionOf([
      [1, 1, 7, 1, 1, 7],
      [3, 5, 5, 3, 5, 5],
    ]);
    expect(sum(pathsOf(outlinesOf([region], 1)).map(lengthOf))).toBeCloseTo(12 + 4 * Math.SQRT2 + 4);
  });
});

describe("other readers", () => {
  test("get a large region in short paths, without a seam", async () => {
    const scene = { kind: "fill", cells: "40x40000", size: "40x40000", palette: "#ffffff80", background: "black" };
    const svg = await svgOf(scene);
    const lengths = svg.match(/ d="[^"]*"/g).map((data) => data.length);
    expect(lengths.length).toBeGreaterThan(1);
    expect(Math.max(...lengths)).toBeLessThan(5e6);
    // The ink is half clear, so a gap and an overlap would both show.
    const [vector, raster] = [drawn(svg), (await wasm.render(scene)).data];
    expect(vector.findIndex((value, at) => Math.abs(value - raster[at]) > 1)).toBe(-1);
  });

  test("get a long stroke in stretches that meet", () => {
    const paths = new Paths();
    for (let step = 0; step <= 300_000; step++) paths.lineTo(10 * step, 1000 * (step % 2));
    paths.end();
    const stretches = pathsIn(
      [...layerElements([{ type: "line", colour: 0xff000000, width: 1, paths: () => paths }])].join(""),
    );
    expect(stretches).toHaveLength(2);
    expect([stretches[0][0], stretches[1][0], stretches[1].at(-1)]).toEqual([[0, 0], stretches[0].at(-1), [3000, 0]]);
    expect(stretches[0].length + stretches[1].length).toBe(300_002);
  });
});
