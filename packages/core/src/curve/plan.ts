// Which stamps make the picture of a curve. The descent opens the pieces that meet the view until they are some tens
// of pixels wide, and each of those is stamped from its shape's sketch. A piece that lands where an equal one already
// lies is dropped with all that is under it.
//
// The plan is for the whole picture and every band reads it, so a pixel cannot depend on its band.
import { Descent } from "../descent/descent.ts";
import { PIXEL_BITS, type Piece, type Tree } from "../descent/piece.ts";
import { placeOf } from "../descent/twins.ts";
import { bitLength } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import type { Marks, Stamp } from "../figure/layers/strokes.ts";
import { type Affine, affine, convertAffine } from "../geometry/affine.ts";
import { type Box, boxOfRect } from "../geometry/box.ts";
import { grow, type Rect, type Size } from "../geometry/rect.ts";
import { clipSegment } from "../geometry/segment.ts";
import { checkpoint } from "../interruption.ts";
import { limits } from "../limits.ts";
import { clipLongSegment } from "./clip.ts";
import { countOf, NO_NUMBERS, paintingCostOf } from "./marks.ts";
import type { Part } from "./part.ts";
import type { Shape } from "./shape.ts";
import { MOST_HELD, Sketcher, TooMuch } from "./sketch.ts";
import { type Ink, type Style, withInk } from "./style.ts";

/** In grains. At this size, opening a piece costs little beside stamping it, and its sketch is still quickly made. */
const FIRST_STAMP_SIZE = 128;

/** The work of the descent that one try may take, and the last. */
const MOST_PIECES = { early: 2 ** 15, last: 2 ** 18 };

/** A deep view may make this many more for each doubling of its zoom, on the way down. */
const PIECES_OF_A_DOUBLING = 256;

/** Half of what an SVG may hold, which leaves room for an overlay. */
const MOST_VECTOR_MARKS = limits.vectorParts / 2;

/** Dots to paint for each pixel: few enough to look no further, and the most. A solid patch has about 4. */
const FEW_DOTS_TO_A_PIXEL = 24;
const MOST_DOTS_TO_A_PIXEL = 256;

/**
 * Where pieces lie many deep, larger stamps pay, since their sketches merge them. Stamps of twice the size take about
 * four times the merging, and merging a dot costs as much as painting ten.
 */
const PAINTING_TO_MERGING = 40;

/** In pixels. Up to this grain, a dot is one row of vectors whatever its size. */
const COARSEST_PLAIN_DOT = 2;

/** Small pictures are allowed as many marks as one of this many pixels. */
const LEAST_PIXELS = 2 ** 20;

/** What the way down to a piece says about it. */
interface Passage extends Ink {
  /** The segments before it and in it, as shares of the whole curve's. */
  start: number;
  span: number;
}

type CurvePiece = Piece<Shape, Passage>;

export interface PlacedStamp extends Stamp {
  box: Box;
}

const treeOf = (style: Style): Tree<Shape, Passage, Part<Shape>> => ({
  branchesOf: (shape) => shape.parts,
  boundsOf: (shape) => shape.bounds,
  tagOf({ shape, tag }, part) {
    const { depth, index } = style.changed(tag, Number(shape.routine.isBranch), part.colour);
    return {
      depth,
      index,
      start: tag.start + tag.span * part.start,
      span: tag.span * part.span,
    };
  },
});

/** Pixels to the unit of a piece's shape. It is infinite for a piece far larger than any picture. */
const scaleOf = ({ map }: CurvePiece): number => Math.sqrt(map.xx * map.xx + map.yx * map.yx);

/** The part of a single segment that lies in `area`. */
function visibleEnds({ map, fixedMap }: CurvePiece, area: Rect): number[] | undefined {
  if (!fixedMap) return clipSegment(area, map.tx, map.ty, map.tx + map.xx, map.ty + map.yx);
  const { xx, yx, tx, ty } = convertAffine(fixedMap, (entry) => new Rational(entry, 1n << BigInt(PIXEL_BITS)));
  return clipLongSegment(area, [tx, ty], [tx.plus(xx), ty.plus(yx)]);
}

/** The stroke from (0, 0) to (1, 0) as one from the first two of `ends` to the last two. */
const mapAlong = ([x0, y0, x1, y1]: number[]): Affine => affine({ xx: x1 - x0, yx: y1 - y0, tx: x0, ty: y0 });

function unlessTooMuch<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooMuch) return undefined;
    throw error;
  }
}

class Planner {
  private readonly descent: Descent<Shape, Passage, Part<Shape>>;
  private readonly root: CurvePiece;
  readonly sketcher: Sketcher;
  /** Strokes whose centre lines miss this leave no mark on the picture. */
  private readonly area: Rect;

  constructor(
    shape: Shape,
    toPixels: Affine<Rational>,
    private readonly style: Style,
    picture: Size,
  ) {
    this.descent = new Descent(treeOf(style), toPixels);
    this.root = this.descent.root(shape, { ...style.firstInk, start: 0, span: 1 });
    this.sketcher = new Sketcher(style);
    this.area = grow({ left: 0, top: 0, width: picture.width, height: picture.height }, style.widths[0] / 2 + 2);
  }

  /** Stamps of up to `stampSize` pixels, or nothing if that takes too many pieces or too large sketches. */
  attempt(stampSize: number, mostPieces: number): PlacedStamp[] | undefined {
    // All pieces are found first, so that no sketch is made for a try that has too many.
    return unlessTooMuch(() => this.stampsOf(this.piecesOf(stampSize, mostPieces), stampSize));
  }

  /** Whether even stamps of this size would be more than so many. */
  hasTooManyPieces(stampSize: number, mostPieces: number): boolean {
    return unlessTooMuch(() => this.piecesOf(stampSize, mostPieces)) === undefined;
  }

  /** The different pieces in view that are small enough to stamp, or straight. */
  private piecesOf(stampSize: number, mostPieces: number): CurvePiece[] {
    const { descent } = this;
    const mostWork = descent.work + mostPieces;
    const pieces: CurvePiece[] = [];
    const taken = new Set<string>();
    descent.walk(this.root, boxOfRect(this.area), (piece) => {
      const { shape } = piece;
      const scale = scaleOf(piece);
      if (descent.work > mostWork && this.style.isPartial && pieces.length > 0) return "done";
      if (descent.work > mostWork) throw new TooMuch();
      const place = `${withInk(shape.id, piece.tag)} ${placeOf(piece)}`;
      if (taken.has(place)) return "done";
      taken.add(place);
      if (shape.size * scale > stampSize && shape.parts.length > 0 && !this.sketcher.isLine(shape, scale))
        return "open";
      pieces.push(piece);
      return "done";
    });
    return pieces;
  }

  private stampsOf(pieces: CurvePiece[], stampSize: number): PlacedStamp[] {
    const stamps: PlacedStamp[] = [];
    const sketches = new Set<Marks>();
    let held = 0;
    for (const piece of pieces) {
      const isLongSegment = piece.shape.parts.length === 0 && scaleOf(piece) > stampSize;
      const stamp = isLongSegment ? this.longSegment(piece) : this.stampOf(piece);
      if (!stamp) continue;
      stamps.push(stamp);
      if (!sketches.has(stamp.marks)) held += countOf(stamp.marks);
      sketches.add(stamp.marks);
      if (held > MOST_HELD) throw new TooMuch();
      checkpoint();
    }
    return stamps;
  }

  private stampOf(piece: CurvePiece): PlacedStamp {
    const { shape, tag, map, box } = piece;
    const { toneBase, toneGain } = this.style.tonesOver(tag.start, tag.span);
    return { marks: this.sketcher.sketch(shape, scaleOf(piece), tag), map, toneBase, toneGain, box };
  }

  private longSegment(piece: CurvePiece): PlacedStamp | undefined {
    const { style } = this;
    const { tag, box } = piece;
    const ends = visibleEnds(piece, this.area);
    if (!ends) return undefined;
    const tone = style.toneOf(tag, 0.5);
    const segments = Float64Array.of(0, 0, 1, 0, tone, style.nibOf(tag));
    const { toneBase, toneGain } = style.tonesOver(tag.start, tag.span);
    return { marks: { segments, dots: NO_NUMBERS }, map: mapAlong(ends), toneBase, toneGain, box };
  }
}

/** The stamps of a picture in the order of the curve, or nothing if its visible part is past the limits. */
export function planStamps(
  shape: Shape,
  toPixels: Affine<Rational>,
  style: Style,
  picture: Size,
): PlacedStamp[] | undefined {
  if (style.findings.isTooCrowded && !style.isPartial) return undefined;
  const planner = new Planner(shape, toPixels, style, picture);
  const pixels = Math.max(LEAST_PIXELS, picture.width * picture.height);
  const wayDown = PIECES_OF_A_DOUBLING * Math.max(bitLength(toPixels.xx.floor()), bitLength(toPixels.xy.floor()));
  let best: PlacedStamp[] | undefined;
  // A coarse picture's marks are wider, and take longer to paint in proportion to their area.
  const dotArea = style.isCoarse ? Math.max(1, (style.grain / COARSEST_PLAIN_DOT) ** 2) : 1;
  let leastCost = style.isVector ? MOST_VECTOR_MARKS : (MOST_DOTS_TO_A_PIXEL * pixels) / dotArea;
  /** Keeps the stamps of this size if they are the cheapest so far, and says whether they could be made at all. */
  const tryStamps = (stampSize: number, mostPieces: number): boolean => {
    const stamps = planner.attempt(stampSize, mostPieces + wayDown);
    const measure = (stamp: Stamp): number =>
      style.isVector ? countOf(stamp.marks) : paintingCostOf(stamp, style.grain);
    const cost = stamps?.reduce((sum, stamp) => sum + measure(stamp), 0) ?? Infinity;
    if (cost < leastCost) {
      best = stamps;
      leastCost = cost;
    }
    return stamps !== undefined;
  };
  const isGoodEnough = (): boolean =>
    best !== undefined &&
    leastCost < Math.max(FEW_DOTS_TO_A_PIXEL * pixels, PAINTING_TO_MERGING * planner.sketcher.merged);

  // A sketch takes no notice of the view, so one far larger than the picture would be mostly waste.
  const largest = 2 * Math.max(picture.width, picture.height);
  const firstSize = FIRST_STAMP_SIZE * style.grain;
  for (let stampSize = firstSize; !isGoodEnough() && !planner.sketcher.isSpent; ) {
    const isMade = tryStamps(stampSize, MOST_PIECES.early);
    if (stampSize >= largest) break;
    stampSize = Math.min(largest, stampSize * (isMade ? 2 : 4));
  }
  if (best || planner.sketcher.isSpent) return best;
  const hasMadeNone = planner.sketcher.merged === 0 && !style.isPartial;
  if (hasMadeNone && planner.hasTooManyPieces(largest, MOST_PIECES.last + wayDown)) style.findings.isTooCrowded = true;
  else tryStamps(firstSize, MOST_PIECES.last);
  return best;
}
