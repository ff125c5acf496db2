// Where a game's attractor lies. A scene without a centre is fitted to the outline, so every number that decides the
// outline is part of the format of saved scenes, and may not change.
import { refuse } from "../errors.ts";
import type { Affine } from "../geometry/affine.ts";
import { type Box, sideOf } from "../geometry/box.ts";
import { boxOfAttractor } from "./bounds.ts";
import { apply, type Extent, type Game, ORIGIN, playPlainly, type Vector } from "./game.ts";
import { extentOfSets } from "./sets.ts";
import { lyapunovExponent, MOST_STRETCH, stretchOf } from "./stretch.ts";
import { gameTree } from "./tree.ts";
import { boxAround, distance, lengthOf, meanOf } from "./vector.ts";
import { NEVER, shrinkingTree } from "./words.ts";

const SAMPLES = 20_000;
/** Where a few maps all contract and any may follow any, fixed points give the tips, and fewer samples do the rest. */
const FEW_SAMPLES = 3000;
const FEW_MAPS = 16;
/** A restricted game may never leave the part where it starts, so it is played up to the square of this many times. */
const MOST_RESTARTS_ROOT = 4;

/** This many steps of a map that stretches by less than this bring a point to its tip, within a ten-thousandth. */
const STEPS_TO_A_TIP = 300;
const MOST_STRETCH_OF_A_TIP = 0.97;

/** The view leaves out points that are over twice as far from the middle as this share of them stay within. */
const USUAL_SHARE = 0.98;

/** Rates are logarithms of the stretch of one jump. A game that shrinks more slowly than this never settles. */
const SLOWEST_RATE = -1e-4;
/** The mean rate is divided by this, to allow for unlucky runs. */
const RATE_CAUTION = 4;
/** A float has 24 bits, and e^−17 is below 2^−24. */
const E_FOLDS_TO_FORGET = 17;
const LEAST_BURN_IN = 8;
const MOST_BURN_IN = 17_000;
/** A point this far out has flown off. */
const FLOWN_OFF = 1e30;

/** A box that is guessed from samples has this much of their extent to spare on each side. */
const SPARE = 0.5;
/** Where maps stretch, a proof may need a box so much larger than the guess that no piece would ever miss a view. */
const LOOSEST_PROOF = 4;

const DIVERGES = "the system diverges: on average its maps do not shrink, so points fly off. Scale the maps down.";

function burnInAt(rate: number): number {
  return rate < -E_FOLDS_TO_FORGET / MOST_BURN_IN ? LEAST_BURN_IN + Math.ceil(-E_FOLDS_TO_FORGET / rate) : MOST_BURN_IN;
}

/** The point that a contracting map leaves still. Tips of an attractor are such points, and a game rarely gets there. */
function tipOf(map: Affine): Vector {
  let point = ORIGIN;
  for (let step = 0; step < STEPS_TO_A_TIP; step++) point = apply(map, point);
  return point;
}

function samplesOf(game: Game, count: number, games: number, burnIn: number): Vector[] {
  const samples: Vector[] = [];
  for (let round = 0; round < games; round++) {
    let jump = 0;
    playPlainly(game, `extent ${round}`, burnIn + count / games, (point) => {
      if (jump > burnIn) samples.push(point);
      jump++;
    });
  }
  return samples.every((point) => lengthOf(point) < FLOWN_OFF) ? samples : refuse(DIVERGES);
}

function withoutOutliers(points: Vector[]): Vector[] {
  const quantile = (share: number, measure: (point: Vector) => number): number =>
    new Float64Array(points.map(measure)).sort()[Math.floor(points.length * share)];
  const middle = { x: quantile(0.5, ({ x }) => x), y: quantile(0.5, ({ y }) => y), z: quantile(0.5, ({ z }) => z) };
  const usual = quantile(USUAL_SHARE, (point) => distance(point, middle));
  return points.filter((point) => distance(point, middle) <= 2 * usual);
}

function guessedBox(points: Vector[]): Box {
  const { minX, maxX, minY, maxY, minZ, maxZ } = boxAround(points);
  return {
    minX: minX - SPARE * (maxX - minX),
    maxX: maxX + SPARE * (maxX - minX),
    minY: minY - SPARE * (maxY - minY),
    maxY: maxY + SPARE * (maxY - minY),
    minZ: minZ - SPARE * (maxZ - minZ),
    maxZ: maxZ + SPARE * (maxZ - minZ),
  };
}

function extentOfHull(hull: Box, burnIn: number): Extent {
  const outline = [
    { x: hull.minX, y: hull.minY, z: hull.minZ },
    { x: hull.maxX, y: hull.maxY, z: hull.maxZ },
  ];
  return { mean: ORIGIN, spread: sideOf(hull) / 2, outline, box: hull, certain: true, hasStrays: false, burnIn };
}

/** Maps that all shrink, and whose attractor holds every point that a game ever plays. `box` is only roughly right. */
function contractionsOf(game: Game, box: Box): Affine[] | undefined {
  const tree = shrinkingTree(gameTree(game, box), NEVER, Math.log2(1 / Number.EPSILON));
  return tree && [...new Set(tree.branchesOf(tree.root).map(({ map }) => map))];
}

function extentOf(game: Game): Extent {
  if (game.sets) return extentOfSets(game, game.sets);
  const picked = new Set(game.moves.flat().map((move) => move.map));
  const used = [...picked].map((index) => game.maps[index]);
  const stretches = used.map(stretchOf);
  const worstRate = Math.log(Math.max(...stretches));
  if (game.hull) return extentOfHull(game.hull, burnInAt(worstRate));

  const certain = stretches.every((stretch) => stretch < 1);
  const rate = certain ? worstRate : lyapunovExponent(game) / RATE_CAUTION;
  if (!certain && !(rate < SLOWEST_RATE)) refuse(DIVERGES);
  const burnIn = burnInAt(rate);

  const hasStates = game.moves.length > 1;
  const isSimple = certain && !hasStates && used.length <= FEW_MAPS;
  const games = Math.min(game.moves.length, MOST_RESTARTS_ROOT) ** 2;
  const samples = samplesOf(game, isSimple ? FEW_SAMPLES : SAMPLES, games, burnIn);
  const usual = certain ? samples : withoutOutliers(samples);
  const mean = meanOf(usual);
  const tips = hasStates ? [] : used.filter((_, index) => stretches[index] < MOST_STRETCH_OF_A_TIP).map(tipOf);
  const copiesOfTips = isSimple ? used.flatMap((map) => tips.map((tip) => apply(map, tip))) : [];

  const guessed = guessedBox(samples.concat(tips));
  const contractions = contractionsOf(game, guessed) ?? (certain ? used : undefined);
  const proven = contractions && boxOfAttractor(contractions, mean, game.solid);
  const isProven = proven && (certain || sideOf(proven) <= LOOSEST_PROOF * sideOf(guessed));
  // The worst map says little of how soon a game with turns forgets its start.
  const hasTurns = stretches.some((stretch) => stretch > MOST_STRETCH);
  return {
    mean,
    spread: usual.reduce((sum, point) => sum + distance(point, mean), 0) / usual.length,
    outline: usual.concat(tips, copiesOfTips),
    box: isProven ? proven : guessed,
    certain,
    hasStrays: !isProven,
    burnIn: certain && hasTurns ? Math.min(burnIn, burnInAt(lyapunovExponent(game) / RATE_CAUTION)) : burnIn,
  };
}

/** Every view of a game asks for its extent again. */
let last: { key: string; extent: Extent } | undefined;

/** Refuses a game that diverges. */
export function measureExtent(game: Game): Extent {
  if (last?.key !== game.key) last = { key: game.key, extent: extentOf(game) };
  return last.extent;
}

const knownBounds = new WeakMap<Vector[], { key: string; bounds: Box }>();

/** The part of the plane that a view is fitted to. */
export function fittedBounds({ outline }: Extent, projection: Affine): Box {
  const key = Object.values(projection).join();
  const known = knownBounds.get(outline);
  const bounds = known?.key === key ? known.bounds : boxAround(outline.map((point) => apply(projection, point)));
  knownBounds.set(outline, { key, bounds });
  return bounds;
}
