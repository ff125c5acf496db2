import { checkpoint } from "../../interruption.ts";

/** A scan of this many points costs about what another level of the tree would. */
const LEAF_POINTS = 16;

/** Sorting this many points takes about a millisecond. */
const POINTS_TO_A_CHECKPOINT = 4096;

/**
 * A k-d tree of points of the plane, from which points can be removed. The points are held in slots. Node 1 has all the
 * slots, and nodes 2k and 2k + 1 have the halves of those of node k, parted across its longer side.
 */
export class PointTree {
  /** By slot. */
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  private readonly points: Int32Array;
  private readonly isRemoved: Uint8Array;
  /** By point. */
  private readonly slots: Int32Array;
  /** By node: the box of its points, and how many of them are left. */
  private readonly minX: Int32Array;
  private readonly maxX: Int32Array;
  private readonly minY: Int32Array;
  private readonly maxY: Int32Array;
  private readonly left: Int32Array;
  private nearestSlot = 0;
  private nearestSquare = 0;
  private seed = 1;

  constructor(
    xs: Int32Array,
    ys: Int32Array,
    private readonly count: number,
  ) {
    this.xs = xs.slice(0, count);
    this.ys = ys.slice(0, count);
    this.points = new Int32Array(count);
    for (let point = 0; point < count; point++) this.points[point] = point;
    this.isRemoved = new Uint8Array(count);
    const nodes = 4 * Math.ceil(count / LEAF_POINTS) + 2;
    this.minX = new Int32Array(nodes);
    this.maxX = new Int32Array(nodes);
    this.minY = new Int32Array(nodes);
    this.maxY = new Int32Array(nodes);
    this.left = new Int32Array(nodes);
    this.build(1, 0, count);
    this.slots = new Int32Array(count);
    for (let slot = 0; slot < count; slot++) this.slots[this.points[slot]] = slot;
  }

  private build(node: number, first: number, end: number): void {
    const { xs, ys, minX, maxX, minY, maxY } = this;
    minX[node] = maxX[node] = xs[first];
    minY[node] = maxY[node] = ys[first];
    for (let slot = first; slot < end; slot++) {
      if (xs[slot] < minX[node]) minX[node] = xs[slot];
      if (xs[slot] > maxX[node]) maxX[node] = xs[slot];
      if (ys[slot] < minY[node]) minY[node] = ys[slot];
      if (ys[slot] > maxY[node]) maxY[node] = ys[slot];
    }
    this.left[node] = end - first;
    if (end - first <= LEAF_POINTS) return;
    if (end - first >= POINTS_TO_A_CHECKPOINT) checkpoint();
    const middle = (first + end) >> 1;
    this.select(maxX[node] - minX[node] > maxY[node] - minY[node] ? xs : ys, middle, first, end - 1);
    this.build(2 * node, first, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** Hoare's quickselect: afterwards no key before the slot `middle` is greater than any from there on. */
  private select(keys: Int32Array, middle: number, first: number, last: number): void {
    while (first < last) {
      // Pictures are too regular for a pivot at a fixed place.
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
      const pivot = keys[first + ((this.seed >>> 4) % (last - first + 1))];
      let low = first;
      let high = last;
      while (low <= high) {
        while (keys[low] < pivot) low++;
        while (keys[high] > pivot) high--;
        if (low > high) break;
        swap(this.xs, low, high);
        swap(this.ys, low, high);
        swap(this.points, low++, high--);
      }
      if (high < middle) first = low;
      if (middle < low) last = high;
    }
  }

  remove(point: number): void {
    const slot = this.slots[point];
    this.isRemoved[slot] = 1;
    let first = 0;
    let end = this.count;
    for (let node = 1; ; ) {
      this.left[node]--;
      if (end - first <= LEAF_POINTS) return;
      const middle = (first + end) >> 1;
      node = slot < middle ? 2 * node : 2 * node + 1;
      if (slot < middle) end = middle;
      else first = middle;
    }
  }

  /** The nearest of the points that are left. There must be one. */
  nearest(x: number, y: number): number {
    this.nearestSquare = Infinity;
    this.search(1, 0, this.count, x, y);
    return this.points[this.nearestSlot];
  }

  /** The square of the distance to a node's box. An empty node is infinitely far. */
  private squareTo(node: number, x: number, y: number): number {
    if (this.left[node] === 0) return Infinity;
    const across = Math.max(0, this.minX[node] - x, x - this.maxX[node]);
    const down = Math.max(0, this.minY[node] - y, y - this.maxY[node]);
    return across * across + down * down;
  }

  private search(node: number, first: number, end: number, x: number, y: number): void {
    if (end - first <= LEAF_POINTS) {
      for (let slot = first; slot < end; slot++) {
        const across = this.xs[slot] - x;
        const down = this.ys[slot] - y;
        const square = across * across + down * down;
        if (square >= this.nearestSquare || this.isRemoved[slot]) continue;
        this.nearestSquare = square;
        this.nearestSlot = slot;
      }
      return;
    }
    const middle = (first + end) >> 1;
    const toLower = this.squareTo(2 * node, x, y);
    const toUpper = this.squareTo(2 * node + 1, x, y);
    // The nearer half goes first, since what it holds may rule the other out.
    if (toLower <= toUpper && toLower < this.nearestSquare) this.search(2 * node, first, middle, x, y);
    if (toUpper < this.nearestSquare) this.search(2 * node + 1, middle, end, x, y);
    if (toLower > toUpper && toLower < this.nearestSquare) this.search(2 * node, first, middle, x, y);
  }

  /** The points, removed or not, that lie between the ends of a segment and within `reach` of it, in order along it. */
  along(x0: number, y0: number, x1: number, y1: number, reach: number): number[] {
    const runX = x1 - x0;
    const runY = y1 - y0;
    const square = runX * runX + runY * runY;
    // Distances along the segment and aside from it are both worked out times its length.
    const slack = reach * Math.sqrt(square);
    const aside = (x: number, y: number): number => Math.abs(runX * (y - y0) - runY * (x - x0));
    const found: { point: number; ahead: number }[] = [];
    const visit = (node: number, first: number, end: number): void => {
      const { minX, maxX, minY, maxY } = this;
      if (minX[node] > Math.max(x0, x1) + reach || maxX[node] < Math.min(x0, x1) - reach) return;
      if (minY[node] > Math.max(y0, y1) + reach || maxY[node] < Math.min(y0, y1) - reach) return;
      const spread = Math.abs(runX) * (maxY[node] - minY[node]) + Math.abs(runY) * (maxX[node] - minX[node]);
      if (aside((minX[node] + maxX[node]) / 2, (minY[node] + maxY[node]) / 2) > spread / 2 + slack) return;
      if (end - first > LEAF_POINTS) {
        visit(2 * node, first, (first + end) >> 1);
        visit(2 * node + 1, (first + end) >> 1, end);
        return;
      }
      for (let slot = first; slot < end; slot++) {
        const ahead = runX * (this.xs[slot] - x0) + runY * (this.ys[slot] - y0);
        if (ahead > 0 && ahead < square && aside(this.xs[slot], this.ys[slot]) <= slack) {
          found.push({ point: this.points[slot], ahead });
        }
      }
    };
    visit(1, 0, this.count);
    return found.sort((first, second) => first.ahead - second.ahead).map(({ point }) => point);
  }
}

function swap(values: Int32Array, first: number, second: number): void {
  const held = values[first];
  values[first] = values[second];
  values[second] = held;
}
