// How finely a view of the limit is cut, and with how large clouds.
//
// Where the copies keep apart, the points to splat are the same however they are shared between pieces and clouds, and
// small clouds do. Where they overlap, the pieces multiply faster than the pixels, but the points of a merged cloud do
// not. Then the larger the clouds, the less there is to splat.
import { sizeOf } from "./cloud.ts";
import { areaGrowthOf, Ladder, mayTile } from "./ladder.ts";
import { type LimitDescent, type LimitPiece, type Start, stretchInPlane, windowOf } from "./pieces.ts";
import { bulkOf, sampleLeaves, shareIn } from "./survey.ts";
import type { System } from "./system.ts";

/** The tolerance to try first. It is enough where the points are irregular, so that their errors partly cancel. */
export const USUAL_TOLERANCE = 0.12;
/** Less may do for copies that lie many deep, as they can if their areas sum to over CROWDED times their parent's. */
const CROWDED_TOLERANCE = 0.3;
const CROWDED = 1.2;
/** A lattice of points ripples against the pixels, which has to stay under 0.5% where a polygon fills evenly. */
const EVEN_TOLERANCE = 0.05;

/** Costs count splats of one point. These are for opening a piece, and for placing a point in a cloud. */
const PIECE_COST = 400;
const PLACING_COST = 30;

/** Clouds that are worth having in any case: they hide the cost of a piece, and stay in the cache. */
const SMALL_CLOUD = 4096;
const SMALL_WORK = 100_000;
/** Points to place for one rung: some tenths of a second. */
const MOST_WORK = 1e7;
/** Each thread makes its own clouds, so a rung may cost only this share of the splatting that they divide. */
const SHARE_FOR_A_RUNG = 1 / 8;
/** Clouds grow by this factor from one estimate to the next, for as long as each is below this share of the last. */
const GROWTH = 3;
const WORTH_GROWING = 0.85;
/** Pieces in the sample that a cost is estimated from. */
const SAMPLE_SIZE = 40;

const finenessFor = ({ map }: LimitPiece, { system }: LimitDescent, tolerance: number): number =>
  (stretchInPlane(map) * system.spread) / tolerance;

/** A way to draw a view. */
export class Plan {
  /** `tolerance` is the standard deviation, in pixels, of what one point may stand for. */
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

  /** The plan whose tolerance is a whole number of rungs finer, and at most `share` of this one's. */
  finer(share: number): Plan {
    let { tolerance } = this;
    while (tolerance > 1.001 * share * this.tolerance) tolerance *= this.ladder.ratio;
    return new Plan(this.descent, this.start, this.ladder, tolerance);
  }

  /** About how many splats the picture takes. */
  estimateCost(): number {
    const { descent, ladder } = this;
    const window = windowOf(descent.picture);
    const isLeaf = (piece: LimitPiece): boolean => this.rungOf(piece) >= 0;
    const leaves = sampleLeaves(descent, this.start.pieces, { isLeaf, importance: bulkOf, size: SAMPLE_SIZE });
    let cost = 0;
    for (const { piece, times } of leaves) {
      const cloud = ladder.clouds[this.rungOf(piece)][piece.shape];
      cost += times * (PIECE_COST + sizeOf(cloud) * shareIn(window, piece));
    }
    return cost;
  }
}

/** Climbs until some cloud has `size` points, while a rung takes at most `work`. Says whether it climbed at all. */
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
  let cost = plan.estimateCost();
  for (let before = Infinity; cost < WORTH_GROWING * before; ) {
    const work = Math.min((SHARE_FOR_A_RUNG * cost) / PLACING_COST, MOST_WORK);
    if (!climbTo(plan, GROWTH * plan.ladder.largest, work)) break;
    before = cost;
    cost = plan.estimateCost();
  }
  return cost;
}

export const isCrowded = (system: System): boolean => areaGrowthOf(system) > CROWDED;

function firstTolerance(system: System): number {
  if (isCrowded(system)) return CROWDED_TOLERANCE;
  const onlyScales = system.words.flat().every(({ map }) => map.xy === 0 && map.yx === 0 && map.zz === 0);
  return onlyScales && mayTile(system) ? EVEN_TOLERANCE : USUAL_TOLERANCE;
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
