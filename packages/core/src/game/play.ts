import type { Backend } from "../backend/backend.ts";
import type { Batch, Tables } from "../figure/batch.ts";
import { seededRandom } from "./game.ts";

/** Points to a kernel call: enough to hide the call, few enough to stay in the first cache. */
const RUN = 4096;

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

/** For each way to give the four chains a map, some entries of those maps, side by side. */
function quadsOf({ maps, slotCount }: Tables, entries: number[], backend: Backend): Float32Array {
  const size = 4 * entries.length;
  const quads = backend.scratch(Float32Array, size * slotCount ** 4);
  for (let start = 0, quad = 0; start < quads.length; start += size, quad++) {
    // The maps are the quad's digits in base `slotCount`.
    for (let lane = 0, rest = quad; lane < 4; lane++, rest = (rest / slotCount) | 0) {
      for (let entry = 0; entry < entries.length; entry++) {
        quads[start + 4 * entry + lane] = maps[16 * (rest % slotCount) + entries[entry]];
      }
    }
  }
  return quads;
}

/** A game without states, where one random word moves all four chains. */
function playInQuads({ batch, backend, counters, pieces, draw, addresses }: Player): void {
  const { slotCount, burnIn, keep = 0, quadSlots } = batch.tables;
  const { playFlat, playPolygon } = backend.kernels;
  const quads = quadsOf(batch.tables, quadSlots ? [0, 4, 12, 1, 5, 13] : [12, 13], backend);
  const [quadCount, slots] = [slotCount ** 4, quadSlots && backend.copy(Int32Array, quadSlots)];
  const chains = backend.scratch(Float32Array, 8).fill(0);
  const play = (piece: Float32Array, total: number, width: number, height: number): void => {
    for (let rest = total; rest > 0; rest -= 2 * RUN) {
      const count = Math.min(rest, 2 * RUN);
      const words = draw((count + 3) >> 2);
      if (slots) playFlat(chains, quads, slots, quadCount, words, count, piece, counters, width, height, addresses);
      else playPolygon(chains, quads, quadCount, keep, words, count, piece, counters, width, height, addresses);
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
    Array.from({ length: 32 }, () => random() * 2 ** 32),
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
    addresses: backend.scratch(Int32Array, 2 * RUN + 64),
  };
  if (batch.tables.keep === undefined && !batch.tables.quadSlots) playAffine(player);
  else playInQuads(player);
  return counters;
}
