// A flower seen from so far that a pixel holds many cells.
//
// The descent (../copies.ts) finds the copies of one small iteration that meet the picture: the largest iteration that
// fits a few dozen pixels. All those copies are the same shape, so one table (spread.ts) says how much of a copy falls
// in each pixel, and their colours are added up by those shares (means.ts). If no cell has two numerals, that sum is
// the mean of the pixel's cells. The work follows the pixels, whatever the number of cells and their distance.
//
// Where that is not the true mean, or would take too long, a note says so.
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { type Box, heightOf, sideOf, widthOf } from "../../../geometry/box.ts";
import { hasTwoNumerals } from "../../../numbers/diagnosis.ts";
import { Copies, type Copy, type Flower, sampleOf } from "../copies.ts";
import type { Numerals } from "../numerals.ts";
import { planeFlower } from "./ancestors.ts";
import { exposureOf, sparsenessOf } from "./exposure.ts";
import { meansLayer, type Plan } from "./means.ts";
import { sampledLayer } from "./sampled.ts";
import { FINEST_DETAIL, type PlacedIterations, placeIterations, tabulatedPixels } from "./spread.ts";
import type { FarView } from "./view.ts";

export interface FarPicture {
  layer: RasterLayer;
  notes: string[];
}

/** A copy that is painted whole meets at most this many pixels, in a box no longer than this. Its table then fits a cache. */
const STAMP_PIXELS = 1200;
const LONGEST_STAMP = 512;

/** The tables of all levels cover at most this many pixels, which is up to 40 MB. A base that barely grows has hundreds. */
const MOST_TABULATED_PIXELS = 32_000;
const SMALLEST_TABLE_PIXELS = 36;

/** Bands descend from copies that are at most this share of the picture's side. They are few, and tell the whole cost. */
const START_SHARE = 1 / 4;

/** Compact copies give a few hundred starts. More are thinned to MOST_STARTS, and to fewer once PLANNING_WORK is spent. */
const MOST_STARTS = 8192;
const MOST_STARTS_IN_A_HURRY = 256;
const PLANNING_WORK = 2 ** 17;

/** Costs are counted in look-ups of a table, which take a few nanoseconds. Finding a copy costs about this many. */
const COST_OF_A_COPY = 400;

/** Compact copies cost about 10 for each pixel. A picture may cost this much, or about a second if that is more. */
const COST_OF_A_PIXEL = 256;
const LEAST_BUDGET = 2 ** 28;

const ESTIMATE = "This far view is an estimate:";
const NOTES = {
  empty: "This view is empty: in this system, no cell here has a numeral. Leave out the origin to see those that do.",
  overlaps: `${ESTIMATE} a cell may have several numerals, so colours and edges are approximate. Zoom in for exact cells.`,
  thinned: `${ESTIMATE} too many copies cross each pixel, so a sample of them is drawn. Zoom in, or choose a lower level.`,
  brightened:
    "From this far, these cells cover too little to be seen, so they are drawn brighter than their true mean.",
  sampled: `${ESTIMATE} this base's copies are too thin to add up, so each pixel is sampled. Zoom in for exact cells.`,
};

const pixelsMet = (box: Box): number => (widthOf(box) + 1) * (heightOf(box) + 1);

/** The highest level up to `most` whose box `fits`, or 0. Boxes only grow with the level. */
function highestLevel(boxes: Box[], most: number, fits: (box: Box) => boolean): number {
  let level = 0;
  while (level < most && fits(boxes[level + 1])) level++;
  return level;
}

/** The level of the copies that are painted whole. */
function stampLevel({ system, digitPlace }: FarView, { boxes, pitch }: PlacedIterations, most: number): number {
  const tablesToALevel = digitPlace === undefined ? 1 : system.digits.length;
  let tabulated = 0;
  return highestLevel(boxes, most, (box) => {
    const pixels = Math.max(SMALLEST_TABLE_PIXELS, pixelsMet(box), tabulatedPixels(box, pitch));
    if (sideOf(box) >= FINEST_DETAIL) tabulated += tablesToALevel * pixels;
    return pixelsMet(box) <= STAMP_PIXELS && sideOf(box) <= LONGEST_STAMP && tabulated <= MOST_TABULATED_PIXELS;
  });
}

/** Nothing is returned if there are too many copies, and sampling would draw this flower better than thinning them. */
function planOf(
  view: FarView,
  flower: Flower,
  numerals: Numerals,
): (Plan & Record<"isThinned" | "isBrightened", boolean>) | undefined {
  const { system, placing, picture } = view;
  const { places } = flower.tree;
  const iterations = placeIterations(places, placing.toPixels);
  const { boxes } = iterations;
  const topLevel = flower.topValues ? places.length - 1 : places.length;
  const level = stampLevel(view, iterations, topLevel);
  const { ink, isBrightened } = exposureOf(view, flower, iterations, level);

  // Sampling by pixel errs less than thinning does, but it would miss a flower that is thinner than a pixel.
  const canBeSampled = numerals.areEncoded && (numerals.level === undefined || !isBrightened);
  let isThinned = false;
  const atMost = (found: Copy[], most: number): Copy[] => {
    if (found.length <= most) return found;
    isThinned = true;
    return canBeSampled ? [] : sampleOf(found, most);
  };

  const copies = new Copies(flower, placing);
  const whole = { left: 0, top: 0, ...picture };
  let startLevel = level;
  let found: Copy[];
  if (system.expands) {
    const startSide = START_SHARE * Math.max(picture.width, picture.height);
    startLevel = Math.max(
      level,
      highestLevel(boxes, topLevel, (box) => sideOf(box) <= startSide),
    );
    found = copies.descend([copies.root], startLevel, whole, (ofLevel) =>
      atMost(ofLevel, copies.work < PLANNING_WORK ? MOST_STARTS : MOST_STARTS_IN_A_HURRY),
    );
  } else {
    // Nothing tells ahead how these copies multiply, and the few that make the outline would be lost by thinning.
    found = copies.descend([copies.root], level, whole);
  }

  // Copies that coincide are merged, so with each level their number grows by no more than the area that they cover.
  const growth = Math.min(system.digits.length, Math.abs(Number(system.determinant)));
  let costOfAStart = pixelsMet(boxes[level]) + COST_OF_A_COPY;
  for (let above = level; above < startLevel; above++) costOfAStart *= growth;
  const budget = Math.max(LEAST_BUDGET, COST_OF_A_PIXEL * picture.width * picture.height);
  const starts = atMost(found, Math.max(1, budget / costOfAStart));

  if (isThinned && canBeSampled) return undefined;
  const overlaps = hasTwoNumerals(system) !== false;
  return { copies, starts, iterations, level, ink, overlaps, mayCoincide: flower.mayCoincide, isThinned, isBrightened };
}

/** A sampled picture is not brightened, and can hardly be seen once only one cell in this many is drawn. */
const FAINT_SPARSENESS = 16;

function sampledNotes({ system }: FarView): string[] {
  const sparseness = sparsenessOf(system);
  if (sparseness < FAINT_SPARSENESS) return [NOTES.sampled];
  return [NOTES.sampled, `It is faint or blank because at most one cell in ${sparseness} has a numeral.`];
}

export function farPicture(view: FarView, numerals: Numerals): FarPicture {
  const { system, reading, placing, picture } = view;
  const flower = numerals.flower ? { ...numerals.flower(), reading } : planeFlower(system, reading, placing, picture);
  const plan = flower && planOf(view, flower, numerals);
  if (!plan) return { layer: sampledLayer(view, numerals.level), notes: sampledNotes(view) };
  const notes: string[] = [];
  const isEmpty = (!numerals.flower || plan.isBrightened) && plan.copies.misses({ left: 0, top: 0, ...picture });
  if (isEmpty && !numerals.flower) notes.push(NOTES.empty);
  if (!isEmpty && plan.isBrightened) notes.push(NOTES.brightened);
  if (plan.overlaps && plan.starts.length > 0) notes.push(NOTES.overlaps);
  if (plan.isThinned) notes.push(NOTES.thinned);
  return { layer: meansLayer(view, plan), notes };
}
