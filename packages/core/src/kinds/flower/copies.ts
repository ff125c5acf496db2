// The copies of a flower's iterations that meet a view. A copy of iteration k is all the numerals that share their
// digits above place k, so those digits, its prefix, are what the descent keeps about it.
import { Descent } from "../../descent/descent.ts";
import type { Piece } from "../../descent/piece.ts";
import { thinned, unthinned } from "../../descent/sample.ts";
import { merged } from "../../descent/twins.ts";
import { InputError } from "../../errors.ts";
import { seededRandom } from "../../exact/hash.ts";
import { type Affine, affine, compose, invert, place } from "../../geometry/affine.ts";
import { type Box, boxOfRect, imageOf, meet, sideOf } from "../../geometry/box.ts";
import { grow, type Rect } from "../../geometry/rect.ts";
import { plus, type Vector } from "../../numbers/matrix.ts";
import type { Reading } from "../../numbers/readings.ts";
import type { Digits } from "../../numbers/system.ts";
import { type FlowerTree, ITERATIONS, type Iteration, type LeadingDigit } from "./tree.ts";

export interface Prefix {
  /** Its last digit, and the prefix without that. */
  digit: number;
  above: Prefix | undefined;
  /** Its reading, with zeros after it. */
  value: number;
  isZero: boolean;
  /** The last numeral that is drawn starts with it, so some of its copy may be left out. */
  isLast: boolean;
  /** Where its copy lies, if copies may coincide. */
  offset: Vector | undefined;
  /** How many prefixes give this same copy. */
  multiplicity: number;
  /** How many copies it stands for, after thinning. */
  weight: number;
}

export type Copy = Piece<Iteration, Prefix>;

/** Which numerals are drawn, and what is asked of them. */
export interface Flower {
  tree: FlowerTree;
  reading: Reading;
  /** Whether two prefixes may give the same copy. */
  mayCoincide: boolean;
  /** The last numeral in counting order, where that is not the tree's last. */
  last?: Digits;
  /** The readings of the digits of the top place, where those stand for whole prefixes. */
  topValues?: number[];
}

/** Where cells fall in a picture. */
export interface Placing {
  anchor: Vector;
  /** From a cell's offset from the anchor, with y upward, to the pixel of its middle. */
  toPixels: Affine;
}

/** Bounds hold the middles of cells. A cell is at most a pixel wide here, and rounding gets another pixel. */
const MARGIN = 2;

/** The copies that are made for one window: a second or two of work. Only copies that pile up ever come near it. */
const MOST_COPIES = 2 ** 19;

/** The search for any cell at all gives up after this much work: enough to go down 1000 levels, in some milliseconds. */
const MOST_SEARCHED = 2 ** 16;

function prefixAfter({ tree, reading, last, topValues }: Flower, above: Prefix, branch: LeadingDigit): Prefix {
  const { digit, shape, vector } = branch;
  const isZero = above.isZero && digit === 0;
  let value = above.value;
  // A reading, the value that colours a cell, follows from the leading digit alone unless it is a sum over the digits.
  if (digit > 0 && (above.isZero || reading.additive)) {
    const isTop = topValues && shape.level === tree.top.level - 1;
    const own = isTop ? topValues[digit] : reading.of([digit], 1, shape.level);
    value = above.isZero ? own : (value + own) % (reading.period ?? Infinity);
  }
  return {
    digit,
    above,
    value,
    isZero,
    isLast: above.isLast && digit === (last?.[shape.level] ?? 0),
    offset: above.offset && plus(above.offset, vector),
    multiplicity: above.multiplicity,
    weight: above.weight,
  };
}

/** The digits of a prefix, least significant first. */
export function digitsOfPrefix(prefix: Prefix): Digits {
  const digits: Digits = [];
  for (let rest = prefix; rest.above && !rest.isZero; rest = rest.above) digits.push(rest.digit);
  return digits;
}

/** Keeps the first of each set of copies that coincide. Its numerals come first, so it gives the cells their values. */
function distinct(copies: Copy[]): Copy[] {
  const keyOf = ({ tag }: Copy): string =>
    tag.isLast ? "last" : (tag.offset as Vector).map((part) => part.toString(32)).join();
  return merged(copies, keyOf, (first, twin) => {
    first.tag.multiplicity += twin.tag.multiplicity;
    return first;
  });
}

/** A fair sample of about `size` copies, each with the weight of those that it stands for. */
export function sampleOf(copies: Copy[], size: number): Copy[] {
  const random = seededRandom(`level ${copies[0].shape.level}`);
  const sample = thinned(unthinned(copies), { importance: () => 1, size, random });
  return sample.map(({ piece, times }) => ({ ...piece, tag: { ...piece.tag, weight: piece.tag.weight * times } }));
}

/** The descent of one flower in one view. Lists of copies are always in the counting order of their prefixes. */
export class Copies {
  readonly root: Copy;
  private readonly descent: Descent<Iteration, Prefix, LeadingDigit>;
  private readonly frameToPixels: Affine;
  private readonly pixelsToFrame: Affine;

  constructor(
    private readonly flower: Flower,
    { anchor, toPixels }: Placing,
  ) {
    const { tree, reading, last, mayCoincide } = flower;
    const scale = Math.hypot(toPixels.xx, toPixels.yx);
    this.frameToPixels = compose(toPixels, invert(compose(affine({ xx: scale, yy: scale }), tree.toFrame)));
    this.pixelsToFrame = invert(this.frameToPixels);
    this.descent = new Descent<Iteration, Prefix, LeadingDigit>(
      {
        ...ITERATIONS,
        tagOf: (parent, branch) => prefixAfter(flower, parent.tag, branch),
      },
      tree.rootMap(anchor, scale),
    );
    this.root = this.descent.root(tree.top, {
      digit: 0,
      above: undefined,
      value: reading.of([], 0, 0),
      isZero: true,
      isLast: last !== undefined,
      offset: mayCoincide ? anchor.map(() => 0n) : undefined,
      multiplicity: 1,
      weight: 1,
    });
  }

  /** The work of the descent so far. */
  get work(): number {
    return this.descent.work;
  }

  /** The pixel of the middle of a copy's own cell 0. */
  originOf({ map }: Copy): [number, number] {
    return place(this.frameToPixels, map.tx, map.ty);
  }

  /**
   * Opens copies of one level into those of a lower one that may meet `area`. It goes a level at a time, so that
   * copies which coincide are merged before they multiply. `limit` sees each level's copies, and returns those to
   * keep. Without it, too many are refused.
   */
  descend(copies: Copy[], level: number, area: Rect, limit?: (found: Copy[]) => Copy[]): Copy[] {
    const window = this.windowOf(area);
    const workBefore = this.work;
    let found = copies.filter((copy) => meet(copy.box, window));
    while (found.length > 0 && found[0].shape.level > level) {
      const parts = found.flatMap((copy) => this.open(copy, window));
      found = this.flower.mayCoincide ? distinct(parts) : parts;
      if (limit) found = limit(found);
      else if (this.work - workBefore > MOST_COPIES) {
        throw new InputError(
          "level",
          `over ${MOST_COPIES} copies of this flower's iterations pile up in this window. Choose a lower level.`,
        );
      }
    }
    return found;
  }

  /**
   * Visits the copies, but opens those further that cannot be drawn as a whole: the one whose prefix is zero, since its
   * numerals differ in length and leading digit, and the one that is cut short.
   */
  eachWhole(copies: Copy[], area: Rect, visit: (copy: Copy) => void): void {
    const window = this.windowOf(area);
    for (const copy of copies) {
      const isMixed = copy.shape.level > 0 && (copy.tag.isZero || copy.tag.isLast);
      if (isMixed) this.eachWhole(this.open(copy, window), area, visit);
      else visit(copy);
    }
  }

  /** Whether `area` surely has no cell. The search goes depth first, so it soon finds one if there is any. */
  misses(area: Rect): boolean {
    const window = this.windowOf(area);
    const workBefore = this.work;
    const waiting = [this.root].filter((copy) => meet(copy.box, window));
    for (let copy = waiting.pop(); copy; copy = waiting.pop()) {
      const isDrawn = copy.shape.level === 0 || sideOf(copy.box) < 1;
      if (isDrawn || this.work - workBefore > MOST_SEARCHED) return false;
      waiting.push(...this.open(copy, window));
    }
    return true;
  }

  private open(copy: Copy, window: Box): Copy[] {
    const parts = this.descent.open(copy, window);
    if (!copy.tag.isLast) return parts;
    const lastDigit = this.flower.last?.[copy.shape.level - 1] ?? 0;
    return parts.filter((part) => part.tag.digit <= lastDigit);
  }

  private windowOf(area: Rect): Box {
    return imageOf(boxOfRect(grow(area, MARGIN)), this.pixelsToFrame);
  }
}
