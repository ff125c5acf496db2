import type { Backend } from "../backend/backend.ts";
import { InputError } from "../errors.ts";
import { intersect, type Rect, type Size, tiles } from "../geometry/rect.ts";
import { limits } from "../limits.ts";

export function requireHoldable({ width, height }: Size, field = "size", remedy = "Choose fewer."): void {
  if (width * height <= limits.heldPixels) return;
  throw new InputError(
    field,
    `${width}x${height} is more than the ${limits.heldPixels} that are held in memory at once. ${remedy}`,
  );
}

export type Counters = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** Above this many pixels, a game's blocks start with counters of one byte, and widen when one would overflow. */
const LARGE = 2 ** 24;

/** Counters of four bytes or more are chosen so that they cannot overflow. */
const greatestIn = ({ BYTES_PER_ELEMENT: bytes }: Counters): number => (bytes < 4 ? (1 << (8 * bytes)) - 1 : Infinity);

/** The counters that do not wrap below `most`. */
export const countersFor = (most: number): Uint32ArrayConstructor | Float64ArrayConstructor =>
  most < 2 ** 32 ? Uint32Array : Float64Array;

/** The side of a block, in pixels. */
export const BLOCK = 64;

/** Where a pixel's counter is in its block. */
const placeInBlock = (x: number, y: number): number => (y % BLOCK) * BLOCK + (x % BLOCK);

/** The parts of `area` that lie in one block each. */
function* partsOf(area: Rect): Generator<Rect> {
  const right = area.left % BLOCK;
  const down = area.top % BLOCK;
  const aligned = {
    left: area.left - right,
    top: area.top - down,
    width: area.width + right,
    height: area.height + down,
  };
  for (const block of tiles(aligned, BLOCK)) yield intersect(block, area);
}

/** Hits per pixel, kept apart by label so that colours can change afterwards. Blocks without a hit take no memory. */
export class HitCounts {
  readonly blocksAcross: number;
  /** For each block of BLOCK² pixels, by rows: its counters by label. */
  readonly blocks: (Map<number, Counters> | undefined)[];
  readonly Counters: Uint32ArrayConstructor | Float64ArrayConstructor;
  private readonly startsNarrow: boolean;

  /** `most` is the greatest count that a pixel could reach. */
  constructor(
    readonly width: number,
    readonly height: number,
    most: number,
  ) {
    this.blocksAcross = Math.ceil(width / BLOCK);
    this.blocks = new Array(this.blocksAcross * Math.ceil(height / BLOCK));
    this.Counters = countersFor(most);
    this.startsNarrow = width * height > LARGE;
  }

  private indexAt(x: number, y: number): number {
    return Math.floor(y / BLOCK) * this.blocksAcross + Math.floor(x / BLOCK);
  }

  /** The block that a pixel is in, if that has any hits. */
  blockAt(x: number, y: number): ReadonlyMap<number, Counters> | undefined {
    return this.blocks[this.indexAt(x, y)];
  }

  private newCounters(needed: number): Counters {
    if (this.startsNarrow && needed < 2 ** 8) return new Uint8Array(BLOCK * BLOCK);
    if (this.startsNarrow && needed < 2 ** 16) return new Uint16Array(BLOCK * BLOCK);
    return new this.Counters(BLOCK * BLOCK);
  }

  /** A label's counters in the block at a pixel, wide enough to hold `needed`. */
  private countersAt(x: number, y: number, label: number, needed: number): Counters {
    const index = this.indexAt(x, y);
    const block = this.blocks[index] ?? new Map<number, Counters>();
    const known = block.get(label);
    if (known && needed <= greatestIn(known)) return known;
    const counters = this.newCounters(needed);
    if (known) counters.set(known);
    this.blocks[index] = block.set(label, counters);
    return counters;
  }

  addHits(x: number, y: number, label: number, hits: number): void {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return;
    this.countersAt(x, y, label, Infinity)[placeInBlock(Math.floor(x), Math.floor(y))] += hits;
  }

  /** Adds the counters of `area`, which have a spare column. A `backend` makes that quicker. */
  addArea(area: Rect, label: number, hits: Uint32Array, backend?: Backend): void {
    if (backend && !this.startsNarrow && this.Counters === Uint32Array) {
      backend.scope(() => this.addByKernel(area, label, hits, backend));
      return;
    }
    const stride = area.width + 1;
    for (const part of partsOf(area)) {
      this.addWidening(part, label, hits.subarray((part.top - area.top) * stride + part.left - area.left), stride);
    }
  }

  /** Blocks lie outside the kernels' memory, but copying one there and back is quicker than a loop over it. */
  private addByKernel(area: Rect, label: number, hits: Uint32Array, backend: Backend): void {
    const { kernels } = backend;
    const stride = area.width + 1;
    const sums = backend.scratch(Uint32Array, BLOCK * BLOCK);
    const reachable = hits.buffer === sums.buffer ? hits : backend.copy(Uint32Array, hits);
    for (const { left, top, width, height } of partsOf(area)) {
      const added = reachable.subarray((top - area.top) * stride + left - area.left);
      if (!kernels.hasHits(added, stride, width, height)) continue;
      const counters = this.countersAt(left, top, label, 0);
      sums.set(counters);
      kernels.addCounters(added, stride, width, height, sums.subarray(placeInBlock(left, top)), BLOCK);
      counters.set(sums);
    }
  }

  /** Adds rows of `added`, `stride` apart, to a part of one block, whose counters are made and widened as needed. */
  private addWidening({ left, top, width, height }: Rect, label: number, added: Uint32Array, stride: number): void {
    let counters: Counters | undefined;
    for (let y = 0; y < height; y++) {
      const from = y * stride;
      const to = placeInBlock(left, top + y);
      let x = 0;
      while (x < width && added[from + x] === 0) x++;
      if (x === width) continue;
      counters ??= this.countersAt(left, top, label, 0);
      for (let greatest = greatestIn(counters); x < width; x++) {
        const sum: number = counters[to + x] + added[from + x];
        if (sum > greatest) {
          counters = this.countersAt(left, top, label, sum);
          greatest = greatestIn(counters);
        }
        counters[to + x] = sum;
      }
    }
  }

  /** Adds the hits of every label to a whole picture's worth of counters. */
  addTo(out: { [index: number]: number }): void {
    for (const { left, top, width, height } of partsOf({ left: 0, top: 0, width: this.width, height: this.height })) {
      for (const counters of this.blockAt(left, top)?.values() ?? []) {
        for (let y = 0; y < height; y++) {
          const to = (top + y) * this.width + left;
          for (let x = 0; x < width; x++) out[to + x] += counters[y * BLOCK + x];
        }
      }
    }
  }
}
