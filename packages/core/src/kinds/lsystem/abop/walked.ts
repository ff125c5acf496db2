// A plant whose word is walked from end to end, in doubles.
import { shareAlong } from "../../../curve/hull.ts";
import { InputError } from "../../../errors.ts";
import { Rational } from "../../../exact/rational.ts";
import { HEAD, INK, MarkList, SEGMENT, WIDTH } from "../../../figure/markList.ts";
import type { PlaneView } from "../../../figure/planeView.ts";
import { toPixelsOf } from "../../../game/tree.ts";
import { type Affine, affine, affineInDoubles, depthRowOf } from "../../../geometry/affine.ts";
import {
  type Box,
  boxOfRect,
  flatBox,
  heightOf,
  holds,
  imageOf,
  meet,
  sideOf,
  union,
  widened,
  widthOf,
} from "../../../geometry/box.ts";
import { checkpoint } from "../../../interruption.ts";
import type { Reader } from "./derive.ts";
import type { Plant } from "./plant.ts";
import { depthOfInk, type Habits, Turtle } from "./turtle.ts";

/** Up to this many numbers of marks are kept, 96 MB, so that another view needs no other walk. */
const MOST_HELD = 12e6;

/** The errors of 10^8 steps in doubles come to about 10^−12 of the whole. */
export const MOST_ZOOM = 1e8;
const LARGEST = 1e100;

const NO_BOX = flatBox({ minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity });

/** Marks that follow each other in the word, and so lie close together. */
interface Batch {
  marks: Float64Array;
  /** How many marks come before it. */
  first: number;
  /** Around its points, and half of its greatest width. */
  box: Box;
  radius: number;
}

/** A coordinate that is no number makes a side of it none. */
function boxOfMarks(marks: Float64Array): Box {
  let minX = Infinity;
  let minY = Infinity;
  let minZ = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let maxZ = -Infinity;
  let sum = 0;
  for (let mark = 0, end = 0; mark < marks.length; mark = end) {
    end = (mark + HEAD + marks[mark]) | 0;
    for (let at = mark + HEAD; at < end; at += 3) {
      const x = marks[at];
      const y = marks[at + 1];
      const z = marks[at + 2];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
      if (z < minZ) minZ = z;
      if (z > maxZ) maxZ = z;
      sum += x + y + z;
    }
  }
  return { minX: Number.isNaN(sum) ? sum : minX, maxX, minY, maxY, minZ, maxZ };
}

/** Takes all that one walk can tell. */
class Survey {
  segments = 0;
  polygons = 0;
  deepest = 0;
  length = 0;
  widest = 0;
  /** Around the points. */
  box: Box | undefined;

  take(marks: Float64Array): Batch {
    const first = this.segments + this.polygons;
    let length = 0;
    let widest = 0;
    let deepestInk = 0;
    for (let mark = 0; mark < marks.length; mark = (mark + HEAD + marks[mark]) | 0) {
      deepestInk = Math.max(deepestInk, marks[mark + INK] | 0);
      if (marks[mark] !== SEGMENT) {
        this.polygons++;
        continue;
      }
      this.segments++;
      const right = marks[mark + HEAD + 3] - marks[mark + HEAD];
      const up = marks[mark + HEAD + 4] - marks[mark + HEAD + 1];
      const nearer = marks[mark + HEAD + 5] - marks[mark + HEAD + 2];
      length += Math.sqrt(right * right + up * up + nearer * nearer);
      // A width that is no number is kept, and refused below.
      if (!(marks[mark + WIDTH] <= widest) && widest >= 0) widest = marks[mark + WIDTH];
    }
    const box = boxOfMarks(marks);
    const size = widest + length + widthOf(box) + heightOf(box) + (box.maxZ - box.minZ);
    if (!(size < LARGEST))
      throw new InputError(
        "rules",
        "a length, angle or width is endless or no number, as after a division by zero. Check the parameters.",
      );
    this.box = union(this.box ?? box, box);
    this.length += length;
    this.deepest = Math.max(this.deepest, depthOfInk(deepestInk));
    this.widest = Math.max(this.widest, widest);
    return { marks, first, box, radius: widest / 2 };
  }
}

/** `bounds`, grown to hold a batch with its widths, as a projection shows it. */
function grownToHold(bounds: Box, { marks, box, radius }: Batch, projection: Affine): Box {
  if (holds(bounds, widened(imageOf(box, projection), radius))) return bounds;
  const { xx, xy, xz, yx, yy, yz } = projection;
  let { minX, maxX, minY, maxY } = bounds;
  for (let mark = 0, end = 0; mark < marks.length; mark = end) {
    end = (mark + HEAD + marks[mark]) | 0;
    const reach = marks[mark + WIDTH] > 0 ? marks[mark + WIDTH] / 2 : 0;
    for (let at = mark + HEAD; at < end; at += 3) {
      const across = xx * marks[at] + xy * marks[at + 1] + xz * marks[at + 2];
      const up = yx * marks[at] + yy * marks[at + 1] + yz * marks[at + 2];
      if (across - reach < minX) minX = across - reach;
      if (across + reach > maxX) maxX = across + reach;
      if (up - reach < minY) minY = up - reach;
      if (up + reach > maxY) maxY = up + reach;
    }
  }
  return flatBox({ minX, maxX, minY, maxY });
}

/** Of the points of some segments and the corners of some polygons: the nearest to (x, y), if it is nearer than `best`. */
function nearer(best: number[], marks: Float64Array, map: Affine, x: number, y: number): number[] {
  const across = (at: number): number => map.xx * marks[at] + map.xy * marks[at + 1] + map.xz * marks[at + 2] + map.tx;
  const down = (at: number): number => map.yx * marks[at] + map.yy * marks[at + 1] + map.yz * marks[at + 2] + map.ty;
  let [bestX, bestY] = best;
  for (let mark = 0; mark < marks.length; mark += HEAD + marks[mark]) {
    const isSegment = marks[mark] === SEGMENT;
    for (let from = mark + HEAD; from < mark + HEAD + (isSegment ? 3 : marks[mark]); from += 3) {
      const to = isSegment ? from + 3 : from;
      const start = { x: across(from), y: down(from) };
      const end = { x: across(to), y: down(to) };
      const share = shareAlong({ x, y }, start, end);
      const pointX = start.x + share * (end.x - start.x);
      const pointY = start.y + share * (end.y - start.y);
      if ((pointX - x) ** 2 + (pointY - y) ** 2 < (bestX - x) ** 2 + (bestY - y) ** 2)
        [bestX, bestY] = [pointX, pointY];
    }
  }
  return [bestX, bestY];
}

function toPixelsAndDepth(view: PlaneView, projection: Affine): Affine {
  return affine({
    ...affineInDoubles(toPixelsOf(view, projection), (entry) => entry.toNumber()),
    ...depthRowOf(projection),
  });
}

/** `spell` gives a reader the word. The first walk also finds the bounds in `firstProjection`. */
export function walkedPlant(
  symbols: string[],
  habits: Habits,
  spell: (reader: Reader) => void,
  firstProjection: Affine,
): Plant {
  function walk(use: (batch: Batch) => void): { survey: Survey; end: number[] } {
    const survey = new Survey();
    const turtle = new Turtle(symbols, habits, new MarkList((marks) => use(survey.take(marks))));
    spell(turtle);
    turtle.finish();
    return { survey, end: turtle.place };
  }

  const held: Batch[] = [];
  let numbers = 0;
  let fitted = { key: Object.values(firstProjection).join(), bounds: NO_BOX };
  const { survey, end } = walk((batch) => {
    fitted.bounds = grownToHold(fitted.bounds, batch, firstProjection);
    numbers += batch.marks.length;
    if (numbers <= MOST_HELD) held.push({ ...batch, marks: batch.marks.slice() });
    else held.length = 0;
  });
  const isWalkedAgain = numbers > MOST_HELD;
  const { segments, polygons, deepest, widest, box } = survey;
  const side = box ? Math.max(sideOf(box), box.maxZ - box.minZ) : 0;

  function eachBatch(use: (batch: Batch) => void): void {
    if (isWalkedAgain) walk(use);
    for (const batch of held) {
      checkpoint();
      use(batch);
    }
  }

  return {
    segments: BigInt(segments),
    polygons: BigInt(polygons),
    deepest,
    step: survey.length / segments || 1,
    end,
    unit: new Rational(1n),
    girth: side > 0 ? widest / side : 0,
    mostZoom: MOST_ZOOM,
    isWalkedAgain,
    boundsIn(projection): Box {
      const key = Object.values(projection).join();
      if (key === fitted.key) return fitted.bounds;
      let bounds = NO_BOX;
      eachBatch((batch) => {
        bounds = grownToHold(bounds, batch, projection);
      });
      fitted = { key, bounds };
      return bounds;
    },
    trace(view, projection, area, use) {
      const map = toPixelsAndDepth(view, projection);
      const scale = view.scale.toNumber();
      const window = boxOfRect(area);
      const each = 1 / (segments + polygons);
      eachBatch(({ marks, first, box, radius }) => {
        if (meet(widened(imageOf(box, map), radius * scale), window)) use({ marks, map, start: first * each, each });
      });
    },
    nearestIn: (view, projection) => (x, y, closer) => {
      const map = toPixelsAndDepth(view, projection);
      let best = [Infinity, Infinity];
      eachBatch(({ marks, box }) => {
        const within = widened(flatBox({ minX: x, maxX: x, minY: y, maxY: y }), Math.hypot(best[0] - x, best[1] - y));
        if (meet(imageOf(box, map), within)) best = nearer(best, marks, map, x, y);
      });
      const [bestX, bestY] = best;
      return { at: view.textOf(view.pointUnder(bestX, bestY), Math.min(closer, MOST_ZOOM)), x: bestX, y: bestY };
    },
  };
}
