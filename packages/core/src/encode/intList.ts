/** A list of 32-bit integers that grows. It takes half the memory of an array, and the collector need not scan it. */
export class IntList {
  /** The first `length` are in use. Growing replaces the array. */
  items = new Int32Array(16);
  length = 0;

  /** Returns the index of the new item. */
  push(value: number): number {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length] = value;
    return this.length++;
  }
}
