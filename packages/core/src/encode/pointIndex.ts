import { IntList } from "./intList.ts";
import { checkpointAt } from "./pace.ts";

export const ABSENT = -1;

/** Numbers distinct points with whole coordinates from 0 up, in a hash table with linear probing. */
export class PointIndex {
  /** By number. A set of the plane keeps no z. */
  readonly xs = new IntList();
  readonly ys = new IntList();
  readonly zs = new IntList();
  private slots = new Int32Array(64).fill(ABSENT);

  constructor(private readonly dimension: 2 | 3) {}

  get count(): number {
    return this.xs.length;
  }

  /** The slot that holds the point, or the empty one where it would go. */
  private slotOf(x: number, y: number, z: number): number {
    const { slots } = this;
    let hash = Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca77) + Math.imul(z, 0xc2b2ae3d);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const point = slots[slot];
      if (point === ABSENT) return slot;
      const isAbove = this.xs.items[point] === x && this.ys.items[point] === y;
      if (isAbove && (this.dimension === 2 || this.zs.items[point] === z)) return slot;
    }
  }

  /** The point's number, or ABSENT. */
  find(x: number, y: number, z = 0): number {
    return this.slots[this.slotOf(x, y, z)];
  }

  /** The point's number, which is `count` if it is new. */
  add(x: number, y: number, z = 0): number {
    const slot = this.slotOf(x, y, z);
    if (this.slots[slot] !== ABSENT) return this.slots[slot];
    const point = this.xs.push(x);
    this.ys.push(y);
    if (this.dimension === 3) this.zs.push(z);
    this.slots[slot] = point;
    if (2 * this.count > this.slots.length) this.grow();
    return point;
  }

  private grow(): void {
    this.slots = new Int32Array(2 * this.slots.length).fill(ABSENT);
    for (let point = 0; point < this.count; point++) {
      checkpointAt(point);
      const z = this.dimension === 3 ? this.zs.items[point] : 0;
      this.slots[this.slotOf(this.xs.items[point], this.ys.items[point], z)] = point;
    }
  }
}
