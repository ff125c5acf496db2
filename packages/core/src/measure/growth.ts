// How fast the paths of a graph multiply.
import { cyclicComponents, type Graph, subgraph } from "../graph.ts";

const SETTLED = 1e-14;
/** For all the questions about one graph together. */
const MOST_ROUNDS = 10_000;

/**
 * Spectral radii of a strongly connected graph, by the power method. A radius lies between the least and the greatest
 * factor by which a round multiplies an entry. Adding a multiple of the identity lets a periodic graph settle too.
 *
 * Each call goes on from the vector of the last. With `mark`, it stops once it knows on which side of that the radius is.
 */
export function radiiOf(graph: Graph): (weights?: Graph, mark?: number) => number {
  const entries = new Float64Array(graph.length).fill(1);
  const next = new Float64Array(graph.length);
  let rounds = 0;
  return (weights, mark = Number.NaN) => {
    for (;;) {
      let [least, most, before, after] = [Infinity, 0, 0, 0];
      for (let node = 0; node < graph.length; node++) {
        const targets = graph[node];
        let sum = 0;
        for (let edge = 0; edge < targets.length; edge++)
          sum += (weights ? weights[node][edge] : 1) * entries[targets[edge]];
        next[node] = sum;
        least = Math.min(least, sum / entries[node]);
        most = Math.max(most, sum / entries[node]);
        before += entries[node];
        after += sum;
      }
      if (most - least <= SETTLED * most || least > mark || most < mark || ++rounds > MOST_ROUNDS) return most;
      for (let node = 0; node < graph.length; node++)
        entries[node] = ((next[node] * before) / after + entries[node]) / 2;
    }
  };
}

export const spectralRadius = (graph: Graph): number => radiiOf(graph)();

/** The same for any graph. */
export const growthOf = (graph: Graph): number =>
  cyclicComponents(graph).reduce((most, nodes) => Math.max(most, spectralRadius(subgraph(graph, nodes))), 0);

/** The s from 0 to `most` at which a falling function is 1, by bisection. It errs upward. */
export function whereOne(falling: (s: number) => number, most: number): number {
  let [low, high] = [0, most];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (falling(middle) > 1) low = middle;
    else high = middle;
  }
  return high;
}
