import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { walkedTable } from "../../definitions.ts";
import { difference, encloses, encoded, pathsIn, presets, RELEASE, readScene, table, wasm } from "../../harness.ts";

/** These have far more cells than an SVG holds. */
const VAST = /^(far-|vast-|(root-two|pi)-landscape$|quater-coral$)/;

const OUTLINED = presets.filter(
  ({ name, scene }) => !["chaos", "ifs"].includes(scene.kind) && !/^onemap-\d/.test(name) && !VAST.test(name),
);

test.each(OUTLINED.map(({ name, scene }) => [name, scene]))(
  "another renderer draws the SVG of %s like the PNG",
  RELEASE,
  async (_, scene) => {
    const lighter =
      scene.kind === "turtle" ? { ...scene, steps: 3000 } : scene.radius === 15 ? { ...scene, radius: 5 } : scene;
    const svg = await encoded(lighter, { format: "svg" });
    const drawn = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    expect(difference(drawn.pixels, (await wasm.render(lighter)).data)).toBeLessThan(4);
    expect(readScene(svg)).toEqual(lighter);
  },
);

test("an SVG's outlines hold exactly the cells of each colour", async () => {
  const svg = String(
    await encoded({ kind: "billiard", table: "21x15", size: "21x15", palette: "red,blue" }, { format: "svg" }),
  );
  const [dark, light] = svg.split("<path").slice(1).map(pathsIn);
  expect(
    table(21, 15, (x, y) => (encloses(dark, x + 0.5, y + 0.5) ? 0 : encloses(light, x + 0.5, y + 0.5) ? 1 : -1)),
  ).toEqual(walkedTable(21, 15));
});

test("a curve that retraces itself is plotted once, in as few paths as its odd points allow", async () => {
  const scene = { kind: "turtle", bits: "random:4", turn: 90, steps: 3000, size: 1000 };
  const unit = 940 / Math.max(...wasm.info(scene).extent.split(" by ").map(Number));
  const paths = pathsIn(await encoded(scene, { format: "svg" }));
  const [edges, degrees] = [[], new Map()];
  for (const points of paths) {
    const corners = points.map((point) => point.map((part, axis) => Math.round((part - paths[0][0][axis]) / unit)));
    for (const [at, corner] of corners.slice(1).entries()) {
      expect(Math.abs(corner[0] - corners[at][0]) + Math.abs(corner[1] - corners[at][1])).toBeGreaterThan(0);
      for (let from = corners[at]; from.join() !== corner.join(); ) {
        const to = from.map((part, axis) => part + Math.sign(corner[axis] - part));
        edges.push([from, to].map(String).sort().join(" "));
        for (const end of [from, to]) degrees.set(String(end), (degrees.get(String(end)) ?? 0) + 1);
        from = to;
      }
    }
  }
  expect(edges.length).toBeLessThan(3000);
  expect(new Set(edges).size).toBe(edges.length);
  expect(paths.length).toBe([...degrees.values()].filter((degree) => degree % 2).length / 2);
});

test("users' text stays text in an SVG", async () => {
  const scene = { version: 1, kind: "stitch", bits: 'text:é</metadata><script>alert("&")</script>]]>', cells: "4" };
  const svg = await encoded(scene, { format: "svg" });
  expect(String(svg)).not.toContain("<script");
  expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBe(900);
  expect(readScene(svg)).toEqual(scene);
});
