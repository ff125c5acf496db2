import { type Colour, mix } from "../colour/colour.ts";
import { cosSin } from "../exact/constants.ts";
import { Rational } from "../exact/rational.ts";
import { type Box, flatBox, heightOf, widthOf } from "../geometry/box.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import type { VoxelsLayer } from "./layers/voxels.ts";

const ALL_FACES = 0b111111;

/** Coordinates stay within ±2^16, so these steps along x, y and z give every voxel its own exact key. */
const KEY_STEPS = [1, 2 ** 17, 2 ** 34];

const knownFaces = new WeakMap<Int32Array, Uint8Array>();

/** The indices of the keys, from the least key to the greatest. A listing's voxels are in that order already. */
function orderOf(keys: Float64Array): Uint32Array {
  const order = new Uint32Array(keys.length).map((_, index) => index);
  const isSorted = keys.every((key, at) => at === 0 || keys[at - 1] <= key);
  return isSorted ? order : order.sort((first, second) => keys[first] - keys[second]);
}

/** For each voxel, a bit for each face with no neighbour: bit `axis` on the positive side, and `axis + 3` opposite. */
export function openFaces(voxels: Int32Array): Uint8Array {
  const known = knownFaces.get(voxels);
  if (known) return known;
  const [stepX, stepY, stepZ] = KEY_STEPS;
  const keys = new Float64Array(voxels.length / 4).map(
    (_, at) => stepX * voxels[4 * at] + stepY * voxels[4 * at + 1] + stepZ * voxels[4 * at + 2],
  );
  const order = orderOf(keys);
  const open = new Uint8Array(keys.length).fill(ALL_FACES);
  KEY_STEPS.forEach((step, axis) => {
    checkpoint();
    // As the keys rise, so do their neighbours' keys, and one index can run ahead to find them all.
    let ahead = 0;
    for (const voxel of order) {
      while (ahead < order.length - 1 && keys[order[ahead]] < keys[voxel] + step) ahead++;
      if (keys[order[ahead]] !== keys[voxel] + step) continue;
      open[voxel] &= ~(1 << axis);
      open[order[ahead]] &= ~(8 << axis);
    }
  });
  knownFaces.set(voxels, open);
  return open;
}

/** One of the three faces of a cube that the eye can see, as (x, y, depth) in pixels. */
export interface Facet {
  /** Its bit in `openFaces`. */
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
  /** By axis. */
  facets: Facet[];
  /** Pixels along an edge that is seen in full. */
  scale: number;
}

// Saved scenes depend on these two.
/** The share of the picture that the voxels take. */
const FILL = 0.94;
/** From any side, a unit cube lies within this distance of its centre. */
const CUBE_REACH = 0.9;

/** Toward the light, in the picture's (x, y, depth): it comes from above the eye's left shoulder. */
const LIGHT = [-0.4, -0.75, 0.52];
const SHADOW = 0xff1a0c10;
/** The share of its own colour that a face keeps when it is turned away from the light. */
const AMBIENT = 0.12;

/** A colour on a face with this unit normal, in the picture's (x, y, depth). */
export function lit(colour: Colour, normal: number[]): Colour {
  const light = 0.5 + 0.5 * (LIGHT[0] * normal[0] + LIGHT[1] * normal[1] + LIGHT[2] * normal[2]);
  return mix(SHADOW, colour | 0xff000000, AMBIENT + (1 - AMBIENT) * light);
}

/** The box of the cubes, as they are seen. */
function boundsOf(voxels: Int32Array, turned: (x: number, y: number, z: number) => number[]): Box {
  const bounds = { minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity };
  for (let at = 0; at < voxels.length; at += 4) {
    const [x, y] = turned(voxels[at], voxels[at + 1], voxels[at + 2]);
    bounds.minX = Math.min(bounds.minX, x - CUBE_REACH);
    bounds.maxX = Math.max(bounds.maxX, x + CUBE_REACH);
    bounds.minY = Math.min(bounds.minY, y - CUBE_REACH);
    bounds.maxY = Math.max(bounds.maxY, y + CUBE_REACH);
  }
  return flatBox(bounds);
}

/** An orthographic view that fits the layer into the picture, or into its clip if it has one. */
export function projectionOf(layer: VoxelsLayer, { width, height, clip }: Size & { clip?: Rect }): Projection {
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
  const bounds = boundsOf(layer.framed(), turned);
  const room = clip ?? { width, height };
  const scale = FILL * Math.min(room.width / widthOf(bounds), room.height / heightOf(bounds));
  const middleX = (bounds.minX + bounds.maxX) / 2;
  const middleY = (bounds.minY + bounds.maxY) / 2;
  const facets = axes.map((normal, axis): Facet => {
    const side = normal[2] >= 0 ? 1 : -1;
    const [first, second] = [1, 2].map((next) => axes[(axis + next) % 3].map((part) => part * scale));
    return {
      bit: side > 0 ? 1 << axis : 8 << axis,
      corner: normal.map((part, at) => (side * part * scale - first[at] - second[at]) / 2),
      edges: [first, second],
      colours: layer.colours.map((colour) =>
        lit(
          colour,
          normal.map((part) => side * part),
        ),
      ),
    };
  });
  const project = (x: number, y: number, z: number): number[] => {
    const [across, down, depth] = turned(x, y, z);
    return [width / 2 + (across - middleX) * scale, height / 2 + (down - middleY) * scale, depth * scale];
  };
  return { project, facets, scale };
}
