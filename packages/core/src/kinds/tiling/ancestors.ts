// The chain of supertiles around the first tile, which lies at the origin. Together they fill the plane.
import { Rational } from "../../exact/rational.ts";
import { type Affine, affineInDoubles, composeFixed, convertAffine, invert, place } from "../../geometry/affine.ts";
import { flatBox, widened } from "../../geometry/box.ts";
import { depthIn } from "../../geometry/polygon.ts";
import { checkpoint } from "../../interruption.ts";
import { outlineOf, SAME_PLACE } from "./outlines.ts";
import { placeFixed, type Rule, type Supertile } from "./supertile.ts";

/** Beyond those of the reach: for the levels that it takes to clear it, for rounding at each, and for a pixel. */
const GUARD_BITS = 170;
const PRECISION_STEP = 64;

/** An outline is followed to this share of its supertile's radius, and so is off by at most twice as much. */
const OUTLINE_SHARE = 1 / 50;

/** The origin is seldom deeper inside than this share of the radius, and a level too many costs less than an outline. */
const USUAL_CLEARANCE = 1 / 6;

export interface Ancestor {
  shape: Supertile;
  /** Its place among its parent's parts. */
  index: number;
  /** From its own coordinates to the plane, with y upward. */
  toPlane: Affine<Rational>;
}

function inverseOf(isometry: Affine<bigint>, bits: number): Affine<bigint> {
  const turn = { ...isometry, xy: isometry.yx, yx: isometry.xy, tx: 0n, ty: 0n };
  const [tx, ty] = placeFixed(turn, [-isometry.tx, -isometry.ty], bits);
  return { ...turn, tx, ty };
}

export class Ancestors {
  /** By level, and then by kind. */
  private readonly levels: Supertile[][] = [];
  private readonly isometries: Affine<bigint>[] = [];
  private readonly source: Iterator<Supertile[]>;

  constructor(
    readonly rule: Rule,
    readonly bits: number,
  ) {
    this.source = rule.levels(bits);
  }

  kindsAt(level: number): Supertile[] {
    while (this.levels.length <= level) {
      checkpoint();
      this.levels.push(this.source.next().value);
    }
    return this.levels[level];
  }

  shapeAt(level: number): Supertile {
    const { chain } = this.rule;
    return this.kindsAt(level)[chain[(level + chain.length - 1) % chain.length].parent];
  }

  at(level: number): Ancestor {
    const { bits, isometries } = this;
    const { chain } = this.rule;
    const one = 1n << BigInt(bits);
    isometries[0] ??= convertAffine(SAME_PLACE, (entry) => BigInt(entry) * one);
    for (let below = isometries.length - 1; below < level; below++) {
      const { isometry } = this.shapeAt(below + 1).parts[chain[below % chain.length].index];
      isometries.push(composeFixed(isometries[below], inverseOf(isometry, bits), BigInt(bits)));
    }
    const shape = this.shapeAt(level);
    const { tx, ty } = isometries[level];
    const grown = { ...convertAffine(isometries[level], (entry) => entry << BigInt(shape.exponent)), tx, ty };
    return {
      shape,
      index: chain[level % chain.length].index,
      toPlane: convertAffine(grown, (entry) => new Rational(entry, one)),
    };
  }

  /** Whether the supertile of a level surely holds all within `reach` edges of the origin. */
  private holds(level: number, reach: number): boolean {
    const { shape, toPlane } = this.at(level);
    const [x, y] = place(invert(affineInDoubles(toPlane, (entry) => entry.toNumber())), 0, 0);
    const smallest = OUTLINE_SHARE * shape.radius;
    const needed = reach / 2 ** shape.exponent + (shape.sides ? 2 * smallest : 0);
    const within = widened(flatBox({ minX: x, maxX: x, minY: y, maxY: y }), needed);
    return depthIn(outlineOf(shape, SAME_PLACE, { smallest, steps: 1, within }), x, y) > needed;
  }

  /** A level from `least` on that holds all within `reach` of the origin, unless `most` comes first. */
  levelHolding(reach: number, least: number, most = Infinity): number {
    for (let level = least; level < most; level++) {
      const { radius, exponent } = this.shapeAt(level);
      if (!this.rule.isEndless || USUAL_CLEARANCE * radius * 2 ** exponent < reach) continue;
      if (this.holds(level, reach)) return level;
    }
    return most;
  }
}

/** Every view of a tiling asks again. The second place is for the fitting of a view, which needs fewer bits. */
let kept: Ancestors[] = [];

/** Precise enough for any window within `reach` of the origin. */
export function ancestorsOf(rule: Rule, reach: number): Ancestors {
  const bits = PRECISION_STEP * Math.ceil((Math.log2(Math.max(1, reach)) + GUARD_BITS) / PRECISION_STEP);
  const found = kept.find((each) => each.rule.key === rule.key && each.bits === bits) ?? new Ancestors(rule, bits);
  kept = [found, ...kept.filter((each) => each !== found)].slice(0, 2);
  return found;
}
