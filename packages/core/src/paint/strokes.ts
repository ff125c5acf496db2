import { BRUSH_SIDE, SHEET_MARGIN } from "../backend/js/curve/stroke.ts";
import { covering } from "../backend/js/picture/colour.ts";
import { type Colour, premultiply } from "../colour/colour.ts";
import { DOT_FIELDS, type Pen, SEGMENT_FIELDS, type Stamp, type StrokesLayer } from "../figure/layers/strokes.ts";
import { affine, place } from "../geometry/affine.ts";
import { grow, intersect, type Rect } from "../geometry/rect.ts";
import { clipSegment } from "../geometry/segment.ts";
import type { Band } from "./surface.ts";

/** Marks to a kernel call. */
const BATCH = 4096;

/** A line longer than this many pixels is clipped first, since the kernel's single precision could not place it. */
const LONGEST_UNCLIPPED = 2 ** 18;

const IN_PLACE = { map: affine({ xx: 1, yy: 1 }), toneBase: 0, toneGain: 1 };

/** The premultiplied ink at each coverage, if the layer has one colour. */
export function strokeTints({ colour, stamping }: StrokesLayer): Colour[] | undefined {
  if (stamping?.colours) return undefined;
  return Array.from({ length: 256 }, (_, coverage) => covering(premultiply(colour), coverage));
}

interface Nib {
  /** Coverage fades to nothing over the last pixel of this distance from a stroke's centre line. */
  reach: number;
  /** Full coverage, plus a half for rounding. */
  ink: number;
}

/** A stroke thinner than a pixel is drawn a pixel wide, and fainter. */
const nibOf = (width: number): Nib => ({ reach: Math.max(width, 1) / 2 + 0.5, ink: 255.5 * Math.min(width, 1) });

/** Whole pixels from a corner that hold the ink of any dot beside it. */
const radiusOf = (nibs: Nib[]): number => Math.ceil(Math.max(...nibs.map((nib) => nib.reach)) - 0.25);

/** The coverage of a dot in each quarter of a pixel, laid out for `brushDots`. */
function brushesOf(nibs: Nib[]): Uint16Array {
  // A dot in the first half of a pixel is just past the corner in the brush's middle, and one in the second just short.
  const offsets = [BRUSH_SIDE / 2 - 0.25, BRUSH_SIDE / 2 - 0.75];
  const quarters = offsets.flatMap((y) => offsets.map((x) => ({ x, y })));
  const brushes = new Uint16Array(nibs.length * quarters.length * BRUSH_SIDE * BRUSH_SIDE);
  let at = 0;
  for (const { reach, ink } of nibs) {
    for (const { x, y } of quarters) {
      for (let cell = 0; cell < BRUSH_SIDE * BRUSH_SIDE; cell++) {
        const across = (cell % BRUSH_SIDE) - x;
        const down = Math.floor(cell / BRUSH_SIDE) - y;
        brushes[at++] = (Math.max(0, Math.min(1, reach - Math.sqrt(across * across + down * down))) * ink) << 8;
      }
    }
  }
  return brushes;
}

/** What a layer's bands share. */
interface Tools {
  /** The reach and the ink of each nib. */
  packedNibs: number[];
  radius: number;
  /** Premultiplied: one for each tone, or one for all. */
  colours: Uint32Array;
  /** If it has stamps, and its nibs are narrow enough. */
  brushes: Uint16Array | undefined;
}

const knownTools = new WeakMap<StrokesLayer, Tools>();

function toolsOf(layer: StrokesLayer): Tools {
  const known = knownTools.get(layer);
  if (known) return known;
  const { colour, width, stamping } = layer;
  const nibs = (stamping?.widths ?? [width]).map(nibOf);
  const colours = stamping?.colours
    ? Uint32Array.from(stamping.colours, premultiply)
    : Uint32Array.of(premultiply(colour));
  const radius = radiusOf(nibs);
  const brushes = stamping && 2 * radius <= BRUSH_SIDE ? brushesOf(nibs) : undefined;
  const tools = { packedNibs: nibs.flatMap(({ reach, ink }) => [reach, ink]), radius, colours, brushes };
  knownTools.set(layer, tools);
  return tools;
}

/** Gathers the strokes of one layer in one band. The kernels in backend/js/curve/stroke.ts describe its arrays. */
class Sheet implements Pen {
  /** Strokes whose centre lines miss this leave no mark on the band. */
  readonly area: Rect;
  private readonly cells: Uint16Array;
  private readonly nibs: Float64Array;
  private readonly frame: Float64Array;
  private readonly marks: Float64Array;
  /** Lines wait in `marks` until there is a batch of them. */
  private waiting = 0;
  /** Half the side of the part of a brush that has ink. */
  private readonly radius: number;
  private readonly forDots: { brushes: Uint16Array; seen: Uint8Array } | undefined;
  private hasDots = false;
  /** The pixels that the cells stand for. It is settled, and the cells are cleared, when the first marks are drawn. */
  private extent: Rect | undefined;

  constructor(
    private readonly band: Band,
    private readonly tools: Tools,
  ) {
    const { backend, width, height } = band;
    this.radius = tools.radius;
    this.area = grow(band, this.radius + 1);
    this.cells = backend.scratch(Uint16Array, (width + 2 * SHEET_MARGIN) * height);
    this.nibs = backend.copy(Float64Array, tools.packedNibs);
    this.frame = backend.scratch(Float64Array, 8);
    this.marks = backend.scratch(Float64Array, SEGMENT_FIELDS * BATCH);
    this.forDots = tools.brushes && {
      brushes: backend.copy(Uint16Array, tools.brushes),
      seen: backend.scratch(Uint8Array, 4 * (width + BRUSH_SIDE) * (height + BRUSH_SIDE)),
    };
  }

  line(x0: number, y0: number, x1: number, y1: number): void {
    const { left, top, width, height } = this.area;
    if (
      Math.max(y0, y1) < top ||
      Math.min(y0, y1) > top + height ||
      Math.max(x0, x1) < left ||
      Math.min(x0, x1) > left + width
    )
      return;
    if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < LONGEST_UNCLIPPED) this.add(x0, y0, x1, y1, 0, 0);
    else {
      const ends = clipSegment(this.area, x0, y0, x1, y1);
      if (ends?.every(Number.isFinite)) this.add(ends[0], ends[1], ends[2], ends[3], 0, 0);
    }
  }

  press(stamp: Stamp): void {
    const { segments, dots } = stamp.marks;
    this.flush();
    this.beginMarks(stamp);
    for (let at = 0; at < segments.length; at += this.marks.length) {
      this.stampSegments(this.load(segments, at) / SEGMENT_FIELDS);
    }
    if (dots.length === 0) return;
    if (this.forDots) this.brushDots(dots, this.forDots.brushes, this.forDots.seen);
    else this.addWideDots(stamp);
  }

  /** Lays the strokes over the band's pixels. */
  finish(): void {
    const { band } = this;
    const { backend } = band;
    // Walls, labels and arrows are a few lines in a corner of a band, and the rest of it need not be cleared or read.
    if (!this.extent && this.waiting > 0) this.lay(intersect(this.waitingBounds(), band));
    this.flush();
    if (!this.extent) return;
    const { left, top, width, height } = this.extent;
    const pixels = band.pixels.subarray((top - band.top) * band.width + left - band.left);
    const colours = backend.copy(Uint32Array, this.tools.colours);
    backend.kernels.tonesOver(this.cells, width, height, colours, Number(colours.length > 1), pixels, band.width);
  }

  /** Holds every pixel that the waiting lines can ink. */
  private waitingBounds(): Rect {
    const { marks } = this;
    let [minX, minY] = marks;
    let [maxX, maxY] = marks;
    for (let at = 0; at < SEGMENT_FIELDS * this.waiting; at += SEGMENT_FIELDS) {
      minX = Math.min(minX, marks[at], marks[at + 2]);
      maxX = Math.max(maxX, marks[at], marks[at + 2]);
      minY = Math.min(minY, marks[at + 1], marks[at + 3]);
      maxY = Math.max(maxY, marks[at + 1], marks[at + 3]);
    }
    const left = Math.floor(minX);
    const top = Math.floor(minY);
    return grow({ left, top, width: Math.ceil(maxX) - left, height: Math.ceil(maxY) - top }, this.radius + 1);
  }

  private lay(extent: Rect): void {
    this.extent = extent;
    this.cells.fill(0, 0, (extent.width + 2 * SHEET_MARGIN) * extent.height);
  }

  private add(x0: number, y0: number, x1: number, y1: number, tone: number, nib: number): void {
    const { marks } = this;
    const at = SEGMENT_FIELDS * this.waiting;
    marks[at] = x0;
    marks[at + 1] = y0;
    marks[at + 2] = x1;
    marks[at + 3] = y1;
    marks[at + 4] = tone;
    marks[at + 5] = nib;
    if (++this.waiting === BATCH) this.flush();
  }

  /** Copies as many numbers from `first` as `marks` holds, and says how many. Most stamps fit whole, and need no view. */
  private load(numbers: Float64Array, first: number): number {
    const { marks } = this;
    const batch = numbers.length <= marks.length ? numbers : numbers.subarray(first, first + marks.length);
    marks.set(batch);
    return batch.length;
  }

  private flush(): void {
    if (this.waiting === 0) return;
    this.beginMarks(IN_PLACE);
    this.stampSegments(this.waiting);
    this.waiting = 0;
  }

  /** Readies the sheet for marks that are placed in this way. */
  private beginMarks({ map, toneBase, toneGain }: Omit<Stamp, "marks">): void {
    if (!this.extent) this.lay(this.band);
    const { frame } = this;
    frame[0] = map.xx;
    frame[1] = map.yx;
    frame[2] = map.xy;
    frame[3] = map.yy;
    frame[4] = map.tx;
    frame[5] = map.ty;
    frame[6] = toneBase;
    frame[7] = toneGain;
  }

  private stampSegments(count: number): void {
    const { width, height, left, top } = this.extent ?? this.band;
    this.band.backend.kernels.stampSegments(
      this.marks,
      count,
      this.frame,
      this.nibs,
      this.cells,
      width,
      height,
      left,
      top,
    );
  }

  private brushDots(dots: Float64Array, brushes: Uint16Array, seen: Uint8Array): void {
    const { marks, frame, radius, cells } = this;
    const { backend, width, height, left, top } = this.band;
    if (!this.hasDots) seen.fill(0);
    this.hasDots = true;
    for (let at = 0; at < dots.length; at += marks.length) {
      const count = this.load(dots, at) / DOT_FIELDS;
      backend.kernels.brushDots(marks, count, frame, brushes, radius, seen, cells, width, height, left, top);
    }
  }

  /** A dot that is too wide for a brush is a segment of no length. */
  private addWideDots({ marks: { dots }, map, toneBase, toneGain }: Stamp): void {
    for (let at = 0; at < dots.length; at += DOT_FIELDS) {
      const [x, y] = place(map, dots[at], dots[at + 1]);
      this.add(x, y, x, y, toneBase + toneGain * dots[at + 2], dots[at + 3]);
    }
  }
}

export function paintStrokes(layer: StrokesLayer, band: Band): void {
  const sheet = new Sheet(band, toolsOf(layer));
  layer.draw(sheet, sheet.area, band.backend);
  layer.stamping?.stamps(sheet.area, (stamp) => sheet.press(stamp), band.backend);
  sheet.finish();
}
