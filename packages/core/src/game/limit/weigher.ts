// Weighs the pixels of a tile: descends to the pieces that a cloud will do for, and splats that cloud under each.
//
// A pixel gets its shares in the order of the descent, which no window changes, and each share is worked out from its
// piece's own corner. So a pixel's weight does not depend on the tile that it is asked for in.
import type { Backend } from "../../backend/backend.ts";
import { type Rect, tiles } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import type { Cloud } from "./cloud.ts";
import { NODE_FLOATS, type PackedCloud, PIECE_FLOATS, packCloud, packPiece } from "./packing.ts";
import { catchmentOf, type LimitPiece, weightOf, windowOf } from "./pieces.ts";
import { costOf, type Plan } from "./plan.ts";

/** The largest tile. It is as wide as the kernel allows, and its cells stay in the second-level cache. */
const TILE_WIDTH = 128;
const TILE_HEIGHT = 160;
export const TILE_PIXELS = TILE_WIDTH * TILE_HEIGHT;

/** Cuts an area into tiles of about one height, since a sliver would have all of a tile's costs for few pixels. */
export function tilesOf(area: Rect): Iterable<Rect> {
  return tiles(area, TILE_WIDTH, Math.ceil(area.height / Math.ceil(area.height / TILE_HEIGHT)));
}

/** Weights are scaled so that the view has about this much, which leaves room in single precision on either side. */
export const VIEW_WEIGHT = 2 ** 60;
/** A lighter piece cannot show, and its shares would be subnormal, which is slow. */
const LEAST_WEIGHT = 2 ** -60;
/** A piece that is heavier lies nearly all outside the view. Its weight is cut to this, so that sums stay finite. */
const MOST_WEIGHT = 2 ** 110;

const packedClouds = new WeakMap<Cloud, PackedCloud>();

/** Its arrays are scratch memory of the caller's scope, which must not have ended, nor have another open within it. */
export class Weigher {
  /** How many pieces it has splatted, and about what they cost, as a plan counts it. */
  pieceCount = 0;
  cost = 0;
  private readonly cells: Float32Array;
  private readonly weights: Float32Array;
  private readonly piece: Float32Array;
  /** The clouds that have been copied to where the kernels can reach them. */
  private readonly loaded = new Map<Cloud, PackedCloud>();

  /** `gain` scales the weights of the plan's pieces to about VIEW_WEIGHT in all. */
  constructor(
    private readonly plan: Plan,
    private readonly gain: number,
    private readonly backend: Backend,
  ) {
    this.cells = backend.scratch(Float32Array, 4 * (TILE_WIDTH + 3) * (TILE_HEIGHT + 5)).fill(0);
    this.weights = backend.scratch(Float32Array, TILE_PIXELS);
    this.piece = backend.scratch(Float32Array, PIECE_FLOATS);
  }

  /**
   * The weights that the pieces under `starts` give to the pixels of a tile, in rows `stride` apart that are filled out
   * with 0. The array is used again for the next tile.
   */
  weigh(starts: LimitPiece[], tile: Rect, stride = tile.width): Float32Array {
    const { plan, cells, weights } = this;
    const window = catchmentOf(tile);
    for (const start of starts) {
      plan.descent.walk(start, window, (piece) => {
        const weight = weightOf(piece) * this.gain;
        if (weight < LEAST_WEIGHT) return "done";
        const rung = plan.rungOf(piece);
        if (rung < 0) return "open";
        this.splat(piece, plan.ladder.clouds[rung][piece.shape], Math.min(weight, MOST_WEIGHT), tile);
        return "done";
      });
    }
    this.backend.kernels.gatherCells(cells, tile.width, tile.height, weights, stride);
    return weights;
  }

  private splat(piece: LimitPiece, cloud: Cloud, weight: number, tile: Rect): void {
    checkpoint();
    this.pieceCount++;
    this.cost += costOf(piece, cloud, windowOf(tile));
    const { nodes, grains } = this.loaded.get(cloud) ?? this.load(cloud);
    packPiece(this.plan.descent.cloudMapOf(piece), weight, tile, this.piece);
    this.backend.kernels.splatCloud(
      this.piece,
      nodes,
      nodes.length / NODE_FLOATS,
      grains,
      this.cells,
      tile.width,
      tile.height,
    );
  }

  private load(cloud: Cloud): PackedCloud {
    const packed = packedClouds.get(cloud) ?? packCloud(cloud);
    packedClouds.set(cloud, packed);
    const { backend } = this;
    const loaded = {
      grains: backend.copy(Float32Array, packed.grains),
      nodes: backend.copy(Float32Array, packed.nodes),
    };
    this.loaded.set(cloud, loaded);
    return loaded;
  }
}
