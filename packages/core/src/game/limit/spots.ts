// Where the weight of a view lies, found without drawing it.
import { firstWhere } from "../../bisection.ts";
import { type Sample, thinned, unthinned } from "../../descent/sample.ts";
import { seededRandom } from "../../exact/hash.ts";
import { boxOfRect, holds, sideOf } from "../../geometry/box.ts";
import { intersect, type Rect } from "../../geometry/rect.ts";
import { apply, type Vector } from "../game.ts";
import { type Cloud, GRAIN, pointCloud, sizeOf, WEIGHT, X, Y, Z } from "./cloud.ts";
import { type LimitPiece, weightOf } from "./pieces.ts";
import type { Plan } from "./plan.ts";

/** A square of pixels. */
export interface Spot {
  area: Rect;
  /** The weight that it stands for, on the scale of the plan's pieces. */
  weight: number;
}

/** Where the weight crowds, many grains fall on one square. So this many are picked for each square that is wanted. */
const GRAINS_TO_A_SQUARE = 4;

const runningWeights = new WeakMap<Cloud, Float64Array>();

function runningWeightsOf(cloud: Cloud): Float64Array {
  const sums = new Float64Array(sizeOf(cloud));
  for (let grain = 0, sum = 0; grain < sums.length; grain++) {
    sum += cloud[GRAIN * grain + WEIGHT];
    sums[grain] = sum;
  }
  return sums;
}

/** The centre of the grain at which a cloud's weights add up to `share`. */
function grainAt(cloud: Cloud, share: number): Vector {
  const sums = runningWeights.get(cloud) ?? runningWeightsOf(cloud);
  runningWeights.set(cloud, sums);
  // The last grain takes what rounding leaves over.
  const at = GRAIN * firstWhere(sums.length - 1, (grain) => sums[grain] > share);
  return { x: cloud[at + X], y: cloud[at + Y], z: cloud[at + Z] };
}

/**
 * A fair sample of about `count` squares of the given side, each picked with a chance in proportion to its weight. Their
 * weights sum to about the view's. The plan's clouds must have grown.
 */
export function spotsOf(plan: Plan, count: number, side: number): Spot[] {
  const { descent, ladder } = plan;
  const { picture } = descent;
  const whole = boxOfRect(picture);
  // Within a piece that is all in view, its cloud tells where the weight lies, with no more of the descent.
  const isLeaf = (piece: LimitPiece): boolean =>
    sideOf(piece.box) <= side || (holds(whole, piece.box) && plan.rungOf(piece) >= 0);
  const samples = descent.sample(plan.pieces.all, { isLeaf, importance: weightOf, size: count });
  const weightOfSample = ({ piece, times }: Sample<LimitPiece>): number => times * weightOf(piece);
  const inView = samples.reduce((sum, sample) => sum + weightOfSample(sample), 0);

  const random = seededRandom("spots");
  const cornerNear = (place: number, end: number): number =>
    side * Math.floor(Math.max(0, Math.min(end - 1, place)) / side);
  const bySquare = new Map<number, Spot>();
  for (const sample of samples) {
    const { piece } = sample;
    const cloud = ladder.clouds[plan.rungOf(piece)]?.[piece.shape] ?? pointCloud();
    const toPixels = descent.cloudMapOf(piece);
    const picks = Math.ceil(GRAINS_TO_A_SQUARE * count * (weightOfSample(sample) / inView));
    for (let pick = 0; pick < picks; pick++) {
      const { x, y } = apply(toPixels, grainAt(cloud, (pick + random()) / picks));
      const [left, top] = [cornerNear(x, picture.width), cornerNear(y, picture.height)];
      const key = top * picture.width + left;
      const spot = bySquare.get(key) ?? {
        area: intersect({ left, top, width: side, height: side }, picture),
        weight: 0,
      };
      spot.weight += weightOfSample(sample) / picks;
      bySquare.set(key, spot);
    }
  }
  const spots = unthinned([...bySquare.values()]);
  const chosen = thinned(spots, { importance: ({ weight }) => weight, size: count, random });
  return chosen.map(({ piece: spot, times }) => ({ area: spot.area, weight: times * spot.weight }));
}
