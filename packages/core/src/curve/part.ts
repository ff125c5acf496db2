import type { Branch } from "../descent/piece.ts";
import { type Affine, affine, affineOver } from "../geometry/affine.ts";
import type { ColourChange } from "./colours.ts";
import type { Effect, EffectKey, Effects, Placement } from "./effects.ts";
import type { Points } from "./hull.ts";
import { shifted } from "./turns.ts";

/** Gives the same effects with at least so many more bits, for a deep view. */
export type Finer = (bits: number) => Effects;

/** z ↦ (cosine + i·sine) · z + (x + iy): a turn, a change of scale and a move. */
interface Similarity<Entry> {
  cosine: Entry;
  sine: Entry;
  x: Entry;
  y: Entry;
}

/** value · 2^places as a double, for a result of about unit size or less. */
const toDouble = (value: bigint, places: number): number => Number(shifted(value, places + 96)) / 2 ** 96;

/** The map of a placement, from a unit of 2^`from` of the part's steps to one of 2^`to` of its parent's. */
function similarityOf<Entry>(
  placement: Placement,
  effects: Effects,
  from: number,
  to: number,
  convert: (value: bigint, places: number) => Entry,
): Similarity<Entry> {
  const axis = effects.axisOf(placement);
  const places = placement.scale.exponent + from - to - effects.bits;
  return {
    cosine: convert(axis.x, places),
    sine: convert(axis.y, places),
    x: convert(placement.offset.x, -to - effects.bits),
    y: convert(placement.offset.y, -to - effects.bits),
  };
}

/** A shape in its place in a larger one. Most are too small ever to be opened, so their affine maps are made on demand. */
export class Part<Shape extends { exponent: number }> implements Branch<Shape> {
  /** The segments before it and in it, as shares of its parent's. */
  start = 0;
  span = 1;
  /** From the start of its parent to its own. */
  readonly colour: ColourChange;
  private readonly parent: EffectKey;
  private readonly near: Similarity<number>;
  private affine: Affine | undefined;

  /** It is placement number `index` of its parent, whose unit is 2^`parentExponent` steps. */
  constructor(
    readonly shape: Shape,
    parent: Effect,
    private readonly index: number,
    private parentExponent: number,
    effects: Effects,
    private readonly finer: Finer,
  ) {
    this.parent = parent.key;
    this.colour = parent.placements[index].colour;
    this.near = similarityOf(parent.placements[index], effects, shape.exponent, parentExponent, toDouble);
  }

  get map(): Affine {
    const { cosine, sine, x, y } = this.near;
    this.affine ??= affine({ xx: cosine, xy: -sine, yx: sine, yy: cosine, tx: x, ty: y });
    return this.affine;
  }

  /** The factor by which it multiplies lengths. */
  get ratio(): number {
    const { cosine, sine } = this.near;
    return Math.sqrt(cosine * cosine + sine * sine);
  }

  fixedMap(bits: number): Affine<bigint> {
    const effects = this.finer(bits);
    const placement = (effects.byKey.get(this.parent) as Effect).placements[this.index];
    const convert = (value: bigint, places: number): bigint => shifted(value, places + bits);
    const { cosine, sine, x, y } = similarityOf(placement, effects, this.shape.exponent, this.parentExponent, convert);
    return affineOver(0n, { xx: cosine, xy: -sine, yx: sine, yy: cosine, tx: x, ty: y });
  }

  /** Adds the images of `points` to `out`. */
  place(points: Points, out: Points): void {
    const { cosine, sine, x, y } = this.near;
    for (let at = 0; at < points.length; at += 2)
      out.push(cosine * points[at] - sine * points[at + 1] + x, sine * points[at] + cosine * points[at + 1] + y);
  }

  /** For its parent to call while it settles on a unit. */
  doubleParentUnit(): void {
    const { near } = this;
    this.parentExponent++;
    near.cosine /= 2;
    near.sine /= 2;
    near.x /= 2;
    near.y /= 2;
  }

  /** Another shape of the same unit in its place. */
  holding(shape: Shape): Part<Shape> {
    return Object.assign(Object.create(Part.prototype), this, { shape });
  }
}
