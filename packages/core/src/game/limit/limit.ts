// The limit of a game: the attractor's own measure, which endless points would draw.
//
//     system   words that all shrink, and each shape's centre of mass
//     cloud    grains, which stand for small parts of a shape; `merging` makes them fewer
//     ladder   for each shape, clouds, from coarse to fine
//     plan     how finely this view is cut, and with how large clouds
//     patches  a sample of the picture, which `spots` picks, for its error and its tone
//     weigher  the pixels of a tile: a cloud splatted under each piece that meets it
import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import { bitLength } from "../../exact/integers.ts";
import type { HitStyle } from "../../figure/layers/hits.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import type { Rect } from "../../geometry/rect.ts";
import { Shader } from "../../paint/shader.ts";
import { hitTints, type Tone, toneOf } from "../../paint/tone.ts";
import type { GameInView } from "../tree.ts";
import { Patches, PROBED_PIXELS } from "./patches.ts";
import { LIFT, LimitDescent, type LimitPiece, PieceList } from "./pieces.ts";
import { firstPlan, growClouds, isCrowded, type Plan, USUAL_TOLERANCE } from "./plan.ts";
import { systemOf } from "./system.ts";
import { TILE_PIXELS, tilesOf, VIEW_WEIGHT, Weigher } from "./weigher.ts";

/** Past this many splats for each pixel, a game gives a picture far sooner. A small picture counts as LEAST_PIXELS. */
const MOST_COST = 700;
const LEAST_PIXELS = 2 ** 19;
/** A limit whose error cannot be known has little over a game, and so gets less of that allowance. */
const LEAST_PIXELS_UNCHECKED = 2 ** 15;

/**
 * A plan is fine enough once it is this near, in total variation, to one of COMPARED_SHARE of its tolerance. Errors
 * fall at least as fast as the tolerance, and mostly with its cube, so its own is then at most 0.003.
 */
const MOST_DISTANCE = 0.0012;
const COMPARED_SHARE = 0.6;
/** A comparison that fails takes the tolerance down to this share, or further. */
const REFINEMENT = 0.75;
/** A comparison of this many splats is worth making for any picture. */
const CHEAP_PROBING = 2e7;
/** A costlier one may take this share of the picture's cost. Each thread makes it for itself, and may make several. */
const SHARE_FOR_PROBING = 1 / 20;

export class Limit {
  constructor(
    private readonly plan: Plan,
    private readonly patches: Patches,
    /** Whether it was found to be near a finer one. */
    readonly isChecked: boolean,
  ) {}

  get isEmpty(): boolean {
    return this.patches.gain === 0;
  }

  /** A figure's `weigh`. Where the measure in view is too small for a double, it is lifted by a power of LIFT. */
  weigh(rows: Rect, out: Float64Array, backend: Backend): void {
    if (this.isEmpty) return;
    const { gain } = this.patches;
    const weigher = new Weigher(this.plan, gain, backend);
    const unit = (gain > VIEW_WEIGHT * LIFT ? LIFT : 1) / gain;
    const inRows = new PieceList(this.plan.pieces.near(rows));
    for (const tile of tilesOf(rows)) {
      const pieces = inRows.near(tile);
      if (pieces.length === 0) continue;
      const weights = weigher.weigh(pieces, tile);
      for (let y = 0; y < tile.height; y++) {
        const to = (tile.top - rows.top + y) * rows.width + tile.left;
        for (let x = 0; x < tile.width; x++) out[to + x] += unit * weights[y * tile.width + x];
      }
    }
  }

  layer(style: HitStyle): RasterLayer {
    const { descent } = this.plan;
    const labelOf = ({ tag }: LimitPiece): number => (style.by === "label" && style.colours.length > 1 ? tag.label : 0);
    let tone: Tone | undefined;
    const draw = (area: Rect, pixels: Uint32Array, ground: Colour, backend: Backend): void => {
      pixels.fill(ground);
      if (this.isEmpty) return;
      tone ??= toneOf(style, this.patches.brightWeight(this.plan, backend));
      const weigher = new Weigher(this.plan, this.patches.gain, backend);
      const shader = new Shader({ ...area, pixels, backend }, descent.picture.height, style, tone, TILE_PIXELS);
      const inRows = new PieceList(this.plan.pieces.near(shader.rows));
      for (const tile of tilesOf(shader.rows)) {
        const pieces = inRows.near(tile);
        if (pieces.length === 0) continue;
        const stride = 4 * Math.ceil(tile.width / 4);
        const hitsOf = (label: number): Float32Array =>
          weigher.weigh(
            pieces.filter((piece) => labelOf(piece) === label),
            tile,
            stride,
          );
        shader.paint({ ...tile, width: stride }, [...new Set(pieces.map(labelOf))], hitsOf);
      }
      shader.finish();
    };
    return { type: "raster", draw, tints: hitTints(style), needsWholeRows: true, wantsTallBands: true };
  }
}

/**
 * The share of a tolerance to try after it has left this distance. Distances mostly fall with its cube, but far faster
 * where grains were nearly as wide as a pixel, so a longer step than to the compared plan may overshoot by much.
 */
const shareToReach = (distance: number): number =>
  distance * REFINEMENT * REFINEMENT * REFINEMENT <= MOST_DISTANCE ? REFINEMENT : COMPARED_SHARE;

/** Refines a plan until it is near a finer one. There is no limit if that takes too long. */
function refined(first: Plan, firstCost: number, patches: Patches, backend: Backend): Limit | undefined {
  const { system, picture } = first.descent;
  const pixels = picture.width * picture.height;
  let plan = first;
  for (let cost = firstCost; cost <= MOST_COST * Math.max(LEAST_PIXELS, pixels); cost = growClouds(plan)) {
    const finer = plan.finer(COMPARED_SHARE);
    // Only copies that lie hundreds deep make a comparison cost more than the picture, and their errors cancel.
    if (isCrowded(system) && (PROBED_PIXELS / pixels) * finer.estimateCost() > Math.max(cost, CHEAP_PROBING)) {
      if (cost > MOST_COST * Math.max(LEAST_PIXELS_UNCHECKED, pixels)) return undefined;
      if (plan.tolerance <= USUAL_TOLERANCE) return new Limit(plan, patches, false);
      plan = plan.finer(USUAL_TOLERANCE / plan.tolerance);
      continue;
    }
    const distance = patches.distance(plan, finer, Math.max(CHEAP_PROBING, SHARE_FOR_PROBING * cost), backend);
    if (distance === undefined) return undefined;
    if (distance <= MOST_DISTANCE) return new Limit(plan, patches, true);
    plan = plan.finer(shareToReach(distance));
  }
  return undefined;
}

/** There is none where it cannot be computed in reason. */
export function limitOf(seen: GameInView, backend: Backend): Limit | undefined {
  const { game, extent, projection, view } = seen;
  const system = systemOf(game, extent, projection, bitLength(view.scale.floor()));
  const descent = system && new LimitDescent(system, seen);
  const start = descent?.start();
  if (!descent || !start) return undefined;
  const plan = firstPlan(descent, start);
  const cost = growClouds(plan);
  const patches = new Patches(plan);
  if (patches.gain > 0) return refined(plan, cost, patches, backend);
  // A view that seems empty may hold only words that were left out.
  return system.isTruncated ? undefined : new Limit(plan, patches, true);
}
