// A plant whose word is walked from end to end, in doubles.
import { InputError } from "../../../errors.ts";
import { Rational } from "../../../exact/rational.ts";
import type { PlaneView } from "../../../figure/planeView.ts";
import { toPixelsOf } from "../../../game/tree.ts";
import { type Affine, convertAffine, depthRowOf } from "../../../geometry/affine.ts";
import { type Box, flatBox } from "../../../geometry/box.ts";
import { checkpoint } from "../../../interruption.ts";
import type { Reader } from "./derive.ts";
import type { Census, Plant } from "./plant.ts";
import { type Habits, type Pen, type Trail, Turtle } from "./turtle.ts";

/** Up to this many numbers of marks are kept, 96 MB, so that another view needs no other walk. */
const MOST_HELD = 12e6;
const CHUNK = 1 << 16;

/** The errors of 10^8 steps in doubles come to about 10^−12 of the whole. */
const MOST_ZOOM = 1e8;
const LARGEST = 1e100;

/** Keeps marks in the order of the word: a pen as width, and colour with depth; then two points, or −count and as many numbers. */
class Recording implements Trail {
  private chunks: Float64Array[] | undefined = [];
  private chunk = new Float64Array(0);
  private used = 0;
  private held = 0;

  get isWhole(): boolean {
    return this.chunks !== undefined;
  }

  /** Where the next `count` numbers go, after the pen's. A chunk ends with a count of 0. */
  private open(count: number, { width, colour, depth }: Pen): number {
    if (this.used + count + 4 > this.chunk.length) {
      this.held += this.chunk.length;
      this.chunk = new Float64Array(Math.max(Math.min(CHUNK, 1024 + this.held), count + 4));
      this.used = 0;
      if (this.held > MOST_HELD) this.chunks = undefined;
      this.chunks?.push(this.chunk);
    }
    const { chunk, used } = this;
    chunk[used] = count;
    chunk[used + 1] = width;
    chunk[used + 2] = (colour & 0xffff) + 0x10000 * Math.min(depth, 0x7fff);
    this.used += count + 3;
    return used + 3;
  }

  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, pen: Pen): void {
    if (!this.chunks) return;
    const at = this.open(6, pen);
    const { chunk } = this;
    chunk[at] = x0;
    chunk[at + 1] = y0;
    chunk[at + 2] = z0;
    chunk[at + 3] = x1;
    chunk[at + 4] = y1;
    chunk[at + 5] = z1;
  }

  polygon(points: number[], pen: Pen): void {
    const at = this.chunks && this.open(points.length, pen);
    if (at) this.chunk.set(points, at);
  }

  replay(trail: Trail): void {
    const pen = { width: 0, colour: 0, depth: 0 };
    for (const chunk of this.chunks ?? []) {
      checkpoint();
      for (let at = 0; chunk[at] > 0; at += 3 + chunk[at]) {
        pen.width = chunk[at + 1];
        pen.colour = chunk[at + 2] & 0xffff;
        pen.depth = chunk[at + 2] >> 16;
        if (chunk[at] === 6)
          trail.segment(chunk[at + 3], chunk[at + 4], chunk[at + 5], chunk[at + 6], chunk[at + 7], chunk[at + 8], pen);
        else trail.polygon(Array.from(chunk.subarray(at + 3, at + 3 + chunk[at])), pen);
      }
    }
  }
}

/** Passes marks on through a map, and counts them. */
class Mapped implements Trail {
  private count = 0;

  constructor(
    private readonly map: Affine,
    private readonly trail: Trail & { share: number },
    private readonly total: number,
  ) {}

  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, pen: Pen): void {
    const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz } = this.map;
    this.trail.share = this.count++ / this.total;
    this.trail.segment(
      xx * x0 + xy * y0 + xz * z0 + tx,
      yx * x0 + yy * y0 + yz * z0 + ty,
      zx * x0 + zy * y0 + zz * z0,
      xx * x1 + xy * y1 + xz * z1 + tx,
      yx * x1 + yy * y1 + yz * z1 + ty,
      zx * x1 + zy * y1 + zz * z1,
      pen,
    );
  }

  polygon(points: number[], pen: Pen): void {
    const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz } = this.map;
    const placed: number[] = [];
    for (let at = 0; at < points.length; at += 3) {
      const [x, y, z] = [points[at], points[at + 1], points[at + 2]];
      placed.push(xx * x + xy * y + xz * z + tx, yx * x + yy * y + yz * z + ty, zx * x + zy * y + zz * z);
    }
    this.trail.share = this.count++ / this.total;
    this.trail.polygon(placed, pen);
  }
}

/** The box of some marks as a projection shows them, with their widths. */
class Extent implements Trail {
  readonly box = { minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity };

  constructor(private readonly projection: Affine) {}

  private add(x: number, y: number, z: number, width: number): void {
    const { box, projection } = this;
    const across = projection.xx * x + projection.xy * y + projection.xz * z;
    const up = projection.yx * x + projection.yy * y + projection.yz * z;
    const radius = width > 0 ? width / 2 : 0;
    if (!(Math.abs(across) + Math.abs(up) + radius < LARGEST))
      throw new InputError(
        "rules",
        "a length, angle or width is endless or no number, as after a division by zero. Check the parameters.",
      );
    if (across - radius < box.minX) box.minX = across - radius;
    if (across + radius > box.maxX) box.maxX = across + radius;
    if (up - radius < box.minY) box.minY = up - radius;
    if (up + radius > box.maxY) box.maxY = up + radius;
  }

  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, { width }: Pen): void {
    this.add(x0, y0, z0, width);
    this.add(x1, y1, z1, width);
  }

  polygon(points: number[]): void {
    for (let at = 0; at < points.length; at += 3) this.add(points[at], points[at + 1], points[at + 2], 0);
  }
}

/** Takes all that one walk can tell. */
class Survey implements Trail {
  segments = 0;
  polygons = 0;
  deepest = 0;
  length = 0;
  widest = 0;
  readonly recording = new Recording();

  constructor(readonly extent: Extent) {}

  segment(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, pen: Pen): void {
    this.segments++;
    this.length += Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0) + (z1 - z0) * (z1 - z0));
    if (pen.width > this.widest) this.widest = pen.width;
    if (pen.depth > this.deepest) this.deepest = pen.depth;
    this.extent.segment(x0, y0, z0, x1, y1, z1, pen);
    this.recording.segment(x0, y0, z0, x1, y1, z1, pen);
  }

  polygon(points: number[], pen: Pen): void {
    this.polygons++;
    this.deepest = Math.max(this.deepest, pen.depth);
    this.extent.polygon(points);
    this.recording.polygon(points, pen);
  }
}

/** `spell` gives a reader the word. The first walk also finds the bounds in `firstProjection`. */
export function walkedPlant(
  symbols: string[],
  habits: Habits,
  spell: (reader: Reader) => void,
  firstProjection: Affine,
): Plant {
  function walk(trail: Trail): number[] {
    const turtle = new Turtle(symbols, habits, trail);
    spell(turtle);
    turtle.finish();
    return turtle.place;
  }
  const survey = new Survey(new Extent(firstProjection));
  const end = walk(survey);
  const { segments, polygons, deepest, recording } = survey;
  const census: Census = {
    segments: BigInt(segments),
    polygons: BigInt(polygons),
    deepest,
    step: survey.length / segments || 1,
    end,
  };
  const follow = (trail: Trail): unknown => (recording.isWhole ? recording.replay(trail) : walk(trail));
  let fitted = { key: Object.values(firstProjection).join(), extent: survey.extent };

  function trace(view: PlaneView, projection: Affine, trail: Trail & { share: number }): void {
    const toPixels = convertAffine(toPixelsOf(view, projection), (entry) => entry.toNumber());
    follow(new Mapped({ ...toPixels, ...depthRowOf(projection) }, trail, segments + polygons));
  }

  return {
    ...census,
    unit: new Rational(1n),
    widest: survey.widest,
    mostZoom: MOST_ZOOM,
    boundsIn(projection): Box {
      const key = Object.values(projection).join();
      if (key !== fitted.key) {
        const extent = new Extent(projection);
        follow(extent);
        fitted = { key, extent };
      }
      return flatBox(fitted.extent.box);
    },
    trace: (view, projection, _, trail) => trace(view, projection, trail),
    nearestIn: (view, projection) => (x, y, closer) => {
      let best = { x, y, gap: Infinity };
      const consider = (pointX: number, pointY: number): void => {
        const gap = (pointX - x) ** 2 + (pointY - y) ** 2;
        if (gap < best.gap) best = { x: pointX, y: pointY, gap };
      };
      trace(view, projection, {
        share: 0,
        segment(x0, y0, _z0, x1, y1) {
          const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
          const share = Math.max(0, Math.min(1, along || 0));
          consider(x0 + share * (x1 - x0), y0 + share * (y1 - y0));
        },
        polygon(points) {
          for (let at = 0; at < points.length; at += 3) consider(points[at], points[at + 1]);
        },
      });
      return { at: view.textOf(view.pointUnder(best.x, best.y), Math.min(closer, MOST_ZOOM)), x: best.x, y: best.y };
    },
  };
}
