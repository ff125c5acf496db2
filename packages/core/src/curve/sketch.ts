// A sketch is a shape's ink with the detail that shows at one scale. It is merged from the sketches of the shape's
// parts, so it is made once for each shape, however many copies of that the picture has.
import { DOT_FIELDS, type Marks, type Stamp } from "../figure/layers/strokes.ts";
import { checkpoint } from "../interruption.ts";
import { costOf, countOf, mergeStamps, NO_NUMBERS, type Sieve } from "./marks.ts";
import { type Recursive, recurse } from "./recursion.ts";
import { type Shape, sagOf } from "./shape.ts";
import { type Ink, type Style, withInk } from "./style.ts";

/** The cost of all merging for one picture, in dots: a few seconds. A coarse picture is a second try, and gets less. */
const MOST_MERGED = { fine: 2 ** 26, coarse: 2 ** 25 };

/** Merging a sketch into a larger one thins its marks, but hardly ever to less than this share. */
const KEPT_IN_MERGING = 3 / 4;

/** Marks that one sketch may be merged from, and that the sketches of a picture's stamps may have in all. */
export const MOST_HELD = 2 ** 22;

/** Sketches are forgotten once this many marks have been made since they were last used. */
const REMEMBERED = 2 ** 20;

/** What a sketch costs besides its marks: to make, in dots, and to hold, in marks. */
const OVERHEAD = { making: 256, holding: 12 };

/** The lengths below are in grains: see `Style.grain`. A shape this small is one dot, and dots are this far apart. */
const DOT_SIZE = 1 / 2;

/**
 * A sketch with this many dots that fill this share of its square is a solid patch, and its dots may be farther apart.
 * A whole grain would leave pinholes where patches are merged again.
 */
const SOLID = { dots: 2048, share: 1 / 4, spacing: 0.7 };

/** In a vector file, a shape this small is one line from end to end, so that a plotter's pen stays down. */
const CHORD_SIZE = 1.5;

/** A shape that strays less than this from a straight line is that line. */
const STRAIGHT = { sag: 1 / 8, shortest: 2 };

/**
 * Such a line is short where its colour changes along it, and for a plotter, which must not draw overlapping lines.
 * Otherwise it may cross a picture, and is still placed finely in single precision.
 */
const LONGEST_LINE = { short: 16, plain: 8192 };

/** Segments whose ends are about this near count as one. A plotter's paths must still join, so there it is finer. */
const SAME_END = { picture: 1 / 2, vector: 1 / 512 };

/** The work for a picture is past a limit. */
export class TooMuch extends Error {}

const SCALE_CLASSES = 2 ** 12;
const float = new DataView(new ArrayBuffer(4));

/** The exponent of a number and the next three bits. Scales of one class differ by an eighth at most. */
function classOf(scale: number): number {
  float.setFloat32(0, scale);
  return float.getUint32(0) >>> 20;
}

export class Sketcher {
  /** The cost so far, in dots. */
  merged = 0;
  /** Whether the cost is past its limit, or is sure to pass it. */
  isSpent = false;
  private readonly solid = new WeakSet<Marks>();
  /** Sketches that were used lately, and those from before. When the first are too many, they replace the second. */
  private recent = new Map<number, Marks>();
  private earlier = new Map<number, Marks>();
  private held = 0;

  constructor(private readonly style: Style) {}

  /** The sketch of a shape that has `scale` pixels to its unit, and starts with `ink`. */
  sketch(shape: Shape, scale: number, ink: Ink): Marks {
    return this.recall(shape, scale, ink) ?? recurse(this.make(shape, scale, ink, 0));
  }

  /** Whether a shape looks like one straight stroke, with `scale` pixels to its unit. */
  isLine(shape: Shape, scale: number): boolean {
    const { grain, isVector, colouring } = this.style;
    const size = (shape.size * scale) / grain;
    const longest = isVector || colouring === "distance" ? LONGEST_LINE.short : LONGEST_LINE.plain;
    return size > STRAIGHT.shortest && size < longest && sagOf(shape) * scale < STRAIGHT.sag * grain;
  }

  private recall(shape: Shape, scale: number, ink: Ink): Marks | undefined {
    const key = this.keyOf(shape, scale, ink);
    const recent = this.recent.get(key);
    const earlier = recent ? undefined : this.earlier.get(key);
    return earlier ? this.remember(key, earlier) : recent;
  }

  private remember(key: number, marks: Marks): Marks {
    if (this.held > REMEMBERED) {
      this.earlier = this.recent;
      this.recent = new Map();
      this.held = 0;
    }
    this.held += countOf(marks) + OVERHEAD.holding;
    this.recent.set(key, marks);
    return marks;
  }

  private keyOf(shape: Shape, scale: number, ink: Ink): number {
    // All scales at which a shape is a dot give the same sketch.
    const scaleClass = shape.size * scale < DOT_SIZE * this.style.grain ? 0 : classOf(scale);
    return withInk(shape.id * SCALE_CLASSES + scaleClass, ink);
  }

  /** `waiting` sketches hold this one, each inside the next, and are not yet merged. */
  private *make(shape: Shape, scale: number, ink: Ink, waiting: number): Recursive<Marks> {
    const { style } = this;
    let marks = this.singleStroke(shape, scale / style.grain, ink);
    if (!marks) {
      const stamps: Stamp[] = [];
      let count = 0;
      // Short parts go first. The long ones are often made of them, and then find their sketches still remembered.
      const byLength = [...shape.parts.entries()].sort(([, first], [, second]) => first.span - second.span);
      for (const [index, part] of byLength) {
        const partInk = style.changed(ink, Number(shape.routine.isBranch), part.colour);
        const partScale = scale * part.ratio;
        const inner =
          this.recall(part.shape, partScale, partInk) ?? (yield this.make(part.shape, partScale, partInk, waiting + 1));
        const { toneBase, toneGain } = style.tonesOver(part.start, part.span);
        stamps[index] = { marks: inner, map: part.map, toneBase, toneGain };
        count += countOf(inner);
        this.merged += costOf(inner);
      }
      this.merged += OVERHEAD.making;
      this.requireAffordable(0);
      if (count > MOST_HELD) throw new TooMuch();
      checkpoint();
      marks = this.merge(stamps, shape, scale / style.grain);
      // Each of those will merge these marks again, so a hopeless sketch shows long before its cost is spent.
      this.requireAffordable(KEPT_IN_MERGING * waiting * costOf(marks));
    }
    return this.remember(this.keyOf(shape, scale, ink), marks);
  }

  private requireAffordable(costToCome: number): void {
    this.isSpent ||= this.merged + costToCome > MOST_MERGED[this.style.isCoarse ? "coarse" : "fine"];
    if (this.isSpent) throw new TooMuch();
  }

  /** The sketch of a shape from those of its parts, with so many grains to its unit. */
  private merge(stamps: Stamp[], shape: Shape, grains: number): Marks {
    const { isVector, isCoarse, colouring, widths } = this.style;
    const sieve: Sieve = {
      segmentCells: grains / (isVector && !isCoarse ? SAME_END.vector : SAME_END.picture),
      dotCells: grains / DOT_SIZE,
      mindsTones: colouring !== "distance",
      bounds: shape.bounds,
      nibs: widths.length,
      avoidsGaps: !isCoarse,
    };
    if (isCoarse) return mergeStamps(stamps, { ...sieve, dotCells: grains });
    if (!stamps.some(({ marks }) => this.solid.has(marks))) {
      const marks = mergeStamps(stamps, sieve);
      const dots = marks.dots.length / DOT_FIELDS;
      const side = shape.size * sieve.dotCells;
      if (dots < SOLID.dots || dots < SOLID.share * side * side) return marks;
    }
    const marks = mergeStamps(stamps, { ...sieve, dotCells: grains / SOLID.spacing });
    this.solid.add(marks);
    return marks;
  }

  /** The sketch of a shape that is too small or too straight to be worth opening, with `scale` grains to its unit. */
  private singleStroke(shape: Shape, scale: number, ink: Ink): Marks | undefined {
    const { style } = this;
    const size = shape.size * scale;
    const isTiny = size < (style.isVector ? CHORD_SIZE : DOT_SIZE);
    if (!isTiny && !this.isLine(shape, scale * style.grain) && shape.parts.length > 0) return undefined;

    const firstInk = style.changed(ink, shape.firstDepth, shape.firstColour);
    const tone = style.toneOf(firstInk, 0.5);
    const nib = style.nibOf(firstInk);
    const { x, y } = shape.trunkEnd ?? { x: 0, y: 0 };
    if (style.isVector || size > (style.isCoarse ? STRAIGHT.shortest : 1))
      return { segments: Float64Array.of(0, 0, x, y, tone, nib), dots: NO_NUMBERS };
    const dots = isTiny ? [0, 0, tone, nib] : [0, 0, tone, nib, x, y, tone, nib];
    return { segments: NO_NUMBERS, dots: Float64Array.from(dots) };
  }
}
