// The hat and the spectre of Smith, Myers, Kaplan and Goodman-Strauss (2023).
//
// Their supertiles are not similar, so each level has maps of its own. There are two clusters, S and P, with four key
// points. Each copy is turned, and moved until one of its keys lies on a key of the copy before.
import { fixedCosSin } from "../../exact/constants.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { type Affine, affineOver } from "../../geometry/affine.ts";
import {
  type Fixed,
  isometryOf,
  type PartSide,
  placeFixed,
  type Rule,
  type Supertile,
  supertileOf,
} from "./supertile.ts";

interface Monotile {
  name: string;
  growth: number;
  /** The direction of each edge in degrees. Those at odd multiples of 30 have the second length. */
  edges: number[];
  /** How the second tile of P lies: turned by 30° and moved to the first one's corner 8, or mirrored about that. */
  second: "turned" | "mirrored";
  keys: number[];
  /** From copy 1 on: its angle, its own key, and the earlier copy's. */
  copies: number[][];
  /** The copy that is a P, and the one that the next P lacks. */
  pair: number;
  lacking: number;
  /** As a copy and its key. */
  nextKeys: number[][];
  mirrorsEachLevel: boolean;
  /** The way up from the first tile, by which it comes ever further from the edge. */
  chain: number[];
  /**
   * The outlines of S and of P, by level. The last of these repeat. Commas part the sides of an outline, and each pair of
   * digits is a copy and its side, in hexadecimal.
   */
  outlines: string[][];
  repeating: number;
}

const SPECTRE: Monotile = {
  name: "spectre",
  growth: Math.sqrt(4 + Math.sqrt(15)),
  edges: [0, 300, 30, 90, 0, 60, 150, 210, 120, 180, 180, 240, 330, 270],
  second: "turned",
  keys: [3, 5, 7, 11],
  copies: [
    [60, 1, 3],
    [60, 0, 2],
    [120, 1, 3],
    [180, 1, 3],
    [180, 0, 2],
    [240, 1, 3],
    [120, 3, 3],
  ],
  pair: 7,
  lacking: 2,
  nextKeys: [
    [6, 2],
    [5, 1],
    [3, 2],
    [0, 1],
  ],
  mirrorsEachLevel: true,
  chain: [6, 6],
  outlines: [
    ["05, 06, 07 08 09, 0a, 0b 0c 0d 00 01, 02, 03 04", "0b 0c 0d 00 01 02, 03 04 05 12 13 14 15 16 17 18 19 1a 1b 0a"],
    [
      "50 51 52, 53 60 61, 62 63 70 06, 00 01 02 03 10 11 26 20, 21 22, 23 30 31, 32 33 40 41 56",
      "62 63 70 06, 00 01 02 03 10 11 12 35 36 30 31 32 33 40 41 56 50 51 52 53 60 61",
    ],
    [
      "50 51 46 33 34 35, 36 23, 24, 25 26 20 21 16 03 04 05 06, 00 01 70 63 64 65, 66 53, 54 55 56",
      "00 01 70 63 64 65, 66 53 54 55 56 50 51 46 33 34 35 36 30 14 15 16 03 04 05 06",
    ],
    [
      "50 51 52, 53 60, 61 62 63 70 05 06, 00 01 02 03 10 25 26 20 21, 22, 23 30, 31 32 33 40 55 56",
      "61 62 63 70 05 06, 00 01 02 03 10 11 12 36 30 31 32 33 40 55 56 50 51 52 53 60",
    ],
  ],
  repeating: 2,
};

const HAT: Monotile = {
  name: "hat",
  growth: (3 + Math.sqrt(5)) / 2,
  edges: [0, 60, 330, 30, 120, 60, 150, 90, 180, 240, 240, 300, 210, 270],
  second: "mirrored",
  keys: [1, 3, 9, 13],
  copies: [
    [60, 2, 0],
    [120, 2, 0],
    [0, 1, 1],
    [240, 2, 2],
    [300, 2, 0],
    [0, 2, 0],
  ],
  pair: 3,
  lacking: 6,
  nextKeys: [
    [1, 3],
    [2, 0],
    [4, 3],
    [6, 0],
  ],
  mirrorsEachLevel: false,
  chain: [2, 0],
  outlines: [
    ["03, 04 05 06 07 08, 09, 0a 0b 0c, 0d, 00, 01 02", "03 04 05 06 07 08, 09 13 12 11 10 1d 1c 1b 1a 19 18 00 01 02"],
    [
      "26 30 42 43, 44 45 52 53 54 55 62, 63 64, 65, 66 04 05 12 13, 14 15 22 23 24, 25",
      "26 30 42 43, 44 45 52 53 54 55 56 50 03 04 05 12 13 14 15 22 23 24 25",
    ],
    [
      "25 26 30 41 42 43, 44 51 52 53 54 61, 62, 63 64, 65 66 04 11 12 13, 14 21 22, 23 24",
      "25 26 30 41 42 43, 44 51 52 53 54 55 02 03 04 11 12 13 14 21 22 23 24",
    ],
  ],
  repeating: 1,
};

export const MONOTILES = { hat: HAT, spectre: SPECTRE };

/** `lacking` is a copy that is not there, so that those after it move up. */
const sidesIn = (outline: string, lacking = Infinity): PartSide[][] =>
  outline
    .split(", ")
    .map((side) =>
      side
        .split(" ")
        .map(([copy, own]): PartSide => [Number(copy) - Number(Number(copy) > lacking), Number.parseInt(own, 16)]),
    );

/** An isometry, and then the mirror in the y axis. */
const mirrored = (map: Affine<bigint>): Affine<bigint> =>
  affineOver(0n, { ...map, xx: -map.xx, xy: -map.xy, tx: -map.tx });

function* levelsOf(tile: Monotile, lengths: Real[], bits: number): Generator<Supertile[]> {
  const directions = Array.from({ length: 12 }, (_, step) => fixedCosSin(new Rational(BigInt(step), 12n), bits));
  const turn = (degrees: number): Affine<bigint> => isometryOf([0n, 0n], directions[degrees / 30]);
  const [first, second] = lengths.map((length) => approximate(length, bits).fixed(bits));
  const shorter = [first, second][Number(first > second)];
  const corners: Fixed[] = [[0n, 0n]];
  for (const degrees of tile.edges.slice(0, -1)) {
    const length = degrees % 60 === 0 ? first : second;
    corners.push(
      directions[degrees / 30].map(
        (part, axis) => corners[corners.length - 1][axis] + (part * length) / shorter,
      ) as Fixed,
    );
  }
  const { name, outlines, repeating, lacking } = tile;
  const tiles = [0, 1, 2].map((tone) => supertileOf({ level: 0, name, tone, corners }, bits));
  const [x, y] = corners[8];
  const beside =
    tile.second === "turned" ? isometryOf([x, y], directions[1]) : isometryOf([-x, y], directions[0], true);
  let members = [
    [{ shape: tiles[0], isometry: turn(0) }],
    [
      { shape: tiles[1], isometry: turn(0) },
      { shape: tiles[2], isometry: beside },
    ],
  ];
  let keys = tile.keys.map((corner) => corners[corner]);
  const sides = outlines.map((ofTones) => ofTones.map((text, tone) => sidesIn(text, tone === 1 ? lacking : undefined)));

  for (let level = 0; ; level++) {
    const firstRepeating = outlines.length - repeating;
    const outline = sides[level < firstRepeating ? level : firstRepeating + ((level - firstRepeating) % repeating)];
    const clusters = members.map((parts, tone) =>
      supertileOf({ level, name, tone, parts, sides: outline[tone] }, bits),
    );
    yield clusters;
    const maps = [turn(0)];
    for (const [degrees, own, earlier] of tile.copies) {
      const [toX, toY] = placeFixed(maps[maps.length - 1], keys[earlier], bits);
      const [fromX, fromY] = placeFixed(turn(degrees), keys[own], bits);
      maps.push(isometryOf([toX - fromX, toY - fromY], directions[degrees / 30]));
    }
    const parts = maps.map((map, copy) => ({
      shape: clusters[Number(copy === tile.pair)],
      isometry: tile.mirrorsEachLevel ? mirrored(map) : map,
    }));
    members = [parts, parts.filter((_, copy) => copy !== lacking)];
    keys = tile.nextKeys.map(([copy, key]) => placeFixed(parts[copy].isometry, keys[key], bits));
  }
}

/** Tile(a, b) has the area √3·(2a² + √3·ab + b²). */
export function monotileRule(tile: Monotile, lengths: Real[]): Rule {
  const [a, b] = lengths.map((length) => approximate(length, 64).toNumber());
  return {
    key: [tile.name, ...lengths.map(({ key }) => key)].join(" "),
    growth: tile.growth,
    tileArea: (Math.sqrt(3) * (2 * a * a + Math.sqrt(3) * a * b + b * b)) / Math.min(a, b) ** 2,
    levels: (bits) => levelsOf(tile, lengths, bits),
    chain: tile.chain.map((index) => ({ parent: 0, index })),
    isEndless: true,
    notes: [],
  };
}
