// The sprigs of a plant whose rules have no chance, parameter or context: one for each letter and level.
import type { Branch } from "../../../descent/piece.ts";
import { InputError } from "../../../errors.ts";
import { fixedCosSin } from "../../../exact/constants.ts";
import { abs, bitLength } from "../../../exact/integers.ts";
import { Rational } from "../../../exact/rational.ts";
import { approximate, type Real } from "../../../exact/real.ts";
import { apply, IDENTITY, type Vector } from "../../../game/game.ts";
import type { FixedVector } from "../../../game/stage/hull.ts";
import { boxAround, distance, meanOf } from "../../../game/vector.ts";
import { type Affine, affineInDoubles, composeFixed, convertAffine } from "../../../geometry/affine.ts";
import { type Box, widened } from "../../../geometry/box.ts";
import { checkpoint } from "../../../interruption.ts";
import type { Grammar, Module } from "./grammar.ts";
import type { Habits } from "./turtle.ts";

const MOST_EXPONENT = 900;
/** Every palette of up to 16 inks comes round after this many. */
const COLOUR_CYCLE = 720_720;

/** What a run of letters does to the turtle, in its own frame: x is H, y is L and z is U. */
interface Effect {
  move: Affine<bigint>;
  narrowings: number;
  colours: number;
  sprig: Sprig | undefined;
}

export interface Sprig {
  parts: Part[];
  /** Of a segment or a polygon. */
  points?: FixedVector[];
  corners: Vector[];
  segments: bigint;
  polygons: bigint;
  deepest: number;
  /** Its unit is 2^exponent steps. In that, a ball that holds it, and a box. */
  exponent: number;
  centre: Vector;
  radius: number;
  bounds: Box;
}

export interface Part extends Branch<Sprig>, Pick<Effect, "narrowings" | "colours"> {
  depth: number;
  /** The marks before it and in it, as shares of its parent's. */
  start: number;
  span: number;
}

/** Each rule must close its own brackets and polygons, and a polygon hold only signs that stay as they are. */
export function canBeSprigs(grammar: Grammar, habits: Habits): boolean {
  const isClosed = (word: Module[]): boolean => {
    let text = word
      .map(({ symbol }) => (grammar.rules[symbol] ? "r" : grammar.symbols[symbol].replace(/[^[\]{}$%<>.]+/, "s")))
      .join("")
      .replace(/\{[s.]*\}/g, "");
    for (let before = ""; before !== text; ) [before, text] = [text, text.replace(/\[[rs]*\]/g, "")];
    return /^[rs]*$/.test(text);
  };
  const hasRuleForSign = grammar.symbols.some((symbol, at) => grammar.rules[at] && /[[\]{}$%<>.]/.test(symbol));
  return (
    grammar.isPlain &&
    !habits.tropism &&
    !hasRuleForSign &&
    [grammar.axiom, ...grammar.rules.flatMap((rules) => (rules?.[0].successor ? [rules[0].successor] : []))].every(
      isClosed,
    )
  );
}

export const near = (value: bigint, bits: number): number => Number(value >> BigInt(bits - 60)) / 2 ** 60;
const shareOf = (part: bigint, whole: bigint): number => Number((part << 60n) / whole) / 2 ** 60;
const marksOf = ({ segments, polygons }: Pick<Sprig, "segments" | "polygons">): bigint => segments + polygons;

export class Grower {
  readonly still: Affine<bigint>;
  private readonly known = new Map<number, Effect>();

  constructor(
    private readonly grammar: Grammar,
    private readonly habits: Habits,
    private readonly angles: Record<"angle" | "rightAngle", Real>,
    readonly bits: number,
  ) {
    this.still = convertAffine(IDENTITY, (entry) => BigInt(entry) << BigInt(bits));
  }

  /** Turns one axis toward another. */
  turn(first: "x" | "y", second: "y" | "z", degrees: Rational): Affine<bigint> {
    const [cosine, sine] = fixedCosSin(degrees.over(new Rational(360n)), this.bits);
    return {
      ...this.still,
      [first + first]: cosine,
      [second + first]: sine,
      [first + second]: -sine,
      [second + second]: cosine,
    };
  }

  private leaf(points: FixedVector[]): Sprig {
    const exponent = Math.max(0, ...points.flatMap(Object.values).map((value) => bitLength(abs(value)) - this.bits));
    const own = points.map(({ x, y, z }) => ({
      x: near(x, this.bits + exponent),
      y: near(y, this.bits + exponent),
      z: near(z, this.bits + exponent),
    }));
    const centre = meanOf(own);
    const counts = { segments: BigInt(points.length === 2), polygons: BigInt(points.length > 2), deepest: 0 };
    return {
      ...counts,
      parts: [],
      points,
      corners: own,
      exponent,
      centre,
      radius: Math.max(...own.map((point) => distance(point, centre))),
      bounds: boxAround(own),
    };
  }

  private effectOfSign(sign: string): Effect {
    const { still, habits, bits } = this;
    const [angle, rightAngle] = [this.angles.angle, this.angles.rightAngle].map((each) => approximate(each, bits));
    const turns: Record<string, (() => Affine<bigint>) | undefined> = {
      "+": () => this.turn("x", "y", angle),
      "-": () => this.turn("x", "y", rightAngle.negated()),
      "|": () => this.turn("x", "y", new Rational(180n)),
      "^": () => this.turn("x", "z", angle),
      "&": () => this.turn("x", "z", angle.negated()),
      "/": () => this.turn("y", "z", angle),
      "\\": () => this.turn("y", "z", angle.negated()),
    };
    const draws = habits.draws.has(sign) && !habits.moves.has(sign);
    const move = draws || habits.moves.has(sign) ? { ...still, tx: still.xx } : (turns[sign]?.() ?? still);
    const sprig = draws ? this.leaf([0n, still.xx].map((x) => ({ x, y: 0n, z: 0n }))) : undefined;
    return { move, sprig, narrowings: Number(sign === "!"), colours: Number(sign === "'") };
  }

  private effectOf(symbol: number, level: number): Effect {
    const rule = level > 0 ? this.grammar.rules[symbol]?.[0] : undefined;
    const key = (rule ? level : 0) * this.grammar.symbols.length + symbol;
    const effect =
      this.known.get(key) ??
      (rule ? this.effectOfWord(rule.successor, level - 1) : this.effectOfSign(this.grammar.symbols[symbol]));
    this.known.set(key, effect);
    return effect;
  }

  effectOfWord(word: Module[], level: number, start = this.still): Effect {
    checkpoint();
    const states = [{ move: start, narrowings: 0, colours: 0 }];
    const placed: (Effect & { depth: number })[] = [];
    let corners: FixedVector[] | undefined;
    for (const { symbol } of word) {
      const sign = this.grammar.symbols[symbol];
      const state = states[states.length - 1];
      const note = ({ tx, ty, tz }: Affine<bigint>): unknown => corners?.push({ x: tx, y: ty, z: tz });
      if (sign === "[") states.push({ ...state });
      else if (sign === "]") states.pop();
      else if (sign === "{") corners = [];
      else if (sign === ".") note(state.move);
      else if (sign === "}") {
        if (corners && corners.length > 2)
          placed.push({ ...state, move: this.still, sprig: this.leaf(corners), depth: states.length - 1 });
        corners = undefined;
      } else {
        const effect = this.effectOf(symbol, level);
        const notes = effect.move.tx !== 0n && sign !== "G";
        if (effect.sprig) placed.push({ ...state, sprig: effect.sprig, depth: states.length - 1 });
        if (notes && corners?.length === 0) note(state.move);
        if (effect.move !== this.still) state.move = composeFixed(state.move, effect.move, BigInt(this.bits));
        if (notes) note(state.move);
        state.narrowings += effect.narrowings;
        state.colours = (state.colours + effect.colours) % COLOUR_CYCLE;
      }
    }
    return { ...states[0], sprig: placed.length > 0 ? this.joined(placed) : undefined };
  }

  private joined(placed: (Effect & { depth: number })[]): Sprig {
    const { bits } = this;
    const shapes = placed.map(({ sprig }) => sprig as Sprig);
    const reach =
      bitLength(placed.reduce((most, { move }) => most | abs(move.tx) | abs(move.ty) | abs(move.tz), 0n)) - bits;
    const exponent = Math.max(reach, ...shapes.map((shape) => shape.exponent));
    if (exponent > MOST_EXPONENT)
      throw new InputError("level", "this plant is over 1e270 steps tall. Choose a lower level.");
    const [segments, polygons] = (["segments", "polygons"] as const).map((kind) =>
      shapes.reduce((sum, shape) => sum + shape[kind], 0n),
    );
    let before = 0n;
    const parts = placed.map(({ move, narrowings, colours, depth }, at): Part => {
      const shape = shapes[at];
      const fixedMap = (wanted: number): Affine<bigint> => {
        const { tx, ty, tz } = convertAffine(move, (entry) => entry << BigInt(wanted - bits - exponent));
        return {
          ...convertAffine(move, (entry) => entry << BigInt(wanted - bits + shape.exponent - exponent)),
          tx,
          ty,
          tz,
        };
      };
      const start = shareOf(before, segments + polygons);
      before += marksOf(shape);
      const map = affineInDoubles(fixedMap(60), (entry) => Number(entry) / 2 ** 60);
      return {
        shape,
        fixedMap,
        map,
        narrowings,
        colours,
        depth,
        start,
        span: shareOf(marksOf(shape), segments + polygons),
      };
    });
    const balls = parts.map(({ map, shape }) => ({
      centre: apply(map, shape.centre),
      radius: shape.radius * 2 ** (shape.exponent - exponent),
    }));
    const box = boxAround(
      balls.flatMap(({ centre, radius }) =>
        [-radius, radius].map((by) => ({ x: centre.x + by, y: centre.y + by, z: centre.z + by })),
      ),
    );
    const centre = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2, z: (box.minZ + box.maxZ) / 2 };
    const radius = Math.max(...balls.map((ball) => ball.radius + distance(ball.centre, centre)));
    const deepest = Math.max(...parts.map(({ depth, shape }) => depth + shape.deepest));
    return {
      parts,
      corners: [],
      segments,
      polygons,
      deepest,
      exponent,
      centre,
      radius,
      bounds: widened(box, 1e-12, 1e-12),
    };
  }
}
