// Plain words for fields and facts, shown where they stand. One word may mean different things in different kinds, so
// meanings are listed by kind. Whatever is not listed keeps the help that its kind declares.
import type { ParameterDescription } from "@fractaloom/core";
import { capitalised, shortened } from "./words.ts";

/** By kind, and then by the key of a field or the name of a fact. */
type Glossary = Record<string, Record<string, string | undefined> | undefined>;

const GAME_FIELDS = {
  gamma: "Brightness of the faint parts. Above 1 lifts the places where few points land, and below 1 dims them.",
  seed: "Which run of luck to play. The same seed gives the same picks.",
};

const SYSTEM_FACTS = {
  matrix: "The base. It stretches and turns a digit's step once for each place, as ten multiplies ordinary digits.",
  digits: "The step that each digit stands for, from digit 0.",
  determinant: "How many times the base enlarges an area or volume, sign apart. A full system has that many digits.",
  diagnosis: "Whether the numerals name every cell, and each only once.",
  "addition table": "The sum of any two digits. Where it has more than one digit, the rest is carried.",
};

const CURVE_FACTS = {
  segments: "How many straight steps are drawn.",
  extent: "The curve's width and height, in steps.",
  end: "Where the last step ends, across and up from the start.",
};

const FIELDS: Glossary = {
  chaos: {
    ...GAME_FIELDS,
    vertices: "How many corners the point can jump toward.",
    ratio:
      "How much of the way to the corner each jump goes, like 0.5, 2/3 or 1/phi. The kissing ratio is the one at which the picture's small copies of itself just touch.",
    forbid: "Corners that may not come next, counted clockwise from the last: 0 is the same one, and 1 its neighbour.",
  },
  ifs: {
    ...GAME_FIELDS,
    maps: "Each map shrinks, turns and moves the whole picture onto a part of itself. It is a b c d e f p, or 13 numbers in 3D, and p says how often it is picked.",
    direction: "Where a 3D picture is seen from: degrees around it, then degrees above it.",
  },
  billiard: {
    table: "The table's width and height in cells, like 21x13.",
    euclid: "Cut the largest square off the table, again and again. The last one's side divides both of the table's.",
  },
  rebuild: {
    modulus:
      "The width of the table that these bits came from, after which the pattern repeats. Only written-out bits need it: twice their number, or one less.",
  },
  stack: { modulus: "The width that all the tables share. Each row is a table of that width and another height." },
  hologram: {
    shear: "Slants the rings. It is the factor of xy in the height.",
    stretch: "Squeezes the rings from above, and below 0 opens them into a saddle. It is the factor of y².",
  },
  lsystem: {
    axiom: "The word to start from, before any rewriting. Left empty, it is the letter of the first rule.",
    dialect: "Which meanings the letters have: the usual ones, or those of the program Fractint.",
  },
  flower: {
    matrix: "Your own base, by rows. Its columns say where a step right and a step up go when moved one place left.",
    residue:
      "Picks out cells by a remainder. Read each numeral as an ordinary number: 5 keeps the multiples of five, and 5n+1 those that leave 1 over.",
    chain: "A numeral to spell out as arrows, one for each digit, like 231.",
  },
};

const MEASURES: Record<string, string | undefined> = {
  dimension: "How thoroughly it fills space: a line has 1, a filled shape 2, and a solid 3.",
  neighbours: "How many copies touch the tile when it tiles the plane, be it only at a point.",
  "boundary dimension": "How rough the tile's edge is. In the plane, a smooth one has 1.",
  connected: "Whether the tile is all in one piece.",
  cycles: "Cells whose encoding goes round in a circle, so that they have no numeral.",
};

const FACTS: Glossary = {
  chaos: {
    ratio: "How much of the way to the corner each jump goes.",
    "kissing ratio": "The jump at which the copies just touch. A longer one parts them, and a shorter overlaps them.",
    copies: "Whether the picture's small copies of itself touch, overlap, or lie apart as dust.",
  },
  ifs: {
    probabilities: "How often each map is picked.",
    contracts: "The maps bring points closer together, which is why the picture settles.",
  },
  billiard: {
    gcd: "Greatest common divisor: the largest number that divides both sides. If it is 1, the ball crosses every cell.",
    "reduced table": "Both sides divided by that number. The ball's path has the same shape there.",
    "path length": "How many cells the ball crosses before it reaches a corner.",
    "boundary sequence":
      "A bit for every second point of the top wall: 0 if the ball was heading right there, 1 if left.",
  },
  agreement: {
    "value 1": "The height times itself is 1 more than a multiple of the width.",
    "value 2": "The height times itself is 1 less than a multiple of the width.",
  },
  hologram: { period: "After how many cells the pattern repeats, across and down." },
  turtle: CURVE_FACTS,
  lsystem: CURVE_FACTS,
  contour: CURVE_FACTS,
  onemap: { height: "How high the points can climb, where the picture is 1 wide." },
  flower: SYSTEM_FACTS,
  orthotope: SYSTEM_FACTS,
};

/** By the name before a source's first colon. Each gets the text after it. */
const SOURCES = new Map<string, (rest: string) => string>([
  [
    "floor",
    (number) =>
      `Multiply ${number} by 0, 1, 2, 3 and so on, and round each down. Write 0 if the result is even, and 1 if it is odd.`,
  ],
  ["billiard", (table) => `Which way a ball was heading at each touch along the top wall of a ${table} table.`],
  ["thue-morse", () => "Start with 0, and keep adding the opposite of all that you have: 0, 01, 0110, 01101001."],
  ["onemap", () => "Start with 1, and at each level replace every 1 by the word and every 0 by its opposite."],
  ["text", () => "A bit for each letter: 1 for a vowel, and 0 for a consonant."],
  ["random", () => "Tosses of a fair coin. Another number after the colon gives other tosses."],
]);

/** How a source makes its bits. Written-out bits speak for themselves. */
function meaningOfSource(source: string): string | undefined {
  const [name, ...rest] = source.trim().split(":");
  return SOURCES.get(name.toLowerCase())?.(shortened(rest.join(":")) || "…");
}

/** What to say under a field of a kind, while it holds `text`. */
export function helpFor(kind: string, { key, help, control }: ParameterDescription, text: string): string {
  const plain = FIELDS[kind]?.[key] ?? capitalised(help);
  const ofValue = control.type === "bits" ? meaningOfSource(text) : undefined;
  return ofValue ? `${plain}. ${ofValue}` : plain;
}

export const meaningOfFact = (kind: string, name: string): string | undefined => FACTS[kind]?.[name] ?? MEASURES[name];
