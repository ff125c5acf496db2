// One game, jump by jump: its points so far, its trail, and how the last jump came about.
import { type Colour, fade } from "../colour/colour.ts";
import { contrastOf, distinctInks } from "../colour/palettes.ts";
import { Rational } from "../exact/rational.ts";
import type { Figure, Layer, Spot } from "../figure/figure.ts";
import { HitCounts, requireHoldable } from "../figure/hitCounts.ts";
import { arrow, dot, polyline, strokes } from "../figure/strokes.ts";
import { affineInDoubles, compose } from "../geometry/affine.ts";
import { apply, type Game, playPlainly, type Vector } from "./game.ts";
import type { GameOptions } from "./parameters.ts";
import { requirePlayable } from "./sets.ts";
import { convexHull, type Hull } from "./stage/hull.ts";
import { markUnitOf, styleOf } from "./style.ts";
import type { GameInView } from "./tree.ts";

/** Points in the trail. */
const TRAIL = 6;

/** Sizes of marks, in units of `markUnitOf`. */
const TRAIL_WIDTH = 1.5;
const JUMP_WIDTH = 3;
const ARROW_HEAD = 14;
const PLAYER = 9;
const TARGET = 12;
const TARGET_RIM = 16;
const PICK_HALO = 36;

/** A corner that jumps toward itself moves by no more than this. */
const ROUNDING = 1e-15;

/** A zoom can go on until about this many points are left in view. */
const FEW_POINTS = 100;

/** A function from the attractor's space to pixels. Doubles will do for single points. */
function pixelFinder({ view, projection }: GameInView): (point: Vector) => number[] {
  const [zeroX, zeroY] = view.pixelOf([new Rational(0n), new Rational(0n)]);
  const { xx, xy, yx, yy } = affineInDoubles(view.toPixels, (entry) => entry.toNumber());
  return (point) => {
    const { x, y } = apply(projection, point);
    return [zeroX + (x * xx + y * xy), zeroY + (x * yx + y * yy)];
  };
}

/** A game is given so many jumps to leave its start, which a map of weight 0.999 all but surely allows. */
const MOST_IDLE_JUMPS = 10_000;

/** The plain game, counted from its first jump that goes anywhere: it may start on the fixed point of its likeliest map. */
function playShown(game: Game, seed: string, jumps: number, visit: (point: Vector, map: number) => void): void {
  requirePlayable(game);
  const opening: Vector[] = [];
  playPlainly(game, seed, MOST_IDLE_JUMPS, (point) => opening.push(point));
  const [start] = opening;
  const firstMove = opening.findIndex(({ x, y, z }) => Math.hypot(x - start.x, y - start.y, z - start.z) > ROUNDING);
  const skipped = Math.max(0, firstMove - 1);
  let visits = 0;
  playPlainly(game, seed, skipped + jumps, (point, map) => {
    if (visits++ >= skipped) visit(point, map);
  });
}

/** A dot on each target, in the colour of its map. */
export function markerLayers(seen: GameInView, options: GameOptions): Layer[] {
  const targets = (seen.game.starts ?? []).map(pixelFinder(seen));
  const unit = markUnitOf(seen.view);
  const inks = distinctInks(options.palette, targets.length);
  return [
    dot(contrastOf(options), TARGET_RIM * unit, targets),
    ...targets.map((target, index) => dot(inks[index], TARGET * unit, [target])),
  ];
}

/** What was picked: a target, with the line toward it from `from`, or else the copy that the map leads into. */
function pickLayers(seen: GameInView, hull: () => Hull, pick: number, from: number[], ink: Colour): Layer[] {
  const { game, projection, view } = seen;
  const pixelOf = pixelFinder(seen);
  const unit = markUnitOf(view);
  const target = game.starts?.[pick];
  if (target) {
    return [
      dot(fade(ink, 0.4), PICK_HALO * unit, [pixelOf(target)]),
      strokes(fade(ink, 0.5), TRAIL_WIDTH * unit, (pen) => polyline(pen, [from, pixelOf(target)])),
    ];
  }
  const { corners } = hull();
  const map = game.maps[pick];
  const order = convexHull(corners.map((corner) => apply(compose(projection, map), corner)));
  const copy = [...order, order[0]].map((index) => pixelOf(apply(map, corners[index])));
  return [strokes(fade(ink, 0.7), TRAIL_WIDTH * unit, (pen) => polyline(pen, copy))];
}

/** The plotted point that is nearest to a pixel. */
function nearestPoint(
  seen: GameInView,
  seed: string,
  jumps: number,
  x: number,
  y: number,
  closer: number,
): Spot | undefined {
  const pixelOf = pixelFinder(seen);
  let best: { point: Vector; gap: number } | undefined;
  playShown(seen.game, seed, jumps, (point) => {
    const [pointX, pointY] = pixelOf(point);
    const gap = Math.hypot(pointX - x, pointY - y);
    if (!best || gap < best.gap) best = { point, gap };
  });
  if (!best) return undefined;
  const flat = apply(seen.projection, best.point);
  const [spotX, spotY] = pixelOf(best.point);
  return { at: seen.view.textOf([Rational.of(flat.x), Rational.of(flat.y)], closer), x: spotX, y: spotY };
}

export function jumpsFigure(
  seen: GameInView,
  options: GameOptions,
  jumps: number,
  hull: () => Hull,
): Pick<Figure, "layers" | "nearest" | "detail"> {
  const { game, view } = seen;
  requireHoldable(view);
  const seed = `${options.seed}`;
  const pixelOf = pixelFinder(seen);
  const counts = new HitCounts(view.width, view.height, jumps);
  const trail: number[][] = [];
  let pick = 0;
  playShown(game, seed, jumps, (point, map) => {
    const [x, y] = pixelOf(point);
    // The starting point is not plotted.
    if (trail.length > 0) counts.addHits(x, y, map, 1);
    trail.push([x, y]);
    if (trail.length > TRAIL) trail.shift();
    pick = map;
  });

  const contrast = contrastOf(options);
  const unit = markUnitOf(view);
  const layers: Layer[] = [{ type: "hits", style: styleOf(options, game.maps.length, view, jumps), counts }];
  if (jumps > 0) {
    const ink = distinctInks(options.palette, game.maps.length)[pick];
    const [from, to] = trail.slice(-2);
    layers.push(
      strokes(fade(contrast, 0.3), TRAIL_WIDTH * unit, (pen) => polyline(pen, trail.slice(0, -1))),
      ...pickLayers(seen, hull, pick, from, ink),
      strokes(ink, JUMP_WIDTH * unit, (pen) => arrow(pen, from, to, ARROW_HEAD * unit)),
    );
  }
  layers.push(dot(contrast, PLAYER * unit, trail.slice(-1)));
  return {
    layers,
    nearest: (x, y, closer) => nearestPoint(seen, seed, jumps, x, y, closer),
    detail: Math.max(1, Math.sqrt(jumps / FEW_POINTS) / view.zoom),
  };
}
