// The curve of a sequence of bits: a unit segment along x, then a turn and another segment for each bit.
import type { Backend } from "../backend/backend.ts";
import { InputError } from "../errors.ts";
import { approximate, asRational, negate, type Real } from "../exact/real.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { affine } from "../geometry/affine.ts";
import { imageOf } from "../geometry/box.ts";
import { limits } from "../limits.ts";
import { once } from "../once.ts";
import { readBits, type Sequence } from "../sequences/sequence.ts";
import { fold, slice, type Word, wordOfBits } from "../sequences/word.ts";
import type { Curve, Tracing } from "./curve.ts";
import { Patch } from "./lattice.ts";
import { chain, type Routine, routineOf } from "./routine.ts";
import { RoutineCurve } from "./routineCurve.ts";
import type { Style } from "./style.ts";
import { WalkedCurve } from "./walkedCurve.ts";

/** A word of the grammar costs as much as walking about this many steps. */
const STEPS_OF_A_WORD = 1000;

/** A grammar of fewer words than this is always used. */
const FEW_WORDS = 4000;

/** Up to this many bits that follow no rule can still be made a grammar, where a walk would not be exact enough. */
const MOST_SPELLED_OUT = 2 ** 20;

/** In degrees: anticlockwise for a 0, and clockwise for a 1. */
export interface TurtleTurns {
  onZero: Real;
  onOne: Real;
}

/** The turtle's routine for a word, and how many words that took. */
function routineOfWord(word: Word, degrees: Real[]): { routine: Routine; words: number } {
  const draw = routineOf({ type: "draw", heading: "first" });
  let words = 0;
  const turnsAndSteps = fold<Routine>({
    ofBit: (bit) => chain([routineOf({ type: "turn", heading: "first", degrees: degrees[bit] }), draw]),
    ofParts(parts) {
      words++;
      return chain(parts);
    },
  })(word);
  return { routine: chain([draw, turnsAndSteps]), words };
}

/** The same curve, traced in another way. */
const tracedBy = (curve: Curve, trace: Curve["trace"]): Curve => ({
  segments: curve.segments,
  origin: curve.origin,
  exponent: curve.exponent,
  bounds: curve.bounds,
  stepsAcross: curve.stepsAcross,
  shape: curve.shape,
  hasBranches: curve.hasBranches,
  deepest: curve.deepest,
  setsColours: curve.setsColours,
  colourIndices: curve.colourIndices,
  end: () => curve.end(),
  trace,
});

/** The descent draws it if the bits have a short grammar. If not, it is walked. Each way stands in where the other fails. */
export function turtleCurve(bits: Sequence, steps: bigint, { onZero, onOne }: TurtleTurns, backend: Backend): Curve {
  const degrees = [onZero, negate(onOne)];
  const canWalk = steps <= limits.turtleSteps;
  const walked = once(() => {
    const fractions = degrees.map((angle) => asRational(angle) ?? approximate(angle, 64));
    return new WalkedCurve(bits, Number(steps), fractions, backend);
  });
  const word = bits.word?.(0n, steps);
  const grammar = word && routineOfWord(word, degrees);

  if (word && grammar && (grammar.words < FEW_WORDS || steps > STEPS_OF_A_WORD * grammar.words)) {
    const curve = new RoutineCurve(grammar.routine, degrees);
    const inkOf = (count: bigint): Curve | undefined => {
      const unit = 2 ** curve.exponent;
      const bounds = imageOf(curve.bounds, affine({ xx: unit, yy: unit }));
      return Patch.of(degrees, bounds, steps, grammar.words)?.inkOf(slice(word, 0n, count - 1n));
    };
    const wholeInk = once(() => inkOf(curve.segments));
    const inkUpTo = (count: bigint): Curve | undefined => (count === curve.segments ? wholeInk() : inkOf(count));
    return tracedBy(curve, (view, style, count) => {
      // A set of edges does not know how far along the curve each is.
      const ink = style.colouring === "plain" ? inkUpTo(count) : undefined;
      const tracing = ink ? ink.trace(view, style, ink.segments) : curve.trace(view, style, count);
      return tracing ?? (canWalk && !style.isVector ? walked().trace(view, style, count) : undefined);
    });
  }
  if (!canWalk) {
    throw new InputError(
      "steps",
      `these bits follow no rule, so every step has to be walked. Choose up to ${limits.turtleSteps}, or another source.`,
    );
  }
  const traceExactly = (view: PlaneView, style: Style, count: bigint): Tracing | undefined => {
    if (!grammar && steps > MOST_SPELLED_OUT) return undefined;
    const { routine } = grammar ?? routineOfWord(wordOfBits(readBits(bits, 0n, Number(steps))), degrees);
    return new RoutineCurve(routine, degrees).trace(view, style, count);
  };
  return tracedBy(walked(), (view, style, count) => {
    const exact = walked().isExactIn(view) ? undefined : traceExactly(view, style, count);
    return exact ?? walked().trace(view, style, count);
  });
}
