import type { Backend } from "../backend/backend.ts";
import type { Batch } from "./batches.ts";
import { seededRandom } from "./game.ts";

/** Points to a kernel call: enough to hide the call, few enough to stay in the first cache. */
const RUN = 2048;

interface Player {
  batch: Batch;
  backend: Backend;
  counters: Uint32Array;
  /** The matrix of each piece, in a scratch array. */
  pieces: Float32Array[];
  /** Fresh random words. */
  draw(count: number): Int32Array;
  addresses: Int32Array;
}

function playPolygon({ batch, backend, counters, pieces, draw, addresses }: Player, keep: number): void {
  const { maps, slotCount, burnIn } = batch.tables;
  const quadCount = slotCount ** 4;
  const quads = backend.scratch(Float32Array, 8 * quadCount);
  for (let quad = 0; quad < quadCount; quad++) {
    for (let lane = 0, rest = quad; lane < 4; lane++, rest = (rest / slotCount) | 0) {
      quads[8 * quad + lane] = maps[16 * (rest % slotCount) + 12];
      quads[8 * quad + lane + 4] = maps[16 * (rest % slotCount) + 13];
    }
  }
  const chains = backend.scratch(Float32Array, 8).fill(0);
  const play = (piece: Float32Array, total: number, width: number, height: number): void => {
    for (let rest = total; rest > 0; rest -= 2 * RUN) {
      const count = Math.min(rest, 2 * RUN);
      backend.kernels.playPolygon(
        chains,
        quads,
        quadCount,
        keep,
        draw((count + 3) >> 2),
        count,
        piece,
        counters,
        width,
        height,
        addresses,
      );
    }
  };
  play(pieces[0], 4 * burnIn, 0, 0);
  counters[0] = 0;
  batch.counts.forEach((count, index) => {
    play(pieces[index], count, batch.area.width, batch.area.height);
  });
}

/** Each state has a queue of pieces, which take the points that the chains produce in that state. */
function playAffine({ batch, backend, counters, pieces, draw, addresses }: Player): void {
  const { tables, area } = batch;
  const stateCount = tables.slots.length / (4 * tables.slotCount);
  const [maps, slots] = [backend.copy(Float32Array, tables.maps), backend.copy(Int32Array, tables.slots)];
  const [chains, states] = [backend.scratch(Float32Array, 16).fill(0), backend.scratch(Int32Array, 4)];
  // The odd gap keeps the banks off the same cache sets. JS leaves z alone in a flat game, so it starts at 0.
  const firsts = Int32Array.from({ length: stateCount }, (_, state) => state * (RUN + 20));
  const [cursors, banks] = [
    backend.scratch(Int32Array, stateCount),
    backend.scratch(Float32Array, 4 * stateCount * (RUN + 20)).fill(0),
  ];
  const jump = (count: number): void => {
    cursors.set(firsts);
    backend.kernels.jumpAffine(
      chains,
      states,
      maps,
      Number(tables.solid),
      slots,
      tables.slotCount,
      draw(count),
      count,
      cursors,
      banks,
    );
  };
  const owed = [...batch.counts];
  const queues = Array.from(firsts, (): number[] => []);
  for (const [index, state] of batch.states.entries()) queues[state].push(index);

  // A chain cannot always get from one state to another, so when a run serves nobody it starts again where it is needed.
  for (let served = false, waiting = owed.length; waiting > 0; ) {
    if (!served) {
      states.fill(queues.findIndex((queue) => queue.length > 0));
      for (let rest = 4 * tables.burnIn; rest > 0; rest -= RUN) jump(Math.min(rest, RUN));
    }
    jump(RUN);
    served = false;
    for (let state = 0; state < stateCount; state++) {
      const queue = queues[state];
      for (let start = firsts[state]; start < cursors[state] && queue.length > 0; served = true) {
        const index = queue[queue.length - 1];
        const count = Math.min(owed[index], cursors[state] - start);
        backend.kernels.plotPoints(banks, start, count, pieces[index], counters, area.width, area.height, addresses);
        start += count;
        owed[index] -= count;
        if (owed[index] > 0) continue;
        queue.pop();
        waiting--;
      }
    }
  }
}

/** Plays a batch. The counters are a scratch array of the caller's scope, with a spare column and row. */
export function playBatch(batch: Batch, backend: Backend): Uint32Array {
  const counters = backend.scratch(Uint32Array, (batch.area.width + 1) * (batch.area.height + 1)).fill(0);
  const random = seededRandom(batch.seed);
  const generators = backend.copy(
    Int32Array,
    Array.from({ length: 16 }, () => random() * 2 ** 32),
  );
  const words = backend.scratch(Int32Array, RUN);
  const matrices = backend.copy(Float32Array, batch.matrices);
  const pieces = batch.counts.map((_, index) => matrices.subarray(8 * index, 8 * index + 8));
  const player: Player = {
    batch,
    backend,
    counters,
    pieces,
    draw(count) {
      backend.kernels.fillRandom(generators, words, count);
      return words;
    },
    addresses: backend.scratch(Int32Array, 2 * RUN),
  };
  if (batch.tables.keep === undefined) playAffine(player);
  else playPolygon(player, batch.tables.keep);
  return counters;
}
