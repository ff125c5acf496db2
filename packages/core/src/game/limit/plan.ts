// How finely a view of the limit is cut, and with how large clouds.
//
// Where the copies keep apart, the grains to splat are the same however they are shared between pieces and clouds, and
// small clouds do. Where they overlap, the pieces multiply faster than the pixels, but the grains of a merged cloud do
// not. Then the larger the clouds, the less there is to splat.

import { sharesIn } from "../../descent/sample.ts";
import { type Box, sideOf } from "../../geometry/box.ts";
import { type Cloud, sizeOf } from "./cloud.ts";
import { Ladder, mayTile } from "./ladder.ts";
import {
  catchmentOf,
  type LimitDescent,
  type LimitPiece,
  PieceList,
  type Start,
  stretchInPlane,
  windowOf,
} from "./pieces.ts";
import type { System } from "./system.ts";

/** The tolerance to try first. It is enough where the grains are irregular, so that their errors partly cancel. */
export const USUAL_TOLERANCE = 0.2;
/** Less may do for copies that lie many deep, as they can if their areas sum to over CROWDED times their parent's. */
const CROWDED_TOLERANCE = 0.5;
const CROWDED = 1.2;
/** A lattice of grains ripples against the pixels, which has to stay under 0.5% where a polygon fills evenly. */
const EVEN_TOLERANCE = 0.15;

/** Costs count splats of one grain. These are for opening a piece, and for placing a grain in a cloud. */
const PIECE_COST = 150;
const PLACING_COST = 15;

/** Clouds that are worth having in any case: they hide the cost of a piece, and stay in the cache. */
const SMALL_CLOUD = 4096;
const SMALL_WORK = 30_000;
/** Grains to place for one rung: some tenths of a second. */
const MOST_WORK = 6e6;
/** Each thread makes its own clouds, so a rung may cost only this share of the splatting that they divide. */
const SHARE_FOR_A_RUNG = 1 / 8;
/** Where the copies are not crowded, a larger cloud saves little but the cost of pieces. */
const SHARE_IF_UNCROWDED = 1 / 40;
/** Clouds grow by this factor from one estimate to the next, for as long as each is below this share of the last. */
const GROWTH = 3;
const WORTH_GROWING = 0.85;
/** Pieces in the sample that a cost is estimated from. */
const SAMPLE_SIZE = 40;

/** A picture of a screen's size has fewer pieces than this, and looking through them costs a tile little. */
const MOST_LISTED = 3000;

const finenessFor = ({ map }: LimitPiece, { system }: LimitDescent, tolerance: number): number =>
  (stretchInPlane(map) * system.spread) / tolerance;

/** The area of a square on a piece's longer side, which the number of its grains roughly follows. */
const bulkOf = ({ box }: LimitPiece): number => 1 + sideOf(box) * sideOf(box);

/** About what it costs to splat the part of a piece that lies in `window`. */
export function costOf({ box }: LimitPiece, cloud: Cloud, window: Box): number {
  const [across, down] = sharesIn(window, box);
  return PIECE_COST + sizeOf(cloud) * (across * down);
}

/** A way to draw a view. */
export class Plan {
  private listed: PieceList | undefined;

  /** `tolerance` is the standard deviation, in pixels, of what one grain may stand for. */
  constructor(
    readonly descent: LimitDescent,
    readonly start: Start,
    readonly ladder: Ladder,
    readonly tolerance: number,
  ) {}

  /** The rung whose cloud does for a piece, or -1 if the piece has to be opened. */
  rungOf(piece: LimitPiece): number {
    return piece.fixedMap ? -1 : this.ladder.rungFor(finenessFor(piece, this.descent, this.tolerance));
  }

  /** The plan whose tolerance is one or more rungs finer, and at most `share` of this one's. */
  finer(share: number): Plan {
    let tolerance = this.tolerance * this.ladder.ratio;
    while (tolerance > 1.001 * share * this.tolerance) tolerance *= this.ladder.ratio;
    return new Plan(this.descent, this.start, this.ladder, tolerance);
  }

  /**
   * The pieces in view, in the order of the descent, opened as far as the clouds need or until they are many. Patches and
   * tiles start from these, since a map that shrinks slowly makes the way down to them hundreds of pieces long. Ask for
   * them only once the clouds have grown.
   */
  get pieces(): PieceList {
    if (this.listed) return this.listed;
    const catchment = catchmentOf(this.descent.picture);
    const pieces: LimitPiece[] = [];
    for (const start of this.start.pieces) {
      this.descent.walk(start, catchment, (piece) => {
        if (pieces.length < MOST_LISTED && this.rungOf(piece) < 0) return "open";
        pieces.push(piece);
        return "done";
      });
    }
    this.listed = new PieceList(pieces);
    return this.listed;
  }

  /** About how many splats the picture takes. */
  estimateCost(): number {
    const { descent, ladder } = this;
    const window = windowOf(descent.picture);
    const isLeaf = (piece: LimitPiece): boolean => this.rungOf(piece) >= 0;
    const leaves = descent.sample(this.start.pieces, { isLeaf, importance: bulkOf, size: SAMPLE_SIZE });
    let cost = 0;
    for (const { piece, times } of leaves)
      cost += times * costOf(piece, ladder.clouds[this.rungOf(piece)][piece.shape], window);
    return cost;
  }
}

/** Climbs until some cloud has `size` grains, while a rung takes at most `work`. Says whether it climbed at all. */
function climbTo(plan: Plan, size: number, work: number): boolean {
  const { ladder } = plan;
  const { top } = ladder;
  while (ladder.largest < size) {
    const isNeeded = plan.start.pieces.some((piece) => plan.rungOf(piece) < 0);
    if (!isNeeded || ladder.workToClimb > work || !ladder.climb()) break;
  }
  return ladder.top > top;
}

/** Makes a plan's clouds as large as pays, and returns its cost with them. */
export function growClouds(plan: Plan): number {
  climbTo(plan, SMALL_CLOUD, SMALL_WORK);
  const share = isCrowded(plan.descent.system) ? SHARE_FOR_A_RUNG : SHARE_IF_UNCROWDED;
  let cost = plan.estimateCost();
  for (let before = Infinity; cost < WORTH_GROWING * before; ) {
    const work = Math.min((share * cost) / PLACING_COST, MOST_WORK);
    if (!climbTo(plan, GROWTH * plan.ladder.largest, work)) break;
    before = cost;
    cost = plan.estimateCost();
  }
  return cost;
}

export const isCrowded = (system: System): boolean => system.areaGrowth > CROWDED;

function firstTolerance(system: System): number {
  if (isCrowded(system)) return CROWDED_TOLERANCE;
  const onlyScales = system.words.flat().every(({ map }) => map.xy === 0 && map.yx === 0 && map.zz === 0);
  return onlyScales && mayTile(system) ? EVEN_TOLERANCE : USUAL_TOLERANCE / system.usualSpread;
}

/** The coarsest plan that may do. */
export function firstPlan(descent: LimitDescent, start: Start): Plan {
  const tolerance = firstTolerance(descent.system);
  const [first] = start.pieces;
  return new Plan(
    descent,
    start,
    new Ladder(descent.system, first ? finenessFor(first, descent, tolerance) : 1),
    tolerance,
  );
}
