// Small patches of the picture, picked by weight. From them come the view's weight, its error and its tone, which are
// then the same for every band.
import type { Backend } from "../../backend/backend.ts";
import type { Rect } from "../../geometry/rect.ts";
import { BELOW_BRIGHT } from "../../paint/tone.ts";
import { POINTS_TO_A_PIXEL } from "../style.ts";
import type { PieceList } from "./pieces.ts";
import type { Plan } from "./plan.ts";
import { spotsOf } from "./spots.ts";
import { VIEW_WEIGHT, Weigher } from "./weigher.ts";

/** There are about this many patches of PATCH² pixels. */
const PATCHES = 120;
const PATCH = 8;
/** Every so many of them are used to estimate an error. */
const PROBE_STRIDE = 4;
/** The pixels whose grains are splatted for that: those of the patches, and as many again around them. */
export const PROBED_PIXELS = (2 * PATCH * PATCH * PATCHES) / PROBE_STRIDE;
/** A comparison that is past its allowance makes do with this many. */
const FEWEST_PROBES = 8;
/** It is given up if those take more pieces than this, which is a second or two. */
const MOST_PROBED_PIECES = 160_000;
/** The fractions of its multiples spread evenly, however few they are. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** One heavy point lights four pixels, and would leave the rest of a sparse picture dark if it set the tone. */
const FEWEST_BRIGHT = 5;

interface Patch {
  area: Rect;
  /** The part of the view's weight that it stands for. */
  share: number;
}

const total = (weights: Float32Array): number => weights.reduce((sum, weight) => sum + weight, 0);

/** A pixel's weight, and how many pixels it stands for. */
interface Counted {
  weight: number;
  times: number;
}

const countOf = (pixels: Counted[]): number => pixels.reduce((sum, { times }) => sum + times, 0);

/** The greatest weight that `count` of the pixels reach, or the least if they are fewer. This is Hoare's selection. */
function weightReachedBy(pixels: Counted[], count: number): number {
  let rest = pixels;
  let wanted = count;
  for (;;) {
    const pivot = rest[rest.length >> 1].weight;
    const heavier = rest.filter(({ weight }) => weight > pivot);
    if (heavier.length > 0 && countOf(heavier) >= wanted) {
      rest = heavier;
      continue;
    }
    const lighter = rest.filter(({ weight }) => weight < pivot);
    wanted -= countOf(rest.filter(({ weight }) => weight >= pivot));
    if (wanted <= 0 || lighter.length === 0) return pivot;
    rest = lighter;
  }
}

export class Patches {
  /** What scales the weights of the pieces to about VIEW_WEIGHT in all. It is 0 in an empty view. */
  readonly gain: number;
  private readonly patches: Patch[];

  /** The plan's clouds must have grown. */
  constructor(plan: Plan) {
    const spots = spotsOf(plan, PATCHES, PATCH);
    const inView = spots.reduce((sum, { weight }) => sum + weight, 0);
    this.gain = inView > 0 ? Math.min(Number.MAX_VALUE, VIEW_WEIGHT / inView) : 0;
    this.patches = spots.map(({ area, weight }) => ({ area, share: weight / inView }));
  }

  /** The weights of the patches in order, which stop short once `isEnough` says so after `count` of them. */
  private weigh(
    patches: Patch[],
    plan: Plan,
    pieces: PieceList,
    backend: Backend,
    isEnough = (_weigher: Weigher, _count: number): boolean => false,
  ): Float32Array[] {
    return backend.scope(() => {
      const weigher = new Weigher(plan, this.gain, backend);
      const weighed: Float32Array[] = [];
      for (const { area } of patches) {
        if (isEnough(weigher, weighed.length)) break;
        weighed.push(weigher.weigh(pieces.near(area), area).slice(0, area.width * area.height));
      }
      return weighed;
    });
  }

  /** The patches to compare, in an order in which the first few already lie all over the picture. */
  private get probes(): Patch[] {
    const probes = this.patches.filter((_, index) => index % PROBE_STRIDE === 0);
    const turnOf = (index: number): number => (index * GOLDEN_RATIO) % 1;
    const ranks = [...probes.keys()].sort((first, second) => turnOf(first) - turnOf(second));
    return ranks.map((index) => probes[index]);
  }

  /**
   * About the total variation between the pictures of a plan and a finer one: the mean, by weight, of that of the patches.
   * Fewer are compared once they have cost the `allowance`. There is none where even those would take too long.
   */
  distance(plan: Plan, finer: Plan, allowance: number, backend: Backend): number | undefined {
    const { probes } = this;
    const others = this.weigh(probes, finer, plan.pieces, backend, ({ cost, pieceCount }, count) =>
      count < FEWEST_PROBES ? pieceCount > MOST_PROBED_PIECES : cost > allowance,
    );
    if (others.length < Math.min(FEWEST_PROBES, probes.length)) return undefined;
    let sum = 0;
    let shares = 0;
    this.weigh(probes.slice(0, others.length), plan, plan.pieces, backend).forEach((weights, index) => {
      const both = total(weights) + total(others[index]);
      if (both === 0) return;
      sum += (probes[index].share * total(weights.map((weight, at) => Math.abs(weight - others[index][at])))) / both;
      shares += probes[index].share;
    });
    return shares > 0 ? sum / shares : 0;
  }

  /**
   * The weight that is painted at full strength. A patch is picked with a chance in proportion to its weight, so it
   * stands for as many patches as its own weight goes into its share. A faint pixel counts as lit about as often as the
   * usual game would hit it, so that the game and its limit have one tone.
   */
  brightWeight(plan: Plan, backend: Backend): number {
    const { width, height } = plan.descent.picture;
    const surelyLit = VIEW_WEIGHT / (POINTS_TO_A_PIXEL * width * height);
    const pixels: Counted[] = [];
    this.weigh(this.patches, plan, plan.pieces, backend).forEach((weights, index) => {
      const times = (this.patches[index].share * VIEW_WEIGHT) / total(weights);
      for (const weight of weights) {
        if (weight > 0) pixels.push({ weight, times: times * Math.min(1, weight / surelyLit) });
      }
    });
    const brightCount = Math.max(FEWEST_BRIGHT, (1 - BELOW_BRIGHT) * countOf(pixels));
    return pixels.length > 0 ? weightReachedBy(pixels, brightCount) : VIEW_WEIGHT;
  }
}
