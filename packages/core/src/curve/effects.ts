// The effect of a routine: where it leaves the turtle, and where it puts each part that draws. An effect follows from
// those of the parts, so the cost is that of the graph of routines, whatever the number of steps.
//
// An effect is stated in the routine's own frame. The turtle starts at the origin with steps of length 1, and the
// heading that the routine steps along is the x axis. Two things about the turtle cannot be put right afterwards by
// turning and scaling the frame, so a routine has an effect for each value of them that occurs:
// - whether it is mirrored, since turning back takes no notice of that;
// - the skew, which is the angle from the first heading to the second, if the routine steps along both.
import { refuse } from "../errors.ts";
import { checkpoint } from "../interruption.ts";
import { type ColourChange, joinColourChanges, SAME_COLOUR } from "./colours.ts";
import { type Recursive, recurse } from "./recursion.ts";
import type { Action, Routine } from "./routine.ts";
import { ORIGIN, type Scale, Scales, STEP_OUT_OF_RANGE, type Turn, Turns, type Vector } from "./turns.ts";

/** A step may be up to 2 to this power times as long as the first, or as the ink around it: about 10^4900. */
export const MOST_SCALE_BITS = 2 ** 14;

/** Parts that are placed for one curve, counting those in long numbers as several. It takes some seconds. */
const MOST_PLACED_PARTS = 2 ** 21;

/** Products of numbers this long cost as much as all else that is done for a part. They grow as the square. */
const BITS_OF_A_PART = 1500;

export type EffectKey = number | string;

/** A part that draws. */
export interface Placement {
  effect: Effect;
  /** From the first ink of the whole to the first ink of the part. */
  offset: Vector;
  turn: Turn;
  scale: Scale;
  /** From the start of the whole to the start of the part. */
  colour: ColourChange;
}

export interface Effect {
  routine: Routine;
  /** The same at every precision. */
  key: EffectKey;
  move: Vector;
  firstTurn: Turn;
  secondTurn: Turn;
  scale: Scale;
  /** Where its first segment starts. */
  firstInk: Vector;
  placements: Placement[];
  /** No step inside it is longer than 2 to this power. Errors grow with it. */
  longestStep: number;
}

const plus = (first: Vector, second: Vector): Vector =>
  second === ORIGIN ? first : first === ORIGIN ? second : { x: first.x + second.x, y: first.y + second.y };

const minus = (first: Vector, second: Vector): Vector =>
  second === ORIGIN ? first : { x: first.x - second.x, y: first.y - second.y };

/** The effects of a routine and of all its parts, in fixed point with `bits` bits after the point. */
export class Effects {
  readonly whole: Effect;
  /** Each comes after its parts. */
  readonly byKey = new Map<EffectKey, Effect>();
  private readonly turns: Turns;
  private readonly scales: Scales;
  private work = 0;

  constructor(
    routine: Routine,
    circleParts: bigint,
    readonly bits: number,
  ) {
    this.turns = new Turns(circleParts, bits);
    this.scales = new Scales(bits);
    this.whole = recurse(this.workOut(routine, false, this.turns.none));
  }

  /** The image of the unit vector along x under a placement, but for the exponent of its scale. */
  axisOf({ turn, scale }: Placement): Vector {
    return scale === this.scales.one ? turn : this.scales.scaled(turn, { mantissa: scale.mantissa, exponent: 0 });
  }

  private *workOut(routine: Routine, startsMirrored: boolean, skew: Turn): Recursive<Effect> {
    const { turns, scales } = this;
    const effect: Effect = {
      routine,
      key: keyOf(routine, startsMirrored, skew),
      move: ORIGIN,
      firstTurn: turns.none,
      secondTurn: turns.none,
      scale: scales.one,
      firstInk: ORIGIN,
      placements: [],
      longestStep: 0,
    };
    if (routine.action) this.perform(routine.action, startsMirrored, effect);
    this.charge(routine.parts.length);

    let isMirrored = startsMirrored;
    let colour = SAME_COLOUR;
    for (const part of routine.parts) {
      const { firstTurn, secondTurn, scale } = effect;
      const secondHeading = part.usesSecond && routine.usesFirst ? turns.sum(skew, secondTurn) : secondTurn;
      const turn = part.usesFirst ? firstTurn : secondHeading;
      const partSkew = usesBoth(part) ? turns.sum(secondHeading, turns.opposite(firstTurn)) : turns.none;
      const inner =
        this.byKey.get(keyOf(part, isMirrored, partSkew)) ?? (yield this.workOut(part, isMirrored, partSkew));

      if (part.usesFirst || part.usesSecond) {
        effect.longestStep = Math.max(effect.longestStep, scales.logOf(scale) + inner.longestStep);
        if (effect.longestStep > MOST_SCALE_BITS) refuse(STEP_OUT_OF_RANGE);
      }
      if (part.segments > 0n) {
        const ink = plus(effect.move, scales.scaled(turns.turned(inner.firstInk, turn), scale));
        if (effect.placements.length === 0) effect.firstInk = ink;
        effect.placements.push({ effect: inner, offset: minus(ink, effect.firstInk), turn, scale, colour });
      }
      if (part.isBranch) continue;
      effect.move = plus(effect.move, scales.scaled(turns.turned(inner.move, turn), scale));
      effect.firstTurn = turns.sum(firstTurn, inner.firstTurn);
      effect.secondTurn = turns.sum(secondTurn, inner.secondTurn);
      effect.scale = scales.product(scale, inner.scale);
      isMirrored = isMirrored !== part.mirrors;
      colour = joinColourChanges(colour, part.colour);
    }
    if (routine.isBranch) effect.move = ORIGIN;
    this.byKey.set(effect.key, effect);
    return effect;
  }

  private perform(action: Action, isMirrored: boolean, effect: Effect): void {
    const { turns } = this;
    if (action.type === "draw" || action.type === "move") effect.move = turns.none;
    else if (action.type === "turnBack") effect.firstTurn = turns.of(action.degrees);
    else if (action.type === "turn") {
      const turn = turns.of(action.degrees);
      effect[action.heading === "first" ? "firstTurn" : "secondTurn"] = isMirrored ? turns.opposite(turn) : turn;
    } else if (action.type === "scale") {
      const { scale, isNegative } = this.scales.of(action.factor);
      effect.scale = scale;
      // A step of negative length is a step the other way.
      if (isNegative) effect.firstTurn = effect.secondTurn = turns.half;
    }
  }

  private charge(parts: number): void {
    this.work += parts * (1 + (this.bits / BITS_OF_A_PART) ** 2);
    if (this.work > MOST_PLACED_PARTS)
      refuse("the curve has too many different parts. Choose a lower level, or fewer steps.");
    checkpoint();
  }
}

const usesBoth = (routine: Routine): boolean => routine.usesFirst && routine.usesSecond;

function keyOf(routine: Routine, isMirrored: boolean, skew: Turn): EffectKey {
  const key = 2 * routine.id + Number(isMirrored);
  return skew.parts === 0n ? key : `${key} ${skew.parts.toString(32)}`;
}
