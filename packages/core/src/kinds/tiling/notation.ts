// Reads a rule whose supertiles are similar to its tiles:
//
//     scale 2
//     tile chair 0,0 2,0 2,1 1,1 1,2 0,2
//     chair: chair at 4,0 along 90
import { InputError, quote, refuse, requireName } from "../../errors.ts";
import { fixedCosSin } from "../../exact/constants.ts";
import { parseExpression } from "../../exact/expression.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate, asRational } from "../../exact/real.ts";
import type { Fixed } from "./supertile.ts";

/** A number or a point, with so many bits after the point. */
export type Exact<Value> = (bits: number) => Value;

export interface WrittenTile {
  name: string;
  isHalf: boolean;
  corners: Exact<Fixed>[];
  /** Each has its first corner `at` a point of the enlarged tile, and its first edge `along` a vector. */
  pieces: { kind: number; at: Exact<Fixed>; along: Exact<Fixed>; isMirrored: boolean }[];
}

export interface WrittenRule {
  scale: Exact<bigint>;
  tiles: WrittenTile[];
}

const MOST = { characters: 20_000, tiles: 24, corners: 40, pieces: 300, number: 1e4, scale: 20 };
const LEAST_SCALE = 1.1;

const FORMS = 'Write "scale 2", "tile NAME X,Y X,Y ...", or "NAME: PIECE at X,Y along DEGREES".';

function parseNumber(text: string): Exact<bigint> {
  const value = parseExpression(text);
  if (!(Math.abs(approximate(value, 64).toNumber()) <= MOST.number))
    refuse(`${quote(text)} is too large. Keep within ±${MOST.number}.`);
  return (bits) => approximate(value, bits).fixed(bits);
}

function parseDirection(text: string): Exact<Fixed> {
  const degrees = parseExpression(text.replace(/°$/, ""));
  const exact = asRational(degrees);
  return (bits) => fixedCosSin((exact ?? approximate(degrees, bits)).over(new Rational(360n)), bits);
}

/** X,Y, or LENGTH@DEGREES. */
function parseStep(text: string): Exact<Fixed> {
  const parts = text.split(/[,@]/);
  if (parts.length !== 2) refuse(`${quote(text)} is no point. Write X,Y or LENGTH@DEGREES, without blanks.`);
  const first = parseNumber(parts[0]);
  if (text.includes(",")) {
    const second = parseNumber(parts[1]);
    return (bits) => [first(bits), second(bits)];
  }
  const direction = parseDirection(parts[1]);
  return (bits) => direction(bits).map((part) => (part * first(bits)) >> BigInt(bits)) as Fixed;
}

/** Steps with > between them add up. */
function parsePoint(text: string): Exact<Fixed> {
  const steps = text.split(">").map(parseStep);
  return (bits) => steps.map((step) => step(bits)).reduce(([x, y], [right, up]) => [x + right, y + up]);
}

function parseTile([word, name = "", ...corners]: string[], before: WrittenTile[]): WrittenTile {
  if (!/^\p{L}[\p{L}\d-]{0,39}$/u.test(name) || before.some((tile) => tile.name.toLowerCase() === name.toLowerCase()))
    refuse(`${quote(name)} cannot name a tile. Give each a word of its own.`);
  if (corners.length < 3 || corners.length > MOST.corners) refuse(`give the tile 3 to ${MOST.corners} corners.`);
  if (before.length >= MOST.tiles) refuse(`a rule may have ${MOST.tiles} kinds of tile. Use fewer.`);
  return { name, isHalf: word === "half", corners: corners.map(parsePoint), pieces: [] };
}

function addPiece(line: string, tiles: WrittenTile[]): void {
  const match =
    /^(\S+?) ?: ?(\S+) at (\S+)(?: along (\S+))?( mirrored)?$/i.exec(line) ??
    refuse(`this is no part of a rule. ${FORMS}`);
  const [, parent, child, at, along = "0", mirrored] = match;
  const names = tiles.map(({ name }) => name);
  const [holder, kind] = [parent, child].map((name) => names.indexOf(requireName(name, names, "tile")));
  if (tiles.flatMap(({ pieces }) => pieces).length >= MOST.pieces)
    refuse(`a rule may have ${MOST.pieces} pieces. Use fewer.`);
  const heading = /[,@]/.test(along) ? parsePoint(along) : parseDirection(along);
  tiles[holder].pieces.push({ kind, at: parsePoint(at), along: heading, isMirrored: Boolean(mirrored) });
}

export function parseRule(text: string): WrittenRule {
  if (text.length > MOST.characters) refuse(`a rule may have ${MOST.characters} characters. Shorten it.`);
  const lines = text
    .replace(/#.*/g, "")
    .split(/[;\r\n]/)
    .map((line) =>
      line
        .trim()
        .replace(/\s+/g, " ")
        .replace(/ ?([,@>]) ?/g, "$1"),
    )
    .filter(Boolean);
  const isHeading = (line: string): boolean => /^(scale|tile|half) [^:]*$/i.test(line);
  const tiles: WrittenTile[] = [];
  let scale: Exact<bigint> | undefined;
  for (const line of [...lines.filter(isHeading), ...lines.filter((each) => !isHeading(each))]) {
    const [first, ...rest] = line.split(" ");
    try {
      if (!isHeading(line)) addPiece(line, tiles);
      else if (/scale/i.test(first)) scale = parseNumber(rest.join(""));
      else tiles.push(parseTile([first.toLowerCase(), ...rest], tiles));
    } catch (error) {
      if (error instanceof InputError) refuse(`in ${quote(line)}: ${error.message}`);
      throw error;
    }
  }
  const factor = scale ? Number(scale(64)) / 2 ** 64 : 0;
  if (!scale || factor < LEAST_SCALE || factor > MOST.scale)
    refuse(`say by how much a step enlarges the tiles, from ${LEAST_SCALE} to ${MOST.scale}, like "scale 2".`);
  const bare = tiles.find(({ pieces }) => pieces.length === 0);
  if (bare || tiles.length === 0)
    refuse(`${bare ? `the tile ${bare.name} has no pieces` : "there is no tile"}. ${FORMS}`);
  return { scale, tiles };
}
