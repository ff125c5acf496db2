// Where copies overlap, the pieces over a view grow in number with every level, and a deep view has too many to list.
// A fair sample of them is followed instead, as in a particle filter: all the pieces are cut to one size, some are kept
// at random and given the weight of the rest, and the size is halved.
import { PIXEL_BITS } from "../descent/descent.ts";
import { sideOf } from "../geometry/box.ts";
import { type Cutter, type GamePiece, normalise, weightOf } from "./cutter.ts";
import { apply, seededRandom } from "./game.ts";

export interface Sample {
  pieces: GamePiece[];
  /** Whether any were left out. If none were, the pieces are as good as those of the exact descent. */
  isThinned: boolean;
  /** An estimate of their share of the whole measure. */
  measure: number;
}

/** About a second, in the units of `Cutter.work`. */
const MOST_WORK = 1_000_000;
/** In the same units: one round of cutting, and looking for one piece's twin. */
const COST_OF_A_ROUND = 5;
const COST_OF_A_MERGE = 2;

/** The sample is as large as the work allows, within these bounds. Fewer pieces would not be a picture of the measure. */
const LARGEST_SAMPLE = 6000;
const SMALLEST_SAMPLE = 200;

/** If the whole sample turns out to miss the view, the search goes back to pieces that it passed over. It keeps so many. */
const MOST_RESERVES = 40;
const PIECES_TO_A_RESERVE = 200;

/** A run of turns is not followed further once it weighs this little against the pieces that have come of it. */
const SPENT_RUN = 1e-4;

/** The bulk of a measure lies within this many times its spread of its mean. */
const BULK = 2;

/** Twins agree to 2^−TWIN_BITS of a pixel. That is coarser than any rounding, and far finer than can be seen. */
const TWIN_BITS = 10;
/** A game is taken to have no twins once this many pieces have shown hardly any. */
const FAIR_TRIAL_OF_TWINS = 1500;
const HARDLY_FEWER = 0.9;

/** Equal for pieces that are the same copy in the same place. `size` is that of the attractor. */
function keyOf({ shape, map, fixedMap, tag: { label } }: GamePiece, size: number): string {
  if (!fixedMap) {
    const linear = [map.xx, map.xy, map.xz, map.yx, map.yy, map.yz].map((entry) => entry * size);
    return [shape, label, ...[...linear, map.tx, map.ty].map((entry) => Math.round(entry * 2 ** TWIN_BITS))].join();
  }
  // Fixed point has bits to spare, so a finer grain serves an attractor of any size.
  const grain = BigInt(PIXEL_BITS - 4 * TWIN_BITS);
  const half = 1n << (grain - 1n);
  const { xx, xy, xz, tx, yx, yy, yz, ty } = fixedMap;
  return [
    shape,
    label,
    ...[xx, xy, xz, tx, yx, yy, yz, ty].map((entry) => ((entry + half) >> grain).toString(32)),
  ].join();
}

class Sampler {
  isThinned = false;
  /** The share of the whole measure that a weight of 1 stands for. */
  unit = 1;
  /** Whether some pieces were neither followed nor kept in reserve. */
  private hasForgotten = false;
  private size = LARGEST_SAMPLE;
  private hasTwins = true;
  /** Pieces that were set aside, the latest last. */
  private readonly reserves: GamePiece[][] = [];
  private readonly workBefore: number;
  private ownWork = 0;

  constructor(
    private readonly cutter: Cutter,
    private readonly random: () => number,
  ) {
    this.workBefore = cutter.work;
  }

  private get workLeft(): number {
    return MOST_WORK - (this.cutter.work - this.workBefore + this.ownWork);
  }

  /** Cuts the attractor until every piece is about as small as the view, or the work runs out. */
  descend(): GamePiece[] {
    // A box may be far larger than the bulk of its measure, and it is the bulk that has to fit.
    const { box, spread } = this.cutter.seen.extent;
    const goal = sideOf(this.cutter.window) * Math.max(1, sideOf(box) / (2 * BULK * spread) || 1);
    let pieces = this.cutter.copiesInView();
    while (this.workLeft > 0) {
      if (pieces.length === 0) {
        pieces = this.reserves.pop() ?? [];
        this.isThinned ||= this.hasForgotten;
      }
      const largest = pieces.reduce((most, { box }) => Math.max(most, sideOf(box)), 0);
      if (largest <= goal) break;
      this.unit *= normalise(pieces);
      const workLeft = this.workLeft;
      const count = pieces.length;
      pieces = this.cutTo(Math.max(goal, largest / 2), pieces);
      // The work that is left is shared evenly among the halvings that are left, and one more to be safe.
      const halvings = 1 + Math.ceil(Math.log2(largest / goal));
      const affordable = (count * this.workLeft) / halvings / (workLeft - this.workLeft);
      this.size = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, Math.round(affordable)));
    }
    return pieces;
  }

  /** Cuts pieces until none is larger than `side`. */
  private cutTo(side: number, pieces: GamePiece[]): GamePiece[] {
    let small = pieces.filter(({ box }) => sideOf(box) <= side);
    let large = pieces.filter(({ box }) => sideOf(box) > side);
    let smallWeight = weightOf(small);
    while (large.length > 0 && this.workLeft > 0) {
      this.ownWork += COST_OF_A_ROUND;
      let stillLarge: GamePiece[] = [];
      for (const [index, parent] of large.entries()) {
        if (this.workLeft <= 0) return small.concat(stillLarge, large.slice(index));
        for (const child of this.cutter.open(parent)) {
          if (sideOf(child.box) > side) stillLarge.push(child);
          else {
            small.push(child);
            smallWeight += child.tag.weight;
          }
        }
        if (small.length > 4 * LARGEST_SAMPLE) small = this.fewer(small, side);
        if (stillLarge.length > 4 * LARGEST_SAMPLE) stillLarge = this.fewer(stillLarge, side);
      }
      large = this.fewer(stillLarge, side);
      if (large.every(({ tag }) => tag.turns > 0) && weightOf(large) < SPENT_RUN * smallWeight) {
        this.setAside(large);
        large = [];
      }
    }
    return this.fewer(small.concat(large), side);
  }

  private fewer(pieces: GamePiece[], side: number): GamePiece[] {
    const distinct = this.merged(pieces);
    return distinct.length > this.size ? this.thinned(distinct, side) : distinct;
  }

  /** Different words may give the same copy, as turns by 60° do. One piece then takes the weight of all, at no loss. */
  private merged(pieces: GamePiece[]): GamePiece[] {
    if (!this.hasTwins || pieces.length < 2) return pieces;
    this.ownWork += COST_OF_A_MERGE * pieces.length;
    const { tree } = this.cutter;
    const size = sideOf(tree.boundsOf(tree.root));
    const byKey = new Map<string, GamePiece>();
    for (const piece of pieces) {
      const key = keyOf(piece, size);
      const twin = byKey.get(key);
      if (twin) twin.tag.weight += piece.tag.weight;
      else byKey.set(key, piece);
    }
    if (pieces.length >= FAIR_TRIAL_OF_TWINS && byKey.size > HARDLY_FEWER * pieces.length) this.hasTwins = false;
    return [...byKey.values()];
  }

  /**
   * Systematic resampling. A piece is kept with a chance in proportion to its worth, and its weight is divided by that
   * chance, so every region keeps its expected measure. A wrong guess at worth adds noise, but no bias.
   */
  private thinned(pieces: GamePiece[], side: number): GamePiece[] {
    this.isThinned = true;
    const worths = pieces.map((piece) => this.worthOf(piece, side));
    const spacing = worths.reduce((sum, worth) => sum + worth) / this.size;
    const kept: GamePiece[] = [];
    const passed: GamePiece[] = [];
    let credit = this.random();
    for (const [index, piece] of pieces.entries()) {
      const chance = Math.min(1, worths[index] / spacing);
      credit += chance;
      if (credit < 1) passed.push(piece);
      else {
        credit -= 1;
        piece.tag.weight /= chance;
        kept.push(piece);
      }
    }
    this.setAside(passed);
    return kept;
  }

  /**
   * A guess at the measure that a piece brings into view, up to a factor that is common to pieces of about this `side`.
   * It falls with the piece's size to the power 1.5, a middling dimension, and steeply once the view is beyond its bulk.
   */
  private worthOf({ map, tag }: GamePiece, side: number): number {
    const { window, seen } = this.cutter;
    const { mean, spread } = seen.extent;
    const { abs, max } = Math;
    const scale = max(abs(map.xx) + abs(map.xy) + abs(map.xz), abs(map.yx) + abs(map.yy) + abs(map.yz));
    const bulk = BULK * spread * scale + sideOf(window) / 2;
    const middle = apply(map, mean);
    const nearness = bulk / max(bulk, abs(middle.x - window.maxX / 2), abs(middle.y - window.maxY / 2));
    const smallness = Math.min(side / bulk, 1 / Number.EPSILON);
    return tag.weight * smallness * Math.sqrt(smallness) * (nearness * nearness) * (nearness * nearness);
  }

  private setAside(pieces: GamePiece[]): void {
    if (pieces.length === 0) return;
    const stride = Math.ceil(pieces.length / PIECES_TO_A_RESERVE);
    this.reserves.push(pieces.filter((_, index) => index % stride === 0));
    this.hasForgotten ||= stride > 1 || this.reserves.length > MOST_RESERVES;
    if (this.reserves.length > MOST_RESERVES) this.reserves.shift();
  }
}

/** Pieces of about the view's size that stand for all that meet it. They are larger if the work runs out. */
export function sampleOf(cutter: Cutter, seed: string): Sample {
  const sampler = new Sampler(cutter, seededRandom(seed));
  const pieces = sampler.descend();
  return { pieces, isThinned: sampler.isThinned, measure: sampler.unit * weightOf(pieces) };
}
