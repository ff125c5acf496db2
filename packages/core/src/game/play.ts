// Plays one batch: makes points of each piece's state, sends them through the piece, and counts them by pixel.

import type { Backend } from "../backend/backend.ts";
import { seededRandom } from "../exact/hash.ts";
import { type Batch, MATRIX_LENGTH } from "../figure/batch.ts";
import type { Size } from "../geometry/rect.ts";
import { CHAINS } from "./quads.ts";

/** Points to a kernel call: enough to hide the call, few enough for their addresses to stay in the caches. */
const RUN = 8192;
/** The kernels count a hit this many places of their list after they find it. */
const LAG = 64;
/** `playAffine` makes this many quads before it plots them. */
const CHUNK = 128;
/** Eight generators of four words each. */
const GENERATOR_WORDS = 32;

/** The points that each state keeps, if there are several, in quads. It is a power of two. */
const POOL_QUADS = 256;
/** A pool is made anew once its points have been used this many times. Each use adds about 1% to the variance of a pixel. */
const MOST_USES = 6;

/** With an area of no width, a kernel moves its chains and plots nothing. */
const NOWHERE: Size = { width: 0, height: 0 };

class Player {
  /** They have a spare column and row, which take the points that miss. */
  readonly counters: Uint32Array;
  private readonly states: { rows: Float32Array; rowCount: number; slots: Int32Array }[];
  private readonly matrices: Float32Array;
  private readonly generators: Int32Array;
  private readonly words: Int32Array;
  private readonly addresses: Int32Array;
  private readonly chunk: Float32Array;
  private readonly poolQuads: number;
  /** The latest points of each state. They all start at the mean. */
  private readonly pools: Float32Array;
  private nextQuad = 0;
  /** For each pool, how often its points have been used so far, on average. */
  private readonly uses: Float64Array;

  constructor(
    private readonly batch: Batch,
    private readonly backend: Backend,
  ) {
    const { area, tables } = batch;
    const random = seededRandom(batch.seed);
    this.counters = backend.scratch(Uint32Array, (area.width + 1) * (area.height + 1)).fill(0);
    this.states = tables.states.map(({ rows, rowCount, slots }) => ({
      rows: backend.copy(Float32Array, rows),
      rowCount,
      slots: backend.copy(Int32Array, slots),
    }));
    this.matrices = backend.copy(Float32Array, batch.matrices);
    this.generators = backend.scratch(Int32Array, GENERATOR_WORDS);
    for (let at = 0; at < GENERATOR_WORDS; at++) this.generators[at] = random() * 2 ** 32;
    this.words = backend.scratch(Int32Array, RUN / CHAINS);
    this.addresses = backend.scratch(Int32Array, RUN + LAG);
    this.poolQuads = this.states.length > 1 ? POOL_QUADS : 1;
    this.uses = new Float64Array(this.states.length);
    const axes = tables.solid ? 3 : 2;
    this.chunk = backend.scratch(Float32Array, CHUNK * axes * CHAINS);
    this.pools = backend.scratch(Float32Array, this.states.length * this.poolQuads * axes * CHAINS).fill(0);
  }

  /** Plays unseen until every point has forgotten its start. */
  burnIn(): void {
    const { burnIn } = this.batch.tables;
    if (this.states.length > 1) {
      for (let round = 0; round < burnIn; round++) for (const state of this.states.keys()) this.refresh(state);
      return;
    }
    for (let rest = burnIn * CHAINS; rest > 0; rest -= RUN) this.run(0, Math.min(rest, RUN), this.matrices, NOWHERE);
  }

  /** Plays the points of the batch's piece at `index`. */
  plot(index: number): void {
    const { counts, states, area } = this.batch;
    const state = states[index];
    const matrix = this.matrices.subarray(MATRIX_LENGTH * index, MATRIX_LENGTH * (index + 1));
    for (let rest = counts[index]; rest > 0; rest -= RUN) {
      const count = Math.min(rest, RUN);
      this.run(state, count, matrix, area);
      this.refreshOthers(state, count);
    }
  }

  /** After `count` points of a state. Its own pool is refreshed by the playing, and each other as it is used up. */
  private refreshOthers(state: number, count: number): void {
    const { uses } = this;
    const { drawsOn } = this.batch.tables.states[state];
    for (let other = 0; other < uses.length; other++) {
      if (other === state) continue;
      uses[other] += (count * drawsOn[other]) / (CHAINS * this.poolQuads);
      if (uses[other] < MOST_USES) continue;
      uses[other] -= MOST_USES;
      this.refresh(other);
    }
  }

  private refresh(state: number): void {
    this.run(state, CHAINS * this.poolQuads, this.matrices, NOWHERE);
  }

  /** Makes `count` points of a state, at most RUN, and plots them through `matrix`. */
  private run(state: number, count: number, matrix: Float32Array, { width, height }: Size): void {
    const { pools, poolQuads, words, counters, addresses } = this;
    const { fillRandom, playAffine, playPolygon } = this.backend.kernels;
    const { keep, solid } = this.batch.tables;
    const { rows, rowCount, slots } = this.states[state];
    const quadCount = Math.ceil(count / CHAINS);
    fillRandom(this.generators, words, quadCount);
    // Only a polygon game has `keep`, the one scale of all its maps.
    if (keep !== undefined) {
      playPolygon(pools, rows, rowCount, keep, words, count, matrix, counters, width, height, addresses);
      return;
    }
    playAffine(
      pools,
      poolQuads,
      state,
      this.nextQuad,
      Number(solid),
      rows,
      slots,
      rowCount,
      words,
      count,
      matrix,
      counters,
      width,
      height,
      addresses,
      this.chunk,
    );
    this.nextQuad = (this.nextQuad + quadCount) % poolQuads;
  }
}

/** Plays a batch. The counters are a scratch array of the caller's scope, with a spare column and row. */
export function playBatch(batch: Batch, backend: Backend): Uint32Array {
  const player = new Player(batch, backend);
  player.burnIn();
  for (const index of batch.counts.keys()) player.plot(index);
  return player.counters;
}
