// Clouds and pieces in the layouts of the kernel `splatCloud`.
import type { Affine } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";
import { type Cloud, GRAIN, sizeOf, WEIGHT, X, Y, Z } from "./cloud.ts";

/** Grains to a leaf of the tree of boxes: enough to hide the test of its box, few enough to cover a few pixels. */
const RUN = 64;
const CHILDREN = 4;

export const NODE_FLOATS = 12;
/** Where a node has the index of the one after all its descendants, and its first quad. */
const AFTER = 6;
const QUADS = 7;

export const PIECE_FLOATS = 29;

export interface PackedCloud {
  grains: Float32Array;
  nodes: Float32Array;
}

/** The least x, y and z of some grains, and then the greatest. */
type Ends = number[];

const noEnds = (): Ends => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

const AXES = [X, Y, Z];

/**
 * Writes a run of grains as quads. The four of a quad come from the four quarters of the run, so that they fall in
 * different cells, and one addition does not wait for another. Grains without weight fill up the last quad.
 */
function packRun(cloud: Cloud, first: number, end: number, packed: Float32Array): void {
  const quads = Math.ceil((end - first) / 4);
  for (let lane = 0, grain = first; lane < 4; lane++) {
    for (let quad = 0; quad < quads; quad++, grain++) {
      const from = GRAIN * Math.min(grain, end - 1);
      const to = GRAIN * (first + 4 * quad) + lane;
      for (let entry = 0; entry < GRAIN; entry++) packed[to + 4 * entry] = cloud[from + entry];
      if (grain >= end) packed[to + 4 * WEIGHT] = 0;
    }
  }
}

function endsOfRun(cloud: Cloud, first: number, end: number): Ends {
  const ends = noEnds();
  for (let axis = 0; axis < 3; axis++) {
    for (let at = GRAIN * first + AXES[axis]; at < GRAIN * end; at += GRAIN) {
      if (cloud[at] < ends[axis]) ends[axis] = cloud[at];
      if (cloud[at] > ends[axis + 3]) ends[axis + 3] = cloud[at];
    }
  }
  return ends;
}

/** Writes the node of the grains from `first` up to `end` at `index`, and then its descendants. It returns their ends. */
function packNode(cloud: Cloud, first: number, end: number, packed: PackedCloud, index: number): Ends {
  const { grains, nodes } = packed;
  const node = NODE_FLOATS * index;
  const isLeaf = end - first <= RUN;
  if (isLeaf) packRun(cloud, first, end, grains);
  const ends = isLeaf ? endsOfRun(cloud, first, end) : noEnds();
  const childSize = RUN * Math.ceil((end - first) / RUN / CHILDREN);
  let next = index + 1;
  for (let start = first; !isLeaf && start < end; start += childSize) {
    const own = packNode(cloud, start, Math.min(end, start + childSize), packed, next);
    for (let axis = 0; axis < 3; axis++) {
      ends[axis] = Math.min(ends[axis], own[axis]);
      ends[axis + 3] = Math.max(ends[axis + 3], own[axis + 3]);
    }
    next = nodes[NODE_FLOATS * next + AFTER];
  }
  for (let axis = 0; axis < 3; axis++) {
    nodes[node + axis] = (ends[axis + 3] + ends[axis]) / 2;
    nodes[node + 3 + axis] = (ends[axis + 3] - ends[axis]) / 2;
  }
  nodes[node + AFTER] = next;
  if (isLeaf) nodes.set([first / 4, Math.ceil(end / 4)], node + QUADS);
  return ends;
}

export function packCloud(cloud: Cloud): PackedCloud {
  const size = sizeOf(cloud);
  const grains = new Float32Array(4 * GRAIN * Math.ceil(size / 4));
  // Every node but a leaf has two children or more.
  const nodes = new Float32Array(2 * NODE_FLOATS * Math.ceil(size / RUN));
  packNode(cloud, 0, size, { grains, nodes }, 0);
  return { grains, nodes: nodes.subarray(0, NODE_FLOATS * nodes[AFTER]) };
}

type Row = [x: number, y: number, z: number];

/** Writes what each entry of a grain's covariance adds to `factor` times the covariance of two rows of its image. */
function packCovariance(first: Row, second: Row, factor: number, piece: Float32Array, at: number): void {
  piece[at] = factor * first[0] * second[0];
  piece[at + 1] = factor * (first[0] * second[1] + first[1] * second[0]);
  piece[at + 2] = factor * first[1] * second[1];
  piece[at + 3] = factor * (first[0] * second[2] + first[2] * second[0]);
  piece[at + 4] = factor * (first[1] * second[2] + first[2] * second[1]);
  piece[at + 5] = factor * first[2] * second[2];
}

/** An even spread from −r to r has the variance r² / 3. */
const SQUARED_REACH_TO_A_VARIANCE = 3;

/** Writes a piece. `map` takes its cloud to the picture's pixels, and the cells are those of `tile`. */
export function packPiece(map: Affine, weight: number, tile: Rect, piece: Float32Array): void {
  const across: Row = [map.xx, map.xy, map.xz];
  const down: Row = [map.yx, map.yy, map.yz];
  const anchorX = Math.floor(map.tx);
  const anchorY = Math.floor(map.ty);
  // The kernel counts from the centre of a pixel, and its cells begin one pixel before the tile.
  piece.set(across, 0);
  piece[3] = map.tx - anchorX - 0.5;
  piece.set(down, 4);
  piece[7] = map.ty - anchorY - 0.5;
  piece[8] = anchorX - tile.left + 1;
  piece[9] = anchorY - tile.top + 1;
  piece[10] = weight;
  packCovariance(across, across, SQUARED_REACH_TO_A_VARIANCE, piece, 11);
  packCovariance(down, down, SQUARED_REACH_TO_A_VARIANCE, piece, 17);
  packCovariance(across, down, 1, piece, 23);
}
