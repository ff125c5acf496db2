// How fast the paths of a graph multiply.
import { cyclicComponents, type Graph, subgraph } from "../graph.ts";

const SETTLED = 1e-14;
const MOST_ROUNDS = 5000;

/**
 * The spectral radius of a strongly connected graph, by the power method. It lies between the least and the greatest
 * factor by which a round multiplies an entry. Adding a multiple of the identity lets a periodic graph settle too.
 */
export function spectralRadius(graph: Graph, weights?: Graph): number {
  let entries = graph.map(() => 1);
  let most = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = graph.map((targets, node) =>
      targets.reduce((sum, target, edge) => sum + (weights?.[node][edge] ?? 1) * entries[target], 0),
    );
    const factors = next.map((entry, node) => entry / entries[node]);
    most = factors.reduce((first, second) => Math.max(first, second));
    if (factors.every((factor) => most - factor <= SETTLED * most)) break;
    const mean = next.reduce((sum, entry) => sum + entry) / entries.reduce((sum, entry) => sum + entry);
    entries = next.map((entry, node) => (entry / mean + entries[node]) / 2);
  }
  return most;
}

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
