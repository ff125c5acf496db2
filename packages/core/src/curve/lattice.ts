// A turtle that turns by multiples of 90° or of 60° stays on a lattice. Some, such as that of floor:sqrt(3), are still
// in a patch of 200 steps after 10^100, in a new way each time, so hardly two pieces of their curve coincide. But the
// edges that a word covers are a set of bits in a long integer, and joining two words is then a shift and an OR.
import { mod } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import { asRational, fromRational, type Real } from "../exact/real.ts";
import type { Box } from "../geometry/box.ts";
import { fold, power, type Word } from "../sequences/word.ts";
import { branch, chain, type Routine, routineOf } from "./routine.ts";
import { RoutineCurve } from "./routineCurve.ts";

/** Bits of all the sets of edges, if each were as large as the whole. Most are far smaller. */
const MOST_BITS = 2 ** 32;

/** Sets of edges pay once the turtle has taken this many steps for each edge of its patch. */
const STEPS_TO_AN_EDGE = 64;

interface Lattice {
  /** The step along each heading, in units of the first two. The second half are the opposites of the first. */
  steps: [number, number][];
  /** The x and y of the second unit. */
  lean: number;
  rise: number;
}

// biome-ignore format: a table
const LATTICES: Lattice[] = [
  { steps: [[1, 0], [0, 1], [-1, 0], [0, -1]], lean: 0, rise: 1 },
  { steps: [[1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]], lean: 0.5, rise: Math.sqrt(0.75) },
];

/**
 * A path from the origin. Points are numbered along rows, and each has the edges that leave it along the first half of
 * the headings. Numbers add as the points do, so a move is a number too.
 */
interface Track {
  /** Bit k is edge `lowest` + k. */
  edges: bigint;
  lowest: number;
  move: number;
  heading: number;
}

const followedBy = (first: Track, then: Track): Track => {
  const gap = first.move + then.lowest - first.lowest;
  return {
    edges: gap < 0 ? (first.edges << BigInt(-gap)) | then.edges : first.edges | (then.edges << BigInt(gap)),
    lowest: first.lowest + Math.min(gap, 0),
    move: first.move + then.move,
    heading: then.heading,
  };
};

/** The part of a lattice that a turtle stays in. */
export class Patch {
  private readonly axes: number;
  /** What a step along each heading adds to the number of an edge. */
  private readonly moves: number[];

  private constructor(
    lattice: Lattice,
    /** By bit, in headings. */
    private readonly turns: number[],
    private readonly firstColumn: number,
    private readonly columns: number,
  ) {
    this.axes = lattice.steps.length / 2;
    this.moves = lattice.steps.map(([column, row]) => (row * columns + column) * this.axes);
  }

  /** The patch of a turtle with these turns and bounds, if it has one and that is the quicker way to its picture. */
  static of(degrees: Real[], { minX, maxX, minY, maxY }: Box, steps: bigint, words: number): Patch | undefined {
    for (const lattice of LATTICES) {
      const headings = BigInt(lattice.steps.length);
      const turns = degrees.map((angle) => asRational(angle)?.times(new Rational(headings, 360n)).reduced());
      if (!turns.every((turn): turn is Rational => turn?.denominator === 1n)) continue;
      const firstColumn = Math.floor(minX - (lattice.lean * maxY) / lattice.rise) - 1;
      const columns = Math.ceil(maxX - (lattice.lean * minY) / lattice.rise) + 2 - firstColumn;
      const edges = (columns * ((maxY - minY) / lattice.rise + 1) * lattice.steps.length) / 2;
      if (!(edges * words * lattice.steps.length <= MOST_BITS && steps > STEPS_TO_AN_EDGE * edges)) return undefined;
      const turnsByBit = turns.map((turn) => Number(mod(turn.numerator, headings)));
      return new Patch(lattice, turnsByBit, firstColumn, columns);
    }
    return undefined;
  }

  /** A curve with the same ink as the turtle's for `word`. It draws each straight run of edges once. */
  inkOf(word: Word): RoutineCurve {
    const { edges, lowest } = this.trackOf(word);
    const digits = edges.toString(2);
    const has = (edge: number): boolean => digits[digits.length - 1 - (edge - lowest)] === "1";

    const degreesOf = (heading: number): Real => fromRational(new Rational(BigInt((heading * 180) / this.axes)));
    const turns = this.moves.map((_, heading) =>
      routineOf({ type: "turn", heading: "first", degrees: degreesOf(heading) }),
    );
    const [draw, move] = (["draw", "move"] as const).map((type) => routineOf({ type, heading: "first" }));
    const lines = new Map<string, Routine>();
    /** So many steps along a heading, or against it, after which the turtle faces as it did. */
    const line = (step: Routine, heading: number, count: number): Routine => {
      const way = count < 0 ? heading + this.axes : heading;
      const key = `${step.id} ${heading} ${count}`;
      const back = turns[(turns.length - way) % turns.length];
      const routine = lines.get(key) ?? chain([turns[way], power(step, BigInt(Math.abs(count)), chain), back]);
      lines.set(key, routine);
      return routine;
    };

    const runs: Routine[] = [];
    for (let edge = lowest; edge < lowest + digits.length; edge++) {
      const point = Math.floor(edge / this.axes);
      const heading = edge - point * this.axes;
      if (!has(edge) || has(edge - this.moves[heading])) continue;
      let length = 1;
      while (has(edge + length * this.moves[heading])) length++;
      const row = Math.floor((point - this.firstColumn) / this.columns);
      runs.push(branch([line(move, 0, point - row * this.columns), line(move, 1, row), line(draw, heading, length)]));
    }
    return new RoutineCurve(chain(runs), [degreesOf(1)]);
  }

  /** The first segment, and then the word. Each word has a track for each heading that it may start with. */
  private trackOf(word: Word): Track {
    const steps = this.moves.map((move, heading): Track => {
      const lowest = heading < this.axes ? heading : move + heading - this.axes;
      return { edges: 1n, lowest, move, heading };
    });
    if (word.length === 0n) return steps[0];
    const tracksOf = fold<Track[]>({
      ofBit: (bit) => steps.map((_, heading) => steps[(heading + this.turns[bit]) % steps.length]),
      ofParts: ([first, ...rest]) =>
        first.map((start) => rest.reduce((track, part) => followedBy(track, part[track.heading]), start)),
    });
    return followedBy(steps[0], tracksOf(word)[0]);
  }
}
