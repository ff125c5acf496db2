// The cells of a flower that cannot be found by encoding, since it has gaps or overlaps or does not expand.
// The descent finds the copies of a low iteration that meet a window, and that iteration's listing is stamped at each.
import type { Lattice } from "../../figure/layers/cells.ts";
import { affine } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { isWithinReach, Listing } from "../../numbers/listing.ts";
import type { Vector } from "../../numbers/matrix.ts";
import { numeralCount } from "../../numbers/places.ts";
import { NO_CELL, presence, type Reading } from "../../numbers/readings.ts";
import type { Digits } from "../../numbers/system.ts";
import { MULTIPLICITY, MULTIPLICITY_COLOURS, type Question } from "./colouring.ts";
import { Copies, type Copy, digitsOfPrefix, type Flower } from "./copies.ts";

/** A stamp of this many numerals is listed in a millisecond, and leaves the descent little to do. */
const STAMP_NUMERALS = 4096;

/** A copy in a window, with the column and row of its own cell 0. */
interface Imprint {
  copy: Copy;
  column: number;
  row: number;
}

export class StampedCells {
  private readonly stampLevel: number;
  /** By level. */
  private readonly listings: Listing[] = [];

  constructor(
    private readonly flower: Omit<Flower, "reading">,
    private readonly dimension: number,
  ) {
    const { places } = flower.tree;
    const fits = (level: number): boolean =>
      numeralCount(places.slice(0, level)) <= STAMP_NUMERALS && isWithinReach(places.slice(0, level), dimension);
    this.stampLevel = 0;
    while (this.stampLevel < places.length && fits(this.stampLevel + 1)) this.stampLevel++;
  }

  /** The first numeral of a cell in counting order, if it has one. */
  numeralAt(cell: Vector): Digits | undefined {
    for (const { copy, column, row } of this.imprints(presence, cell, { left: 0, top: 0, width: 1, height: 1 })) {
      const { level } = copy.shape;
      const listing = this.listingOf(level);
      const index = listing.find([-column, row].slice(0, this.dimension));
      if (index === undefined) continue;
      const low = listing.numeral(index);
      const high = digitsOfPrefix(copy.tag);
      return high.length === 0 ? low : [...low, ...Array(level - low.length).fill(0), ...high];
    }
    return undefined;
  }

  /** Rows count downward from y = 0. In one dimension they are all the same. */
  lattice(question: Question): Lattice {
    const reading = question === MULTIPLICITY ? presence : question;
    const lowValues: Int8Array[] = [];
    const lowValuesOf = (level: number): Int8Array => {
      lowValues[level] ??= listedValues(this.listingOf(level), reading);
      return lowValues[level];
    };
    const isLine = this.dimension === 1;

    return (x, y, width, height) => {
      const window = { left: 0, top: 0, width, height: isLine ? 1 : height };
      const imprints = this.imprints(reading, isLine ? [x] : [x, -y], window);
      return (first, count, out) => {
        const rows = isLine ? window : { left: 0, top: first, width, height: count };
        out.fill(NO_CELL, 0, width * rows.height);
        for (const imprint of imprints) {
          const { shape, tag } = imprint.copy;
          const { multiplicities } = this.listingOf(shape.level);
          const lows = reading.additive ? lowValuesOf(shape.level) : undefined;
          this.eachCellOf(imprint, rows, (index, at) => {
            if (question === MULTIPLICITY)
              out[at] = Math.min(MULTIPLICITY_COLOURS - 1, out[at] + tag.multiplicity * multiplicities[index]);
            else if (out[at] === NO_CELL) out[at] = tag.value + (lows ? lows[index] : 0);
          });
        }
        for (let row = rows.height; row < count; row++) out.copyWithin(row * width, 0, width);
      };
    };
  }

  /** Visits the cells of an imprint that are in some whole rows: their index in the listing, and in those rows. */
  private eachCellOf({ copy, column, row }: Imprint, rows: Rect, visit: (index: number, at: number) => void): void {
    const { dimension } = this;
    const listing = this.listingOf(copy.shape.level);
    const { cells, ranks } = listing;
    // The listing is sorted by y, so the cells of these rows are one run of it.
    const start = dimension === 1 ? 0 : listing.seek([-Infinity, row - rows.top - rows.height + 1]);
    const end = dimension === 1 ? ranks.length : listing.seek([-Infinity, row - rows.top + 1]);
    if (start < end) checkpoint();
    for (let index = start; index < end; index++) {
      const x = column + cells[index * dimension];
      const y = dimension === 1 ? 0 : row - cells[index * dimension + 1] - rows.top;
      if (x >= 0 && x < rows.width) visit(index, y * rows.width + x);
    }
  }

  /** In counting order, for a window whose top-left cell is `corner`. */
  private imprints(reading: Reading, corner: Vector, window: Rect): Imprint[] {
    const copies = new Copies({ ...this.flower, reading }, { anchor: corner, toPixels: affine({ xx: 1, yy: -1 }) });
    const stamps = copies.descend([copies.root], this.stampLevel, window);
    const imprints: Imprint[] = [];
    copies.eachWhole(stamps, window, (copy) => {
      // The descent places a copy to within a tiny share of a cell, so rounding makes it exact.
      const [column, row] = copies.originOf(copy).map(Math.round);
      imprints.push({ copy, column, row });
    });
    return imprints;
  }

  private listingOf(level: number): Listing {
    this.listings[level] ??= new Listing(this.flower.tree.places.slice(0, level), this.dimension);
    return this.listings[level];
  }
}

/** The answer for each cell of a listing. */
export function listedValues(listing: Listing, question: Question): Int8Array {
  return Int8Array.from(listing.multiplicities, (multiplicity, index) => {
    if (question === MULTIPLICITY) return Math.min(multiplicity, MULTIPLICITY_COLOURS) - 1;
    const digits = listing.numeral(index);
    return question.of(digits, digits.length, 0);
  });
}
