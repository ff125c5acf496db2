// The grains of a game's limit, against the points that they stand for.
import { expect, test } from "vitest";
import { loadBackend } from "../../../src/backend/load.ts";
import { GRAIN, joined, pointCloud, pooled, sizeOf } from "../../../src/game/limit/cloud.ts";
import { merged } from "../../../src/game/limit/merging.ts";
import { NODE_FLOATS, PIECE_FLOATS, packCloud, packPiece } from "../../../src/game/limit/packing.ts";
import { affine } from "../../../src/geometry/affine.ts";
import { lehmer } from "../../definitions.ts";
import { range, sameBytes, sum } from "../../harness.ts";

const backends = [(await loadBackend("wasm")).backend, (await loadBackend("js")).backend];
const PICTURE = { left: 0, top: 0, width: 8, height: 8 };

const partsAt = (points) =>
  points.map(({ x, y, z }) => ({
    cloud: pointCloud(),
    map: affine({ tx: x, ty: y, tz: z }),
    weight: 1 / points.length,
  }));

function randomPoints(count, seed) {
  const random = lehmer(seed);
  return range(count).map(() => ({ x: random() - 0.5, y: random() - 0.5, z: random() - 0.5 }));
}

const imageOf = ({ x, y, z }, map) => ({
  x: map.xx * x + map.xy * y + map.xz * z + map.tx,
  y: map.yx * x + map.yy * y + map.yz * z + map.ty,
  z: map.zx * x + map.zy * y + map.zz * z + map.tz,
});

/** The definition: the mean over the points of the tent around each pixel's centre. */
function tentOf(points, map) {
  const tent = (gap) => Math.max(0, 1 - Math.abs(gap));
  const images = points.map((point) => imageOf(point, map));
  return range(64).map(
    (at) => sum(images.map(({ x, y }) => tent(x - (at % 8) - 0.5) * tent(y - (at >> 3) - 0.5))) / points.length,
  );
}

/** What both backends give to the pixels of a tile. */
function splatted(cloud, map, tile = PICTURE) {
  const [first, second] = backends.map((backend) =>
    backend.scope(() => {
      const { grains, nodes } = packCloud(cloud);
      const piece = backend.scratch(Float32Array, PIECE_FLOATS);
      const cells = backend.scratch(Float32Array, 4 * 131 * (tile.height + 5)).fill(0);
      const weights = backend.scratch(Float32Array, tile.width * tile.height);
      packPiece(map, 1, tile, piece);
      backend.kernels.splatCloud(
        piece,
        backend.copy(Float32Array, nodes),
        nodes.length / NODE_FLOATS,
        backend.copy(Float32Array, grains),
        cells,
        tile.width,
        tile.height,
      );
      backend.kernels.gatherCells(cells, tile.width, tile.height, weights, tile.width);
      return weights.slice();
    }),
  );
  expect(sameBytes(first, second)).toBe(true);
  return first;
}

const largestGap = (first, second) => Math.max(...Array.from(first, (value, at) => Math.abs(value - second[at])));

test("a grain has the weight, the mean and the covariance of its points, however they are merged and mapped", () => {
  const points = randomPoints(300, 1);
  const map = { xx: 1, xy: 2, xz: -1, tx: 3, yx: 0.5, yy: -1, yz: 2, ty: 1, zx: -2, zy: 1, zz: 0.7, tz: -1 };
  const cloud = merged(partsAt(points), 2, true, 300);
  expect(sizeOf(cloud)).toBeLessThan(30);
  expect(sum(cloud.filter((_, at) => at % GRAIN === 0))).toBeCloseTo(1, 5);

  const images = points.map((point) => imageOf(point, map));
  const mean = (axis) => sum(images.map((image) => image[axis])) / 300;
  const covariance = (axes) =>
    sum(images.map((image) => image[axes[0]] * image[axes[1]])) / 300 - mean(axes[0]) * mean(axes[1]);
  const moments = "x y xx xy yy z xz yz zz".split(" ").map((axes) => (axes.length > 1 ? covariance : mean)(axes));
  expect(largestGap(pooled([{ cloud, map, weight: 1 }]), [1, ...moments])).toBeLessThan(1e-5);
});

test("merging gives up where it would leave too many grains", () => {
  expect(merged(partsAt(randomPoints(300, 1)), 1000, true, 299)).toBeUndefined();
  expect(sizeOf(merged(partsAt(randomPoints(300, 1)), 1000, true, 300))).toBe(300);
});

test("a grain that lies between four pixel centres is shared exactly", () => {
  const points = randomPoints(50, 2);
  const map = affine({ xx: 0.3, xy: 0.2, xz: -0.2, tx: 4.05, yx: 0.3, yy: -0.1, yz: 0.3, ty: 2.95 });
  expect(largestGap(splatted(pooled(partsAt(points)), map), tentOf(points, map))).toBeLessThan(1e-6);
});

test.each([
  [3.5, 4.5],
  [3.7, 4.4],
  [3.2, 4],
  [-0.4, 8.3],
])("an even rectangle about %d, %d is shared exactly", (tx, ty) => {
  const points = range(2500).map((at) => ({ x: ((at % 50) - 24.5) / 50, y: (Math.floor(at / 50) - 24.5) / 50, z: 0 }));
  const map = affine({ xx: 0.9, tx, yy: 0.5, ty });
  const grain = splatted(pooled(partsAt(points)), map);
  expect(largestGap(grain, tentOf(points, map))).toBeLessThan(1e-4);
});

test("a pixel's weight is never below 0, and does not depend on its tile", () => {
  const slant = range(9).map((at) => ({ x: (at - 4) / 100, y: (4 - at) / 100, z: 0 }));
  const grain = pooled(partsAt(slant));
  const cloud = joined(
    partsAt(randomPoints(150, 3)).map(({ map, weight }) => ({ cloud: grain, map: { ...map, xx: 1, yy: 1 }, weight })),
  );
  const map = affine({ xx: 9, xy: 1, xz: 2, tx: 4.3, yx: -1, yy: 9, ty: 3.9 });
  const whole = splatted(cloud, map);
  for (const at of range(64)) {
    expect(splatted(cloud, map, { left: at % 8, top: at >> 3, width: 1, height: 1 })[0]).toBe(whole[at]);
  }
  expect(Math.min(...splatted(grain, affine({ xx: 9, yy: 9, tx: 4.3, ty: 4.3 })))).toBe(0);
});
