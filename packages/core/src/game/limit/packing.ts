// Clouds and pieces in the layouts of the kernel `splatCloud`.
import type { Affine } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";
import { type Cloud, sizeOf } from "./cloud.ts";

/** Points to a leaf of the tree of boxes: enough to hide the test of its box, few enough to cover a few pixels. */
const RUN = 512;
const CHILDREN = 4;

export const NODE_FLOATS = 12;
export const PIECE_FLOATS = 11;

export interface PackedCloud {
  points: Float32Array;
  nodes: Float32Array;
}

/** The least x, y and z of some points, and then the greatest. */
type Ends = number[];

const noEnds = (): Ends => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

/**
 * Writes a run of points as quads. The four of a quad come from the four quarters of the run, so that they fall in
 * different cells, and one addition does not wait for another. Points without weight fill up the last quad.
 */
function packRun(cloud: Cloud, first: number, end: number, points: Float32Array): Ends {
  const quads = Math.ceil((end - first) / 4);
  const ends = noEnds();
  for (let index = 0; index < 4 * quads; index++) {
    const from = 4 * Math.min(first + index, end - 1);
    const to = 4 * first + 16 * (index % quads) + Math.floor(index / quads);
    for (let axis = 0; axis < 3; axis++) {
      const coordinate = cloud[from + axis];
      points[to + 4 * axis] = coordinate;
      if (coordinate < ends[axis]) ends[axis] = coordinate;
      if (coordinate > ends[axis + 3]) ends[axis + 3] = coordinate;
    }
    points[to + 12] = first + index < end ? cloud[from + 3] : 0;
  }
  return ends;
}

export function packCloud(cloud: Cloud): PackedCloud {
  const size = sizeOf(cloud);
  const points = new Float32Array(16 * Math.ceil(size / 4));
  // Every node but a leaf has two children or more.
  const nodes = new Float32Array(2 * NODE_FLOATS * Math.ceil(size / RUN));
  let nodeCount = 0;

  function addNode(first: number, end: number): Ends {
    const node = NODE_FLOATS * nodeCount++;
    const isLeaf = end - first <= RUN;
    const ends = isLeaf ? packRun(cloud, first, end, points) : noEnds();
    const childSize = RUN * Math.ceil((end - first) / RUN / CHILDREN);
    for (let start = first; !isLeaf && start < end; start += childSize) {
      addNode(start, Math.min(end, start + childSize)).forEach((value, at) => {
        ends[at] = at < 3 ? Math.min(ends[at], value) : Math.max(ends[at], value);
      });
    }
    for (let axis = 0; axis < 3; axis++) {
      nodes[node + axis] = (ends[axis + 3] + ends[axis]) / 2;
      nodes[node + 3 + axis] = (ends[axis + 3] - ends[axis]) / 2;
    }
    nodes[node + 6] = nodeCount;
    if (isLeaf) nodes.set([first / 4, Math.ceil(end / 4)], node + 7);
    return ends;
  }

  addNode(0, size);
  return { points, nodes: nodes.subarray(0, NODE_FLOATS * nodeCount) };
}

/** Writes a piece. `map` takes its cloud to the picture's pixels, and the cells are those of `tile`. */
export function packPiece(map: Affine, weight: number, tile: Rect, piece: Float32Array): void {
  // The corners of cells are the centres of pixels.
  const anchorX = Math.floor(map.tx + 0.5);
  const anchorY = Math.floor(map.ty + 0.5);
  piece[0] = map.xx;
  piece[1] = map.xy;
  piece[2] = map.xz;
  piece[3] = map.tx + 0.5 - anchorX;
  piece[4] = map.yx;
  piece[5] = map.yy;
  piece[6] = map.yz;
  piece[7] = map.ty + 0.5 - anchorY;
  piece[8] = anchorX - tile.left;
  piece[9] = anchorY - tile.top;
  piece[10] = weight;
}
