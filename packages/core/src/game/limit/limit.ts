// The limit of a game: the attractor's own measure, which endless points would draw.
//
//     system   words that all shrink, and each shape's centre of mass
//     ladder   for each shape, clouds of weighted points, from coarse to fine
//     plan     how finely this view is cut, and with how large clouds
//     weigher  the pixels of a tile: a cloud splatted under each piece that meets it
import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { HitStyle } from "../../figure/layers/hits.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { meet, sideOf } from "../../geometry/box.ts";
import { intersect, type Rect, tiles } from "../../geometry/rect.ts";
import { Shader } from "../../paint/shader.ts";
import { BELOW_BRIGHT, hitTints, type Tone, toneOf } from "../../paint/tone.ts";
import { POINTS_TO_A_PIXEL } from "../style.ts";
import type { GameInView } from "../tree.ts";
import { LIFT, type LimitPiece, weightOf, windowOf } from "./pieces.ts";
import { type Plan, planLimit } from "./plan.ts";
import { type Sample, sampleLeaves } from "./survey.ts";
import { TILE, VIEW_WEIGHT, Weigher } from "./weigher.ts";

/** The tone is set from about this many patches of PATCH² pixels, each around a piece of half their side. */
const PATCHES = 160;
const PATCH = 8;

/** A pixel of a sample, which stands for `times` like it. */
interface SampledPixel {
  weight: number;
  times: number;
}

/** The weight that BELOW_BRIGHT of the sampled pixels do not pass. */
function brightOf(pixels: SampledPixel[]): number {
  let above = (1 - BELOW_BRIGHT) * pixels.reduce((sum, { times }) => sum + times, 0);
  for (const { weight, times } of pixels.toSorted((first, second) => second.weight - first.weight)) {
    above -= times;
    if (above <= 0) return weight;
  }
  return VIEW_WEIGHT;
}

export class Limit {
  /** Small pieces in view, picked by weight. */
  private readonly samples: Sample[];
  private readonly gain: number;

  constructor(private readonly plan: Plan) {
    const isLeaf = ({ box }: LimitPiece): boolean => sideOf(box) <= PATCH / 2;
    this.samples = sampleLeaves(plan.descent, plan.start.pieces, { isLeaf, importance: weightOf, size: PATCHES });
    const inView = this.samples.reduce((sum, { piece, times }) => sum + times * weightOf(piece), 0);
    this.gain = inView > 0 ? Math.min(Number.MAX_VALUE, VIEW_WEIGHT / inView) : 0;
  }

  get isEmpty(): boolean {
    return this.gain === 0;
  }

  /** A figure's `weigh`. Where the measure in view is too small for a double, it is lifted by a power of LIFT. */
  weigh(rows: Rect, out: Float64Array, backend: Backend): void {
    if (this.isEmpty) return;
    const weigher = new Weigher(this.plan, this.gain, backend);
    const unit = this.gain > VIEW_WEIGHT * LIFT ? LIFT / this.gain : 1 / this.gain;
    for (const tile of tiles(rows, TILE)) {
      const weights = weigher.weigh(this.plan.start.pieces, tile);
      for (let y = 0; y < tile.height; y++) {
        const to = (tile.top - rows.top + y) * rows.width + tile.left;
        for (let x = 0; x < tile.width; x++) out[to + x] += unit * weights[y * tile.width + x];
      }
    }
  }

  layer(style: HitStyle): RasterLayer {
    const { descent, start } = this.plan;
    const labelOf = ({ tag }: LimitPiece): number => (style.by === "label" && style.colours.length > 1 ? tag.label : 0);
    let tone: Tone | undefined;
    const draw = (area: Rect, pixels: Uint32Array, ground: Colour, backend: Backend): void => {
      pixels.fill(ground);
      if (this.isEmpty) return;
      const weigher = new Weigher(this.plan, this.gain, backend);
      tone ??= toneOf(style, this.brightWeight(weigher));
      const shader = new Shader({ ...area, pixels, backend }, descent.picture.height, style, tone, TILE * TILE);
      for (const tile of tiles(shader.rows, TILE)) {
        const window = windowOf(tile);
        const pieces = start.pieces.filter(({ box }) => meet(box, window));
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
    return { type: "raster", draw, tints: hitTints(style), wantsTallBands: true };
  }

  /**
   * The weight that is painted at full strength, for the whole picture. A patch is sampled with a chance in proportion
   * to its weight, so each of its pixels stands for the sample's weight over the patch's.
   */
  private brightWeight(weigher: Weigher): number {
    const { descent, start } = this.plan;
    const { picture } = descent;
    // A faint pixel counts as lit about as often as the usual game would hit it, so that the two have one tone.
    const surelyLit = VIEW_WEIGHT / (POINTS_TO_A_PIXEL * picture.width * picture.height);
    const pixels: SampledPixel[] = [];
    for (const { piece, times } of this.samples) {
      const { tx, ty } = descent.cloudMapOf(piece);
      const left = PATCH * Math.floor(Math.max(0, Math.min(picture.width - 1, tx)) / PATCH);
      const top = PATCH * Math.floor(Math.max(0, Math.min(picture.height - 1, ty)) / PATCH);
      const patch = intersect({ left, top, width: PATCH, height: PATCH }, picture);
      const weights = weigher.weigh(start.pieces, patch).subarray(0, patch.width * patch.height);
      const patches = (times * weightOf(piece) * this.gain) / weights.reduce((sum, weight) => sum + weight, 0);
      for (const weight of weights) {
        if (weight > 0) pixels.push({ weight, times: patches * Math.min(1, weight / surelyLit) });
      }
    }
    return brightOf(pixels);
  }
}

/** There is none where it cannot be computed in reason. */
export function limitOf(seen: GameInView): Limit | undefined {
  const plan = planLimit(seen);
  const limit = plan && new Limit(plan);
  // A view that seems empty may hold only words that were left out.
  return limit?.isEmpty && plan?.descent.system.isTruncated ? undefined : limit;
}
