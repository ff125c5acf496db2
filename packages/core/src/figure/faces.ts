import { type Colour, mix } from "../colour/colour.ts";
import { cosSin } from "../exact/constants.ts";
import { Rational } from "../exact/rational.ts";
import type { Size } from "../geometry/rect.ts";
import type { VoxelsLayer } from "./layers/voxels.ts";

const masks = new WeakMap<Int32Array, Uint8Array>();

/** For each voxel, a bit for each face with no neighbour: bit `axis` on the positive side, and `axis + 3` opposite. */
export function openFaces(voxels: Int32Array): Uint8Array {
  const known = masks.get(voxels);
  if (known) return known;
  // Coordinates stay within ±2^16, so three of them make an exact key. Keys in order put neighbours in order too.
  const steps = [2 ** 34, 2 ** 17, 1];
  const keys = Float64Array.from({ length: voxels.length / 4 }, (_, at) =>
    steps.reduce((key, step, axis) => key + step * voxels[4 * at + axis], 0),
  );
  const order = Uint32Array.from(keys.keys()).sort((first, second) => keys[first] - keys[second]);
  const open = new Uint8Array(keys.length).fill(63);
  steps.forEach((step, axis) => {
    let ahead = 0;
    for (const voxel of order) {
      while (ahead < order.length - 1 && keys[order[ahead]] < keys[voxel] + step) ahead++;
      if (keys[order[ahead]] !== keys[voxel] + step) continue;
      open[voxel] &= ~(1 << axis);
      open[order[ahead]] &= ~(8 << axis);
    }
  });
  masks.set(voxels, open);
  return open;
}

/** One of the three faces of a cube that the eye can see, as (x, y, depth) in pixels. */
export interface Facet {
  bit: number;
  /** From the cube's centre to a corner, and the two edges from there. */
  corner: number[];
  edges: [number[], number[]];
  /** By value. */
  colours: Colour[];
}

export interface Projection {
  /** Where a voxel's centre falls. Greater depth is nearer. */
  project(x: number, y: number, z: number): number[];
  facets: Facet[];
  scale: number;
}

/** An orthographic view that fits the layer into the picture. */
export function projectionOf(layer: VoxelsLayer, { width, height }: Size): Projection {
  const [[cosTurn, sinTurn], [cosTilt, sinTilt]] = layer.direction.map((degrees) => cosSin(Rational.of(degrees / 360)));
  // The images of the three axes.
  const axes = [
    [cosTurn, sinTurn * sinTilt, sinTurn * cosTilt],
    [sinTurn, -cosTurn * sinTilt, -cosTurn * cosTilt],
    [0, -cosTilt, sinTilt],
  ];
  const turned = (x: number, y: number, z: number): number[] => [
    x * axes[0][0] + y * axes[1][0],
    x * axes[0][1] + y * axes[1][1] + z * axes[2][1],
    x * axes[0][2] + y * axes[1][2] + z * axes[2][2],
  ];
  const [least, most] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  const framed = layer.framed();
  for (let at = 0; at < framed.length; at += 4) {
    const spot = turned(framed[at], framed[at + 1], framed[at + 2]);
    for (let axis = 0; axis < 2; axis++) {
      least[axis] = Math.min(least[axis], spot[axis] - 0.9);
      most[axis] = Math.max(most[axis], spot[axis] + 0.9);
    }
  }
  const scale = 0.94 * Math.min(width / (most[0] - least[0]), height / (most[1] - least[1]));
  const [middleX, middleY] = [0, 1].map((axis) => (least[axis] + most[axis]) / 2);
  const facets = axes.map((normal, axis): Facet => {
    const side = normal[2] >= 0 ? 1 : -1;
    const [first, second] = [1, 2].map((next) => axes[(axis + next) % 3].map((part) => part * scale));
    // The light comes from above the eye's left shoulder.
    const light = 0.5 + 0.5 * side * (-0.4 * normal[0] - 0.75 * normal[1] + 0.52 * normal[2]);
    return {
      bit: side > 0 ? 1 << axis : 8 << axis,
      corner: normal.map((part, at) => (side * part * scale - first[at] - second[at]) / 2),
      edges: [first, second],
      colours: layer.colours.map((colour) => mix(0xff1a0c10, colour | 0xff000000, 0.12 + 0.88 * light)),
    };
  });
  const project = (x: number, y: number, z: number): number[] => {
    const [across, down, depth] = turned(x, y, z);
    return [width / 2 + (across - middleX) * scale, height / 2 + (down - middleY) * scale, depth * scale];
  };
  return { project, facets, scale };
}
