// The way down a grammar to one bit passes whole stretches on its left, and those add up to all that is before the bit.
// To shorten the way, a stretch is cut at once into a row of about a hundred pieces, each with the sums before it.
import { bitLength } from "../exact/integers.ts";
import { type Stretch, SUMS_FIELDS, Sums } from "./sums.ts";

/** A stretch is too slight to be worth opening if its reach or its width is below this. */
export interface Slight {
  reach: number;
  width: number;
}

/** A way takes this many binary digits of its index at a step. */
const DIGITS_TO_A_STEP = 6;

/** A cut stretch is also divided into this many equal buckets, so most lie within one piece. */
const BUCKETS = 256;

/** A pair of doubles has 106 bits. After the twenty or so steps that they last, a place is right to this share of the whole. */
const PAIR_ERROR = 2 ** -96;

// Ways pass through the pieces at random, so all that a step reads of one lies side by side in a table:
/** The bits before it in its cut, as the nearest double and what that leaves over. */
const START = 0;
const REMAINDER = 1;
/** Its own bits, rounded. */
const LENGTH = 2;
/** Where the buckets of its own cut start, or one of the two values below. */
const CUT = 3;
/** The sums of the bits before it in its cut. */
const SUMS = 4;
const PIECE_FIELDS = SUMS + SUMS_FIELDS;

const NOT_CUT_YET = -1;
const ENDS_THE_WAY = -2;

/** The first piece is the whole. */
const WHOLE = 0;

/** What a whole number loses by being rounded to a double. */
const remainderOf = (exact: bigint, rounded: number): number =>
  rounded <= Number.MAX_SAFE_INTEGER ? 0 : Number(exact - BigInt(rounded));

const bucketOf = (index: number, length: number): number =>
  Math.max(0, Math.min(BUCKETS - 1, ((index / length) * BUCKETS) | 0));

/**
 * A stretch as a row of those no longer than the next lower power of 2^DIGITS_TO_A_STEP. As all stretches use the same
 * powers, only the few that lie just below one are ever cut.
 */
function piecesOf(whole: Stretch): Stretch[] {
  const steps = Math.floor((bitLength(whole.length - 1n) - 1) / DIGITS_TO_A_STEP);
  const longest = 1n << BigInt(steps * DIGITS_TO_A_STEP);
  const pieces: Stretch[] = [];
  const waiting = [whole];
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    if (stretch.length <= longest) pieces.push(stretch);
    else for (let part = stretch.parts.length - 1; part >= 0; part--) waiting.push(stretch.parts[part]);
  }
  return pieces;
}

/** The same array, or a longer copy if it has fewer than `length` elements. */
function withRoom<Table extends Float64Array | Int32Array>(
  table: Table,
  length: number,
  Type: new (length: number) => Table,
): Table {
  if (length <= table.length) return table;
  const longer = new Type(2 * length);
  longer.set(table);
  return longer;
}

/** The ways down one stretch. Each ends at a single bit, or at a slight stretch. Stretches are cut when first entered. */
export class Ways {
  /** By piece. */
  private readonly stretches: Stretch[] = [];
  private readonly exactStarts: bigint[] = [];
  private table = new Float64Array(0);
  /** For each cut, the last piece that starts before each bucket or else its first, and then its last piece. */
  private buckets = new Int32Array(0);
  private readonly cuts = new Map<Stretch, number>();

  constructor(
    whole: Stretch,
    private readonly slight: Slight,
  ) {
    this.addPieces([whole]);
  }

  /** Sets `sums` to `initial` followed by all that the way to a bit passes, and gives the stretch where it ends. */
  down(index: bigint, initial: Sums, sums: Sums): Stretch {
    return this.quickly(index, sums.set(initial)) ?? this.exactly(index, sums.set(initial));
  }

  /** Adds to `sums` what the way passes, with one long subtraction at each step. */
  exactly(index: bigint, sums: Sums): Stretch {
    let piece = WHOLE;
    for (let rest = index; !this.endsTheWay(piece); rest -= this.exactStarts[piece]) {
      piece = this.pieceWithin(piece, Number(rest));
      // Rounding keeps order, so doubles can only overshoot, and seldom do.
      while (this.exactStarts[piece] > rest) piece--;
      sums.appendPacked(this.table, piece * PIECE_FIELDS + SUMS);
    }
    return this.stretches[piece];
  }

  /**
   * The same way without long numbers: the place of the bit's middle is kept as the sum of two doubles. Pieces nest, so if
   * that place ends clearly inside the last stretch, every step was right. If not, nothing is returned and `sums` is spoilt.
   */
  private quickly(index: bigint, sums: Sums): Stretch | undefined {
    const doubt = PAIR_ERROR * this.lengthOf(WHOLE);
    let high = Number(index);
    let low = remainderOf(index, high) + 0.5;
    let piece = WHOLE;
    while (!this.endsTheWay(piece)) {
      if (this.lengthOf(piece) < doubt) return undefined;
      piece = this.pieceWithin(piece, high + low);
      const { table } = this;
      const at = piece * PIECE_FIELDS;
      // Dekker's sum: what rounding takes from the difference is found exactly, and goes to the low part.
      const difference = high - table[at + START];
      const small = high - difference - table[at + START] + (low - table[at + REMAINDER]);
      high = difference + small;
      low = small - (high - difference);
      sums.appendPacked(table, at + SUMS);
    }
    const offset = high + low;
    return offset > doubt && offset < this.lengthOf(piece) - doubt ? this.stretches[piece] : undefined;
  }

  private lengthOf(piece: number): number {
    return this.table[piece * PIECE_FIELDS + LENGTH];
  }

  private endsTheWay(piece: number): boolean {
    return this.table[piece * PIECE_FIELDS + CUT] === ENDS_THE_WAY;
  }

  /** Of the pieces of `outer`, the last whose rounded start is at most `index`, or else the first: a bisection in one bucket. */
  private pieceWithin(outer: number, index: number): number {
    if (this.table[outer * PIECE_FIELDS + CUT] === NOT_CUT_YET) this.open(outer);
    const { table, buckets } = this;
    const bucket = (table[outer * PIECE_FIELDS + CUT] | 0) + bucketOf(index, this.lengthOf(outer));
    let low = buckets[bucket];
    let high = buckets[bucket + 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (table[middle * PIECE_FIELDS + START] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private open(piece: number): void {
    const stretch = this.stretches[piece];
    const cut = this.cuts.get(stretch) ?? this.addCut(stretch);
    this.table[piece * PIECE_FIELDS + CUT] = cut;
  }

  private addCut(stretch: Stretch): number {
    const cut = this.cuts.size * (BUCKETS + 1);
    const first = this.stretches.length;
    this.cuts.set(stretch, cut);
    this.addPieces(piecesOf(stretch));
    this.buckets = withRoom(this.buckets, cut + BUCKETS + 1, Int32Array);
    const { table, buckets } = this;
    const length = Number(stretch.length);
    buckets[cut] = first;
    for (let piece = first; piece < this.stretches.length; piece++)
      buckets[cut + bucketOf(table[piece * PIECE_FIELDS + START], length) + 1] = piece;
    for (let bucket = cut; bucket < cut + BUCKETS; bucket++)
      buckets[bucket + 1] = Math.max(buckets[bucket], buckets[bucket + 1]);
    return cut;
  }

  private addPieces(row: Stretch[]): void {
    const { stretches, slight } = this;
    this.table = withRoom(this.table, (stretches.length + row.length) * PIECE_FIELDS, Float64Array);
    const { table } = this;
    const running = new Sums();
    let start = 0n;
    for (const stretch of row) {
      const at = stretches.length * PIECE_FIELDS;
      const isLast = stretch.parts.length === 0 || stretch.reach < slight.reach || stretch.sums.width < slight.width;
      table[at + START] = Number(start);
      table[at + REMAINDER] = remainderOf(start, table[at + START]);
      table[at + LENGTH] = Number(stretch.length);
      table[at + CUT] = isLast ? ENDS_THE_WAY : NOT_CUT_YET;
      running.pack(table, at + SUMS);
      stretches.push(stretch);
      this.exactStarts.push(start);
      running.append(stretch.sums);
      start += stretch.length;
    }
  }
}
