import { direction, level, rotation } from "../../declare/common.ts";
import type { Options } from "../../declare/kind.ts";
import { choice, custom, integer, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError, quote, refuse } from "../../errors.ts";
import { NAMED, parseMatrix, parseRows, type SystemName, systemOf } from "../../numbers/named.ts";
import type { System } from "../../numbers/system.ts";
import { MOST_LEVELS } from "../../sequences/source.ts";

export interface Residue {
  modulus: number;
  remainder: number;
}

/** A cell's value is the sum of two residues, and must fit a signed byte. */
const GREATEST_MODULUS = 64;

function parseResidue(text: string): Residue {
  const match = /^(\d{1,3})(?:n([+-]\d{1,3})?)?$/i.exec(text.replace(/\s/g, ""));
  const modulus = Number(match?.[1]);
  if (!match || modulus < 2 || modulus > GREATEST_MODULUS)
    refuse(`${quote(text)} is not a residue. Write it like 25 or 5n+1, with a modulus from 2 to ${GREATEST_MODULUS}.`);
  return { modulus, remainder: ((Number(match[2] ?? 0) % modulus) + modulus) % modulus };
}

const SYSTEMS = (Object.keys(NAMED) as SystemName[]).filter((name) => name !== "orthotope");

export const parameters = {
  system: choice("a named number system", [...SYSTEMS, "paper" as const]),
  matrix: optional(custom("your own base, by rows: 2,1; -1,2", undefined, parseMatrix, { type: "matrix" })),
  digits: optional(custom("your own digits, from 0: 0,0; 1,0; ...", undefined, parseRows)),
  level: level("the longest numerals drawn (the whole plane)", MOST_LEVELS, 12),
  colour: choice("what decides a cell's colour", ["level", "petal", "digit", "overlap"]),
  place: integer("the digit to colour by, from 0 at the right", { min: 0, max: MOST_LEVELS, default: 0, usualMax: 10 }),
  labels: choice("what is written in the cells", ["none", "numerals", "values"]),
  residue: optional(
    custom("pick out the numerals of one residue: 25, 5n+1", undefined, parseResidue, {
      type: "text",
      suggestions: ["5", "25", "5n+1"],
    }),
  ),
  grids: integer("draw the grids of this many powers of the base", { min: 0, max: 12, default: 0, usualMax: 6 }),
  chain: optional(custom("draw the vectors that spell this numeral, or a sum like 22+1", undefined, (text) => text)),
  copies: level("outline the copies of this iteration that tile the plane", MOST_LEVELS, 6),
  count: optional(
    integer("draw only the first numerals, in counting order", { min: 1, max: 2 ** 21, logarithmic: true }),
  ),
  neighbours: toggle("draw the tile among the copies that touch it"),
  patched: toggle("add the two pluses that patch the cubeflower"),
  direction: direction("32,24"),
  strokeWidth,
  ...windowParameters,
  rotation,
};

export type FlowerOptions = Options<typeof parameters>;

export function flowerSystem({ system, matrix, digits }: FlowerOptions): System {
  if (system === "paper" && (matrix || digits))
    throw new InputError("system", "paper has a fixed base and digits. Start from wallflower instead.");
  return systemOf(system === "paper" ? "wallflower" : system, matrix, digits);
}

export function idleInFlower(options: FlowerOptions): Record<string, boolean> {
  const isSolid = flowerSystem(options).dimension === 3;
  const ofThePlane = ["labels", "residue", "grids", "chain", "copies", "origin", "cells"];
  const hasLines = options.grids > 0 || options.chain !== undefined || options.copies !== undefined;
  return {
    ...Object.fromEntries(ofThePlane.map((key) => [key, isSolid])),
    ...(options.neighbours &&
      Object.fromEntries(
        ["colour", "labels", "residue", "grids", "chain", "copies", "count"].map((key) => [key, true]),
      )),
    rotation: flowerSystem(options).dimension !== 2,
    place: options.colour !== "digit",
    patched: options.system !== "cubeflower",
    direction: !isSolid,
    strokeWidth: isSolid || !hasLines,
  };
}
