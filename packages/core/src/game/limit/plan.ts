// Decides how finely a view of the limit is cut, and with how large clouds.
//
// Where the copies keep apart, the points to splat are the same however they are shared between pieces and clouds, and
// small clouds do. Where they overlap, the pieces multiply faster than the pixels, but the points of a merged cloud do
// not. Then the larger the clouds, the less there is to splat.
import { bitLength } from "../../exact/integers.ts";
import type { GameInView } from "../tree.ts";
import { sizeOf } from "./cloud.ts";
import { Ladder, mayTile } from "./ladder.ts";
import { LimitDescent, type LimitPiece, type Start, stretchInPlane, windowOf } from "./pieces.ts";
import { bulkOf, sampleLeaves, shareIn } from "./survey.ts";
import { systemOf } from "./system.ts";

// A tolerance is the standard deviation, in pixels, of what one point may stand for. The error goes with its square.
const USUAL_TOLERANCE = 0.07;
/** A lattice of points ripples against the pixels, which has to stay under 0.5% where a polygon fills evenly. */
const EVEN_TOLERANCE = 0.05;
/** Dust has few points to a pixel, whose errors hardly cancel. It is also cheap. */
const SPARSE_TOLERANCE = 0.03;
/** The errors of many copies on top of each other mostly cancel. */
const CROWDED_TOLERANCE = 0.14;

/** Costs count splats of one point. */
const PIECE_COST = 400;
const PLACING_COST = 30;
/** A picture is sparse below the first of these costs for each pixel, and crowded above the second. */
const SPARSE_COST = 2;
const CROWDED_COST = 150;
/** Past this for each pixel, a game gives a picture far sooner. */
const MOST_COST = 2000;
/** A small picture may cost as much as one of this many pixels. */
const LEAST_PIXELS = 2 ** 19;

/** Clouds that are worth having in any case: they hide the cost of a piece, and stay in the cache. */
const SMALL_CLOUD = 2048;
const SMALL_WORK = 100_000;
/** Points to place for one rung: some tenths of a second. */
const MOST_WORK = 1e7;
/** Clouds grow by this factor from one estimate to the next, for as long as each is below this share of the last. */
const GROWTH = 3;
const WORTH_GROWING = 0.85;
/** Pieces in the sample that a cost is estimated from. */
const SAMPLE_SIZE = 100;

/** A way to draw a view. */
export class Plan {
  readonly ladder: Ladder;
  /** About how many splats the picture takes. */
  readonly cost: number;
  private readonly tolerance: number;

  constructor(
    readonly descent: LimitDescent,
    readonly start: Start,
  ) {
    const { system, picture } = descent;
    const isEven =
      mayTile(system) && system.words.flat().every(({ map }) => map.xy === 0 && map.yx === 0 && map.zz === 0);
    this.tolerance = isEven ? EVEN_TOLERANCE : USUAL_TOLERANCE;
    const [first] = start.pieces;
    this.ladder = new Ladder(system, first ? this.finenessFor(first) : 1);
    this.cost = this.growClouds();
    const isSparse = this.cost < SPARSE_COST * picture.width * picture.height;
    const isCrowded = !isEven && this.cost > CROWDED_COST * pixelsOf(descent);
    if (!isSparse && !isCrowded) return;
    this.tolerance = isSparse ? SPARSE_TOLERANCE : CROWDED_TOLERANCE;
    this.cost = this.estimateCost();
  }

  private finenessFor(piece: LimitPiece): number {
    return stretchInPlane(this.descent.cloudMapOf(piece)) / this.tolerance;
  }

  /** The rung whose cloud does for a piece, or -1 if the piece has to be opened. */
  rungOf(piece: LimitPiece): number {
    return piece.fixedMap ? -1 : this.ladder.rungFor(this.finenessFor(piece));
  }

  private estimateCost(): number {
    const { descent, ladder } = this;
    const window = windowOf(descent.picture);
    const isLeaf = (piece: LimitPiece): boolean => this.rungOf(piece) >= 0;
    let cost = 0;
    for (const { piece, times } of sampleLeaves(descent, this.start.pieces, {
      isLeaf,
      importance: bulkOf,
      size: SAMPLE_SIZE,
    })) {
      const cloud = ladder.clouds[this.rungOf(piece)][piece.shape];
      cost += times * (PIECE_COST + sizeOf(cloud) * shareIn(window, piece));
    }
    return cost;
  }

  /** Climbs until some cloud has `size` points, while a rung takes at most `work`. Says whether it got that far. */
  private climbTo(size: number, work: number): boolean {
    const { ladder } = this;
    while (ladder.largest < size) {
      const isNeeded = this.start.pieces.some((piece) => this.rungOf(piece) < 0);
      if (!isNeeded || ladder.workToClimb > work || !ladder.climb()) return false;
    }
    return true;
  }

  /** Makes the clouds as large as pays, and returns the cost with them. */
  private growClouds(): number {
    const { ladder } = this;
    this.climbTo(SMALL_CLOUD, SMALL_WORK);
    let cost = this.estimateCost();
    for (let before = Infinity; cost < WORTH_GROWING * before; ) {
      const { top } = ladder;
      // Each thread makes its own clouds, so the work on them has to be small beside the splatting that they share.
      const work = Math.min(cost / 8 / PLACING_COST, MOST_WORK);
      this.climbTo(GROWTH * ladder.largest, work);
      if (ladder.top === top) break;
      before = cost;
      cost = this.estimateCost();
    }
    return cost;
  }
}

const pixelsOf = ({ picture }: LimitDescent): number => Math.max(LEAST_PIXELS, picture.width * picture.height);

/** There is no plan where the limit cannot be computed in reason. */
export function planLimit(seen: GameInView): Plan | undefined {
  const system = systemOf(seen.game, seen.extent, seen.projection, bitLength(seen.view.scale.floor()));
  if (!system) return undefined;
  const descent = new LimitDescent(system, seen);
  const start = descent.start();
  if (!start) return undefined;
  const plan = new Plan(descent, start);
  return plan.cost <= MOST_COST * pixelsOf(descent) ? plan : undefined;
}
