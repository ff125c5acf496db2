// Directed graphs, as the list of the nodes that each node leads to. A node is there once for each edge.

export type Graph = readonly (readonly number[])[];

function reversed(graph: Graph): number[][] {
  const sources = graph.map((): number[] => []);
  for (const [node, targets] of graph.entries()) for (const target of targets) sources[target].push(node);
  return sources;
}

/** The edges among some nodes, which are numbered anew in their order. */
export function subgraph(graph: Graph, nodes: readonly number[]): number[][] {
  const places = new Map(nodes.map((node, place) => [node, place]));
  return nodes.map((node) => graph[node].flatMap((target) => places.get(target) ?? []));
}

/** The nodes from which a path goes on for ever. They are what is left when dead ends are cut off, again and again. */
export function endlessNodes(graph: Graph): number[] {
  const sources = reversed(graph);
  const ways = graph.map((targets) => targets.length);
  const dead = [...ways.keys()].filter((node) => ways[node] === 0);
  for (const node of dead) for (const source of sources[node]) if (--ways[source] === 0) dead.push(source);
  return [...ways.keys()].filter((node) => ways[node] > 0);
}

/** The unseen nodes that `start` leads to, each after all that it leads to. */
function finishedFrom(graph: Graph, start: number, seen: Uint8Array): number[] {
  const finished: number[] = [];
  const path = seen[start] ? [] : [{ node: start, tried: 0 }];
  seen[start] = 1;
  while (path.length > 0) {
    const last = path[path.length - 1];
    const next = graph[last.node][last.tried++];
    if (next === undefined) {
      finished.push(last.node);
      path.pop();
    } else if (!seen[next]) {
      seen[next] = 1;
      path.push({ node: next, tried: 0 });
    }
  }
  return finished;
}

/** The strongly connected components that hold a cycle, by Kosaraju's two searches. */
export function cyclicComponents(graph: Graph): number[][] {
  const seen = new Uint8Array(graph.length);
  const order = graph.flatMap((_, node) => finishedFrom(graph, node, seen));
  const sources = reversed(graph);
  seen.fill(0);
  return order
    .reverse()
    .map((node) => finishedFrom(sources, node, seen))
    .filter(([first, second]) => second !== undefined || graph[first]?.includes(first));
}
