import { requireDrawableParts } from "../figure/parts.ts";

/** Ends that are this close, in pixels, are the same point. */
export const GRAIN = 1000;

/** Collects segments, and joins them into as few paths as there can be with no segment drawn twice. */
export class Trails {
  private readonly nodes = new Map<number, Map<number, number>>();
  /** For each node: x and y in grains, and its first link. */
  private readonly xs: number[] = [];
  private readonly ys: number[] = [];
  private readonly firstLink: number[] = [];
  /** Links 2k and 2k + 1 are the two directions of an edge. */
  private readonly targets: number[] = [];
  private readonly nextLink: number[] = [];

  private nodeAt(x: number, y: number): number {
    const [grainX, grainY] = [Math.round(x * GRAIN + 1e-3), Math.round(y * GRAIN + 1e-3)];
    const row = this.nodes.get(grainY) ?? new Map<number, number>();
    if (row.size === 0) this.nodes.set(grainY, row);
    const known = row.get(grainX);
    if (known !== undefined) return known;
    row.set(grainX, this.xs.length);
    this.xs.push(grainX);
    this.ys.push(grainY);
    return this.firstLink.push(-1) - 1;
  }

  private link(from: number, to: number): void {
    this.nextLink.push(this.firstLink[from], this.firstLink[to]);
    this.firstLink[to] = this.targets.push(to, from) - 1;
    this.firstLink[from] = this.targets.length - 2;
  }

  add(x0: number, y0: number, x1: number, y1: number): void {
    const [from, to] = [this.nodeAt(x0, y0), this.nodeAt(x1, y1)];
    for (let link = this.firstLink[from]; link >= 0; link = this.nextLink[link]) if (this.targets[link] === to) return;
    if (from !== to) this.link(from, to);
    requireDrawableParts(this.targets.length / 4);
  }

  /**
   * Paths as x, y, x, y, ... in grains; a lone point is a dot. Every node of odd degree must end a path. Joining those
   * to one extra node makes a graph that Hierholzer's method walks in one go, and cutting at that node leaves the paths.
   */
  *paths(): Generator<number[]> {
    const { firstLink, nextLink, targets } = this;
    const extra = firstLink.push(-1) - 1;
    for (let node = 0; node < extra; node++) {
      let degree = 0;
      for (let link = firstLink[node]; link >= 0; link = nextLink[link]) degree++;
      if (degree === 0) yield [this.xs[node], this.ys[node]];
      if (degree % 2) this.link(extra, node);
    }
    const isWalked = new Uint8Array(targets.length / 2);
    for (let turn = 0; turn <= extra; turn++) {
      let path: number[] = [];
      for (const stack = [(extra + turn) % (extra + 1)]; stack.length > 0; ) {
        const node = stack[stack.length - 1];
        while (firstLink[node] >= 0 && isWalked[firstLink[node] >> 1]) firstLink[node] = nextLink[firstLink[node]];
        if (firstLink[node] >= 0) {
          isWalked[firstLink[node] >> 1] = 1;
          stack.push(targets[firstLink[node]]);
          continue;
        }
        stack.pop();
        if (node !== extra) extend(path, this.xs[node], this.ys[node]);
        if (node !== extra && stack.length > 0) continue;
        if (path.length > 2) yield path;
        path = [];
      }
    }
  }
}

/** Appends a point, in place of the last one if that lay straight on the way. */
function extend(path: number[], x: number, y: number): void {
  const end = path.length;
  if (end >= 4) {
    const [oldX, oldY, newX, newY] = [
      path[end - 2] - path[end - 4],
      path[end - 1] - path[end - 3],
      x - path[end - 2],
      y - path[end - 1],
    ];
    if (oldX * newY === oldY * newX && oldX * newX + oldY * newY > 0) path.length -= 2;
  }
  path.push(x, y);
}
