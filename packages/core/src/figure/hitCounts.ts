import { InputError } from "../errors.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { limits } from "../limits.ts";

export function requireHoldable({ width, height }: Size, field = "size", remedy = "Choose fewer."): void {
  if (width * height <= limits.heldPixels) return;
  throw new InputError(
    field,
    `${width}x${height} is more than the ${limits.heldPixels} that are held in memory at once. ${remedy}`,
  );
}

type Counters = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** Above this many pixels, a game's blocks start with counters of one byte, and widen when one would overflow. */
const LARGE = 2 ** 24;

const greatestIn = ({ BYTES_PER_ELEMENT: bytes }: Counters): number => (bytes < 4 ? (1 << (8 * bytes)) - 1 : Infinity);

/** The counters that do not wrap below `most`. */
export const countersFor = (most: number): Uint32ArrayConstructor | Float64ArrayConstructor =>
  most < 2 ** 32 ? Uint32Array : Float64Array;

export const BLOCK = 64;

/** Hits per pixel, kept apart by label so that colours can change afterwards. Blocks without a hit take no memory. */
export class HitCounts {
  readonly blocksAcross: number;
  /** For each block of BLOCK² pixels, by rows: its counters by label. */
  readonly blocks: (Map<number, Counters> | undefined)[];
  readonly Counters: Uint32ArrayConstructor | Float64ArrayConstructor;

  /** `most` is the greatest count that a pixel could reach. */
  constructor(
    readonly width: number,
    readonly height: number,
    most: number,
  ) {
    this.blocksAcross = Math.ceil(width / BLOCK);
    this.blocks = new Array(this.blocksAcross * Math.ceil(height / BLOCK));
    this.Counters = countersFor(most);
  }

  /** A label's counters in the block at a pixel, wide enough to hold `needed`. */
  private countersAt(x: number, y: number, label: number, needed: number): Counters {
    const index = Math.floor(y / BLOCK) * this.blocksAcross + Math.floor(x / BLOCK);
    const block = this.blocks[index] ?? new Map<number, Counters>();
    const known = block.get(label);
    if (known && needed <= greatestIn(known)) return known;
    const isNarrow = this.width * this.height > LARGE && needed < 2 ** 16;
    const counters = new (isNarrow ? (needed < 2 ** 8 ? Uint8Array : Uint16Array) : this.Counters)(BLOCK * BLOCK);
    if (known) counters.set(known);
    this.blocks[index] = block.set(label, counters);
    return counters;
  }

  addHits(x: number, y: number, label: number, hits: number): void {
    if (x < 0 || x >= this.width || y < 0 || y >= this.height) return;
    this.countersAt(x, y, label, Infinity)[(Math.floor(y) % BLOCK) * BLOCK + (Math.floor(x) % BLOCK)] += hits;
  }

  /** Adds the counters of `area`, which have a spare column. */
  addArea(area: Rect, label: number, hits: Uint32Array): void {
    const [right, bottom] = [area.left + area.width, area.top + area.height];
    for (let top = area.top - (area.top % BLOCK); top < bottom; top += BLOCK) {
      for (let left = area.left - (area.left % BLOCK); left < right; left += BLOCK) {
        const [first, end] = [Math.max(left, area.left), Math.min(left + BLOCK, right)];
        let counters: Counters | undefined;
        for (let y = Math.max(top, area.top); y < Math.min(top + BLOCK, bottom); y++) {
          const from = (y - area.top) * (area.width + 1) - area.left;
          const to = (y - top) * BLOCK - left;
          let x = first;
          while (x < end && hits[from + x] === 0) x++;
          if (x === end) continue;
          counters ??= this.countersAt(left, top, label, 0);
          for (let greatest = greatestIn(counters); x < end; x++) {
            const sum: number = counters[to + x] + hits[from + x];
            if (sum > greatest) {
              counters = this.countersAt(left, top, label, sum);
              greatest = greatestIn(counters);
            }
            counters[to + x] = sum;
          }
        }
      }
    }
  }

  /** Adds the hits of every label to a whole picture's worth of counters. */
  addTo(out: { [index: number]: number }): void {
    this.blocks.forEach((block, index) => {
      const [left, top] = [(index % this.blocksAcross) * BLOCK, Math.floor(index / this.blocksAcross) * BLOCK];
      const [columns, rows] = [Math.min(BLOCK, this.width - left), Math.min(BLOCK, this.height - top)];
      for (const counters of block?.values() ?? []) {
        for (let y = 0; y < rows; y++) {
          for (let x = 0, to = (top + y) * this.width + left; x < columns; x++) out[to + x] += counters[y * BLOCK + x];
        }
      }
    });
  }
}
