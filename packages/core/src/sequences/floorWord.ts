// The grammar of floor(k · slope) mod 2, by Euclid's algorithm.
//
// Follow the line y = slope · x through the grid, and note UP where it crosses a level and ACROSS where it crosses a
// column. ACROSS spells the parity of the UPs so far. With a slope of 1 or more, every ACROSS comes after at least
// floor(slope) UPs, so those join it to make one longer move, and the slope drops below 1. Mirroring the grid in its
// diagonal then exchanges the two moves and inverts the slope, and so on, with ever fewer and longer moves.
import { mod } from "../exact/integers.ts";
import type { Rational } from "../exact/rational.ts";
import { BIT_WORDS, EMPTY_WORD, join, power, type Word } from "./word.ts";

/** A stretch of the line. */
interface Move {
  /** What it spells if it starts on an even level, and on an odd one. */
  spells: readonly Word[];
  /** The parity of the levels that it climbs. */
  climb: number;
}

const UP: Move = { spells: [EMPTY_WORD, EMPTY_WORD], climb: 1 };
const ACROSS: Move = { spells: BIT_WORDS, climb: 0 };

function inTurn(moves: Move[]): Move {
  const fromEven: Word[] = [];
  const fromOdd: Word[] = [];
  let climb = 0;
  for (const move of moves) {
    fromEven.push(move.spells[climb]);
    fromOdd.push(move.spells[1 - climb]);
    climb ^= move.climb;
  }
  return { spells: [join(fromEven), join(fromOdd)], climb };
}

const times = (move: Move, count: bigint): Move => power(move, count, inTurn);

/** floor(k · slope) mod 2 for from ≤ k < end, in O(log(end − from)) words. Indices may be negative. */
export function floorWord(slope: Rational, from: bigint, end: bigint): Word {
  if (end <= from) return EMPTY_WORD;
  const phase = mod(from * slope.numerator, 2n * slope.denominator);
  // Between `before` and `after` lies the line y = (rise · x + offset) / run, for 0 < x ≤ columns.
  let line = {
    rise: mod(slope.numerator, 2n * slope.denominator),
    run: slope.denominator,
    offset: phase % slope.denominator,
  };
  let columns = end - from - 1n;
  let up = UP;
  let across = ACROSS;
  let before = ACROSS;
  let after = inTurn([]);
  while (columns > 0n) {
    const { run, offset } = line;
    const rise = line.rise % run;
    across = inTurn([times(up, line.rise / run), across]);
    const levels = (rise * columns + offset) / run;
    if (levels === 0n) break;
    // The moves up to the first UP and after the last do not fit the mirrored line, so they are set aside.
    const columnsBelow = (level: bigint): bigint => (level * run - offset - 1n) / rise;
    before = inTurn([before, times(across, columnsBelow(1n)), up]);
    after = inTurn([times(across, columns - columnsBelow(levels)), after]);
    line = { rise: run, run: rise, offset: (run - offset - 1n) % rise };
    columns = levels - 1n;
    [up, across] = [across, up];
  }
  return inTurn([before, times(across, columns), after]).spells[phase < slope.denominator ? 0 : 1];
}
