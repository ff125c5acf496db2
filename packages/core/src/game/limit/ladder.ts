// The clouds of a system, from coarse to fine.
//
// A cloud has a fineness: each of its grains stands for a part of the shape whose standard deviation is at most
// 1 / fineness. So under a map of stretch s, it does for a cloud of fineness / s. The coarsest is a single grain,
// and each finer one is put together from copies of coarser ones. Where those overlap, they are merged.
import { type Affine, compose } from "../../geometry/affine.ts";
import { settle } from "../settle.ts";
import { stretchOf } from "../stretch.ts";
import { type Cloud, joined, type Part, pointCloud, pooled, sizeOf, sizeOfParts, varianceOf } from "./cloud.ts";
import { merged } from "./merging.ts";
import type { System } from "./system.ts";

/** The ratio of one rung's fineness to the next one's, unless all maps have one stretch, which then wastes nothing. */
const USUAL_STEP = 0.75;
/** Stretches and finenesses that differ by this share are taken as equal. */
const ROUNDING = 1e-6;
/** Single precision places a grain of a finer cloud too roughly. */
const MOST_FINENESS = 2 ** 13;
/** Grains on all rungs together: 24 MB, which the kernels' memory can take at once. */
const MOST_GRAINS = 600_000;
/** Bounds the time for one rung where every map is near to not shrinking at all. */
const MOST_PARTS = 50_000;
/** The side of a cell, in standard deviations. An evenly filled square has √6 of them to its side. */
const CELL_SIDE = 1.7;
/** Merging costs a little accuracy, so it has to leave at most this share of the grains. */
const WORTHWHILE = 0.9;
/** Copies whose areas sum to within this of their parent's may tile it. */
const TILING = 0.005;

/** The variance of a whole shape is at most 1. It is taken as found once a round adds less than this. */
const SETTLED = 1e-4;

/** A word of the system, between the coordinates of clouds. */
interface Step {
  shape: number;
  map: Affine;
  chance: number;
}

/**
 * Whether the copies have just the area to fill a region. The grains of a cloud then form a lattice, whose ripple
 * against the pixels shows on an even ground, and would be worse after merging.
 */
export const mayTile = (system: System): boolean => Math.abs(system.areaGrowth - 1) < TILING;

/** Each shape as one grain. That is the pool of its parts' grains, so it is found by pooling again and again. */
function wholeGrains(steps: Step[][]): Cloud[] {
  const step = (last: Cloud[]): Cloud[] =>
    steps.map((parts) => pooled(parts.map(({ shape, map, chance }) => ({ cloud: last[shape], map, weight: chance }))));
  const isSettled = (next: Cloud[], last: Cloud[]): boolean =>
    next.every((grain, shape) => varianceOf(grain) - varianceOf(last[shape]) <= SETTLED);
  return settle(steps.map(pointCloud), step, isSettled);
}

export class Ladder {
  /** Of the fineness of one rung to that of the next. */
  readonly ratio: number;
  /** By rung. */
  readonly fineness: number[];
  /** By rung, and then by shape. */
  readonly clouds: Cloud[][];
  private readonly steps: Step[][];
  private readonly mayMerge: boolean;
  private grains = 0;
  /** Set once a rung has been made in vain, so that it is not made again. */
  private isFull = false;
  /** The parts of each cloud of the next rung, once they are known. */
  private next: Part[][] | undefined;

  /** One of the rungs, if the ladder were endless, would have just the fineness `wanted`. */
  constructor(
    private readonly system: System,
    wanted: number,
  ) {
    const { words, frames, root } = system;
    // A root that is not a state is always opened, and needs no cloud.
    this.steps = words.slice(0, Math.max(1, root)).map((parts, parent) =>
      parts.map(({ shape, map, chance }) => ({
        shape,
        chance,
        map: compose(frames[parent].toCloud, compose(map, frames[shape].fromCloud)),
      })),
    );
    const [first, ...others] = this.steps.flat().map(({ map }) => stretchOf(map));
    const areEqual = first > ROUNDING && others.every((stretch) => Math.abs(stretch / first - 1) < ROUNDING);
    this.ratio = areEqual ? first : USUAL_STEP;
    this.mayMerge = !mayTile(system);
    let coarsest = Math.max(1, wanted);
    while (coarsest > 1) coarsest *= this.ratio;
    this.fineness = [coarsest];
    this.clouds = [wholeGrains(this.steps)];
  }

  get top(): number {
    return this.clouds.length - 1;
  }

  /** The lowest rung that is as fine as `needed`, or -1 if there is none yet. */
  rungFor(needed: number): number {
    return this.fineness.findIndex((fineness) => fineness * (1 + ROUNDING) >= needed);
  }

  /** The grains of the largest cloud on the top rung. */
  get largest(): number {
    return Math.max(...this.clouds[this.top].map(sizeOf));
  }

  /** The grains that have to be placed to make the next rung. It is infinite if there can be none. */
  get workToClimb(): number {
    const fineness = this.fineness[this.top] / this.ratio;
    if (this.isFull || fineness > MOST_FINENESS) return Infinity;
    this.next ??= this.cut(fineness);
    return this.next?.reduce((sum, parts) => sum + sizeOfParts(parts), 0) ?? Infinity;
  }

  /** Adds a rung, and says whether there was room for it. */
  climb(): boolean {
    if (this.workToClimb === Infinity) return false;
    const fineness = this.fineness[this.top] / this.ratio;
    const rung: Cloud[] = [];
    let { grains } = this;
    for (const parts of this.next ?? []) {
      const size = sizeOfParts(parts);
      const most = Math.min(WORTHWHILE * size, MOST_GRAINS - grains);
      const fewer = this.mayMerge ? merged(parts, fineness / CELL_SIDE, this.system.solid, most) : undefined;
      grains += fewer ? sizeOf(fewer) : size;
      this.isFull = grains > MOST_GRAINS;
      if (this.isFull) return false;
      rung.push(fewer ?? joined(parts));
    }
    this.grains = grains;
    this.clouds.push(rung);
    this.fineness.push(fineness);
    this.next = undefined;
    return true;
  }

  /** Cuts each shape into parts that are small enough for the clouds that there are. */
  private cut(fineness: number): Part[][] | undefined {
    const cuts: Part[][] = [];
    let count = 0;
    for (const steps of this.steps) {
      const parts: Part[] = [];
      const stack = steps.toReversed();
      for (let step = stack.pop(); step; step = stack.pop()) {
        if (++count > MOST_PARTS) return undefined;
        const { shape, map, chance } = step;
        const rung = this.rungFor(fineness * stretchOf(map));
        if (rung >= 0) parts.push({ cloud: this.clouds[rung][shape], map, weight: chance });
        else {
          for (const inner of this.steps[shape].toReversed())
            stack.push({ shape: inner.shape, map: compose(map, inner.map), chance: chance * inner.chance });
        }
      }
      cuts.push(parts);
    }
    return cuts;
  }
}
