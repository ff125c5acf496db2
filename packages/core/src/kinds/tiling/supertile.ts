// A tile, or a few supertiles of the level below, as a shape for the descent.
//
// Rules work in lengths of the shortest edge, in fixed point. A shape counts in a power of two of those, so that it is
// of about unit size at any level.
import type { Branch } from "../../descent/piece.ts";
import { abs, bitLength } from "../../exact/integers.ts";
import { type Affine, affine, affineOver, convertAffine, place } from "../../geometry/affine.ts";
import { type Box, flatBox } from "../../geometry/box.ts";

export type Fixed = [bigint, bigint];

/** One side of one of a shape's parts. */
export type PartSide = [part: number, side: number];

export interface Supertile {
  level: number;
  name: string;
  /** Which ink it gets when tiles are coloured by kind. */
  tone: number;
  /** The whole tile is this and its mirror image in the edge from its last corner to its first. */
  isHalf: boolean;
  parts: Part[];
  /** Its unit is 2^exponent edges. */
  exponent: number;
  /** In its own unit. Side i runs from corner i to the next. */
  corners: number[][];
  /** For one whose sides are straight: its corners with `bits` bits after the point. */
  fixedCorners?(bits: number): Fixed[];
  /** For any other: the sides of its parts that each of its own sides is made of. */
  sides?: PartSide[][];
  /** A circle that holds it, and the box of that. */
  centre: number[];
  radius: number;
  bounds: Box;
}

export interface Part extends Branch<Supertile> {
  index: number;
  /** In edges. */
  isometry: Affine<bigint>;
}

/** What a rule says of a supertile. It has `corners` or `sides`. */
export interface Plan extends Pick<Supertile, "level" | "name" | "tone" | "sides"> {
  isHalf?: boolean;
  corners?: Fixed[];
  parts?: { shape: Supertile; isometry: Affine<bigint> }[];
}

export interface Rule {
  /** Equal keys mean equal rules. */
  key: string;
  /** The factor by which a level widens, and the area of a typical tile. */
  growth: number;
  tileArea: number;
  /** The supertiles of each level from 0 up, by kind, with `bits` bits after the point. */
  levels(bits: number): Iterator<Supertile[]>;
  /** The first tile is the part `index` of a supertile of the kind `parent`, and so on, round and round. */
  chain: { parent: number; index: number }[];
  /** Without it, the first tile never gets far from an edge, and the plane cannot be filled. */
  isEndless: boolean;
  /** Where pieces overlap or leave gaps. */
  notes: string[];
}

/** The unit vector `along` is the image of the x axis. */
export function isometryOf([x, y]: Fixed, [cosine, sine]: Fixed, isMirrored = false): Affine<bigint> {
  const flip = isMirrored ? -1n : 1n;
  return affineOver(0n, { xx: cosine, yx: sine, xy: -flip * sine, yy: flip * cosine, tx: x, ty: y });
}

export const placeFixed = (map: Affine<bigint>, [x, y]: Fixed, bits: number): Fixed => [
  ((map.xx * x + map.xy * y) >> BigInt(bits)) + map.tx,
  ((map.yx * x + map.yy * y) >> BigInt(bits)) + map.ty,
];

/** value / 2^bits, for a result of about unit size. */
export const toDouble = (value: bigint, bits: number): number => Number(value >> BigInt(bits - 64)) / 2 ** 64;

function partOf(shape: Supertile, isometry: Affine<bigint>, index: number, exponent: number, bits: number): Part {
  const fixedMap = (wanted: number): Affine<bigint> => ({
    ...convertAffine(isometry, (entry) => entry << BigInt(wanted - bits + shape.exponent - exponent)),
    tx: isometry.tx << BigInt(wanted - bits - exponent),
    ty: isometry.ty << BigInt(wanted - bits - exponent),
  });
  const turned = (entry: bigint): number => toDouble(entry, bits) * 2 ** (shape.exponent - exponent);
  const { xx, xy, yx, yy, tx, ty } = isometry;
  const map = affine({
    xx: turned(xx),
    xy: turned(xy),
    yx: turned(yx),
    yy: turned(yy),
    tx: toDouble(tx, bits + exponent),
    ty: toDouble(ty, bits + exponent),
  });
  return { shape, index, isometry, fixedMap, map };
}

/** The cluster of level 0 may hold a mirrored tile, whose edges then run the other way round. */
export const runsBackward = ({ level }: Pick<Plan, "level">, { map }: Part): boolean =>
  level === 0 && map.xx * map.yy < map.xy * map.yx;

function circleAround(
  circles: { centre: number[]; radius: number }[],
): Pick<Supertile, "centre" | "radius" | "bounds"> {
  const [x, y] = [0, 1].map((axis) => circles.reduce((sum, { centre }) => sum + centre[axis], 0) / circles.length);
  const radius = Math.max(...circles.map(({ centre, radius: own }) => own + Math.hypot(centre[0] - x, centre[1] - y)));
  return {
    centre: [x, y],
    radius,
    bounds: flatBox({ minX: x - radius, maxX: x + radius, minY: y - radius, maxY: y + radius }),
  };
}

export function supertileOf(plan: Plan, bits: number): Supertile {
  const { level, name, tone, isHalf = false, corners: exact, parts: planned = [], sides } = plan;
  const farthest = [...(exact ?? []).flat(), ...planned.flatMap(({ isometry }) => [isometry.tx, isometry.ty])];
  const reach = bitLength(farthest.reduce((most, value) => most | abs(value), 0n)) - bits;
  const exponent = Math.max(reach, ...planned.map(({ shape }) => shape.exponent));
  const parts = planned.map(({ shape, isometry }, index) => partOf(shape, isometry, index, exponent, bits));
  const startOf = ([[index, side]]: PartSide[]): number[] => {
    const { map, shape } = parts[index];
    const [x, y] = shape.corners[(side + Number(runsBackward(plan, parts[index]))) % shape.corners.length];
    return place(map, x, y);
  };
  const corners =
    exact?.map((corner) => corner.map((value) => toDouble(value, bits + exponent))) ?? sides?.map(startOf) ?? [];
  const circles = [
    ...(exact ? corners : []).map((centre) => ({ centre, radius: 0 })),
    ...parts.map(({ map, shape }) => ({
      centre: place(map, shape.centre[0], shape.centre[1]),
      radius: shape.radius * 2 ** (shape.exponent - exponent),
    })),
  ];
  const fixedCorners = (wanted: number): Fixed[] =>
    (exact ?? []).map((corner) => corner.map((value) => value << BigInt(wanted - bits - exponent)) as Fixed);
  return {
    level,
    name,
    tone,
    isHalf,
    parts,
    exponent,
    corners,
    sides,
    ...(exact && { fixedCorners }),
    ...circleAround(circles),
  };
}
