import { requireDrawableParts } from "../../figure/parts.ts";
import { IntList } from "../intList.ts";
import { checkpointAt } from "../pace.ts";
import { ABSENT, PointIndex } from "../pointIndex.ts";
import { Paths } from "./paths.ts";

const NO_LINK = -1;

/** Collects segments, and joins them into as few paths as there can be with no segment drawn twice. */
export class Trails {
  private readonly nodes = new PointIndex(2);
  /** For each node, the head of the list of the links that leave it. */
  private readonly firstLink = new IntList();
  /** For each link. Links 2k and 2k + 1 are the two directions of an edge. */
  private readonly targets = new IntList();
  private readonly nextLink = new IntList();
  private turns = 0;

  private nodeAt(x: number, y: number): number {
    const node = this.nodes.add(x, y);
    if (node === this.firstLink.length) this.firstLink.push(NO_LINK);
    return node;
  }

  private link(from: number, to: number): void {
    this.nextLink.push(this.firstLink.items[from]);
    this.firstLink.items[from] = this.targets.push(to);
    this.nextLink.push(this.firstLink.items[to]);
    this.firstLink.items[to] = this.targets.push(from);
  }

  /** An edge is in the lists of both its ends, so the search stops with the shorter. */
  private areLinked(from: number, to: number): boolean {
    const targets = this.targets.items;
    let outward = this.firstLink.items[from];
    let back = this.firstLink.items[to];
    while (outward !== NO_LINK && back !== NO_LINK) {
      if (targets[outward] === to || targets[back] === from) return true;
      outward = this.nextLink.items[outward];
      back = this.nextLink.items[back];
    }
    return false;
  }

  has(x0: number, y0: number, x1: number, y1: number): boolean {
    const from = this.nodes.find(x0, y0);
    const to = this.nodes.find(x1, y1);
    return from !== ABSENT && to !== ABSENT && this.areLinked(from, to);
  }

  /** Takes a segment in grains, or a dot, and says whether it is new. */
  add(x0: number, y0: number, x1: number, y1: number): boolean {
    checkpointAt(this.turns++);
    const known = this.nodes.count;
    const from = this.nodeAt(x0, y0);
    const to = this.nodeAt(x1, y1);
    if (from === to) return from === known;
    if (this.areLinked(from, to)) return false;
    this.link(from, to);
    // A cell may have two edges of its own.
    requireDrawableParts(this.targets.length / 4);
    return true;
  }

  /**
   * Every node of odd degree must end a path. Joining those to one extra node makes a graph that Hierholzer's method
   * walks in one go, and cutting the walk at that node leaves the paths. It uses the segments up.
   */
  paths(): Paths {
    const paths = new Paths();
    const extra = this.firstLink.push(NO_LINK);
    for (let node = 0; node < extra; node++) {
      checkpointAt(node);
      let degree = 0;
      for (let link = this.firstLink.items[node]; link !== NO_LINK; link = this.nextLink.items[link]) degree++;
      if (degree % 2) this.link(extra, node);
      if (degree > 0) continue;
      paths.lineTo(this.nodes.xs.items[node], this.nodes.ys.items[node]);
      paths.end();
    }
    const isWalked = new Uint8Array(this.targets.length / 2);
    const stack = new IntList();
    this.walk(extra, isWalked, stack, paths);
    // What is left has only even degrees, and makes closed paths.
    for (let node = 0; node < extra; node++) this.walk(node, isWalked, stack, paths);
    return paths;
  }

  /** Follows unused edges until stuck, then backs up. The nodes, in the order in which they are left for good, are a circuit. */
  private walk(start: number, isWalked: Uint8Array, stack: IntList, paths: Paths): void {
    const firstLink = this.firstLink.items;
    const extra = this.nodes.count;
    stack.push(start);
    while (stack.length > 0) {
      checkpointAt(this.turns++);
      const node = stack.items[stack.length - 1];
      let link = firstLink[node];
      while (link !== NO_LINK && isWalked[link >> 1]) link = this.nextLink.items[link];
      firstLink[node] = link;
      if (link !== NO_LINK) {
        isWalked[link >> 1] = 1;
        stack.push(this.targets.items[link]);
        continue;
      }
      stack.length--;
      if (node !== extra) paths.lineTo(this.nodes.xs.items[node], this.nodes.ys.items[node]);
      if (node === extra || stack.length === 0) paths.end(2);
    }
  }
}
