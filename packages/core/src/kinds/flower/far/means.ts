// Paints the copies that the descent finds, each through the table of its iteration.
import { type Colour, premultiply } from "../../../colour/colour.ts";
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { type Box, sideOf } from "../../../geometry/box.ts";
import { type Rect, tiles } from "../../../geometry/rect.ts";
import type { Copies, Copy } from "../copies.ts";
import { Canvas } from "./canvas.ts";
import { MOST_INK } from "./exposure.ts";
import { FINEST_DETAIL, type PlacedIterations, Spreads } from "./spread.ts";
import { type FarView, meanColour } from "./view.ts";

/** What is settled about a far view before any of it is painted. */
export interface Plan {
  copies: Copies;
  /** Large copies that cover the picture, from which each band descends. */
  starts: Copy[];
  iterations: PlacedIterations;
  /** The level of the copies that are painted whole, and the ink that one of them gets. */
  level: number;
  ink: number;
  /** Whether a cell may be in several copies. */
  overlaps: boolean;
  /** Whether two copies may be the same, and have to be merged on the way down. */
  mayCoincide: boolean;
}

/** Sums take 20 bytes a pixel, so a wide band is painted in parts of this many columns. */
const WIDEST_TILE = 2048;

/** A copy with less ink than this, in pixels, changes no byte. Such are the last levels about the origin. */
const FAINTEST_INK = 2 ** -16;

/** In pixels. A table may end a gap past its copy's box, and places are rounded. */
const MARGIN = 1;

/** Whether a box that is moved by (x, y) comes within MARGIN of a tile. */
function isNear(box: Box, x: number, y: number, { left, top, width, height }: Rect): boolean {
  const isNearAcross = x + box.maxX >= left - MARGIN && x + box.minX <= left + width + MARGIN;
  return isNearAcross && y + box.maxY >= top - MARGIN && y + box.minY <= top + height + MARGIN;
}

/** One colour of a copy, and where in the copy it lies. */
interface Coat {
  spreads: Spreads;
  /** Premultiplied. */
  colour: Colour;
}

/** The coats of a copy, which share its ink equally. There are several if the digit that is shown varies within it. */
type CoatsOf = (level: number, value: number, multiplicity: number) => Coat[];

function coatsFor(view: FarView, { iterations, level: stampLevel, overlaps }: Plan): CoatsOf {
  const { system, digitPlace: place } = view;
  const all = new Spreads(iterations, stampLevel);
  const plain = view.colours.map((colour) => [{ spreads: all, colour: premultiply(colour) }]);
  if (view.showsMultiplicity) {
    if (!overlaps) return () => plain[0];
    // Within a copy, the numerals to a cell grow by about this factor with each level.
    const growth = Math.max(1, system.digits.length / Math.max(1, Math.abs(Number(system.determinant))));
    return (level, _, multiplicity) => {
      let numerals = multiplicity;
      for (let below = 0; below < level && numerals < plain.length; below++) numerals *= growth;
      return plain[Math.min(plain.length, Math.round(numerals)) - 1];
    };
  }
  if (place === undefined || place >= iterations.moves.length) return (_, value) => plain[value];
  const { colours } = view;
  const mixed =
    sideOf(iterations.boxes[place + 1]) < FINEST_DETAIL
      ? [{ spreads: all, colour: meanColour(colours) }]
      : colours.map((colour, digit) => ({
          spreads: new Spreads(iterations, stampLevel, { place, digit, all }),
          colour: premultiply(colour),
        }));
  return (level, value) => (level > place ? mixed : plain[value]);
}

export function meansLayer(view: FarView, plan: Plan): RasterLayer {
  const { copies, starts, overlaps } = plan;
  const { boxes, moves } = plan.iterations;
  const coatsOf = coatsFor(view, plan);
  const inkByLevel: number[] = [];
  for (let at = plan.level, ink = plan.ink; at >= 0; at--, ink /= view.system.digits.length) inkByLevel[at] = ink;

  // A copy that is painted whole has its leading digit already, so lower digits change its value only if that is a sum.
  const { reading } = view;
  const period = reading.period ?? Infinity;
  const gainedByDigit = moves.map((ofPlace, place) =>
    ofPlace.map((_, digit) => (reading.additive && digit > 0 ? reading.of([digit], 1, place) : 0)),
  );

  /** The parts of a whole copy are only moved, so the way down to those that are painted is a few additions. */
  function paintWhole(copy: Copy, tile: Rect, canvas: Canvas): void {
    const { weight, multiplicity } = copy.tag;

    function paint(level: number, x: number, y: number, value: number): void {
      const ink = Math.min(MOST_INK, inkByLevel[level] * weight);
      if (ink < FAINTEST_INK && level < plan.level) return;
      const coats = coatsOf(level, value, multiplicity);
      // Copies come in counting order, and a cell takes its colour from the first that has it.
      const ceiling = overlaps && coats.length === 1 ? 1 : Infinity;
      const amount = ink / coats.length;
      for (const { spreads, colour } of coats) {
        const spread = spreads.of(level);
        if (spread.isInStep) canvas.stamp(spread, x, y, { amount, colour, ceiling });
        else canvas.add(spread, x, y, { amount, colour, ceiling });
      }
    }

    function visit(level: number, x: number, y: number, value: number): void {
      if (!isNear(boxes[level], x, y, tile)) return;
      if (level <= plan.level) {
        paint(level, x, y, value);
        return;
      }
      const ofPlace = moves[level - 1];
      for (let digit = 0; digit < ofPlace.length; digit++) {
        const gained = gainedByDigit[level - 1][digit];
        visit(level - 1, x + ofPlace[digit][0], y + ofPlace[digit][1], gained ? (value + gained) % period : value);
      }
    }

    visit(copy.shape.level, ...copies.originOf(copy), copy.tag.value);
  }

  function paintTile(tile: Rect, canvas: Canvas): void {
    // The descent's own window is upright in the tree's frame, where a band may lie aslant and fill little of it.
    const nearTile = (found: Copy[]): Copy[] =>
      found.filter((copy) => isNear(boxes[copy.shape.level], ...copies.originOf(copy), tile));
    const found = plan.mayCoincide ? copies.descend(nearTile(starts), plan.level, tile, nearTile) : nearTile(starts);
    copies.eachWhole(found, tile, (copy) => paintWhole(copy, tile, canvas));
  }

  return {
    type: "raster",
    draw(area, pixels, ground, backend) {
      for (const tile of tiles(area, WIDEST_TILE)) {
        backend.scope(() => {
          const canvas = new Canvas(tile, backend);
          paintTile(tile, canvas);
          canvas.resolve(area, pixels, ground);
        });
      }
    },
  };
}
