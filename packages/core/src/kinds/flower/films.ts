// The flower's animations. An iteration is several times as wide as the one before, so the view draws back as it grows.
import type { Step } from "../../declare/kind.ts";
import { levelAtTime, levelSteps, turningTo } from "../../declare/levels.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { spanOf } from "../../numbers/places.ts";
import type { System } from "../../numbers/system.ts";
import { MOST_LEVELS } from "../../sequences/source.ts";
import type { Settings } from "../../settings.ts";
import { flatView } from "./flat.ts";
import { flowerPlaces, levelOf, levelWithin } from "./numerals.ts";
import { type FlowerOptions, flowerSystem } from "./parameters.ts";

/** The level that the whole plane grows to, unless the scene has a window to fill. */
const USUAL_LAST_LEVEL = 8;

/** Counting ends on the last level that has at most this many numerals. */
const MOST_COUNTED = 700;

/** Counting speeds up steadily, but never goes slower than this many numerals to the film. */
const SLOWEST_COUNT = 60;

/** Each of the first numerals is a step. After them, each copy of the iteration two below the last is one. */
const SINGLE_STEPS = 125;

/** A level that fills the scene's window on the whole plane: one past its corners', since bays reach in between them. */
function levelFilling(system: System, options: FlowerOptions): number {
  const view = flatView(system, undefined, options);
  const levels = [0, view.width].flatMap((x) =>
    [0, view.height].map((y) => system.encode((view.locate(x, y).cell ?? []).slice(0, system.dimension))?.length ?? 0),
  );
  return Math.min(MOST_LEVELS, Math.max(...levels) > 0 ? Math.max(...levels) + 1 : USUAL_LAST_LEVEL);
}

function lastLevel(options: FlowerOptions): number {
  const system = flowerSystem(options);
  return levelOf(system, options) ?? (options.cells ? levelFilling(system, options) : USUAL_LAST_LEVEL);
}

/** The keys of the view that is `share` of the way from one view to another of the same size, zooming steadily. */
function between(from: LatticeView, to: LatticeView, share: number): Settings {
  const wholeZoom = to.scale / from.scale;
  const zoom = wholeZoom ** share;
  const travelled = wholeZoom === 1 ? share : (1 - zoom) / (1 - wholeZoom);
  const [fromX, fromY] = from.pixelOf(0n, 0n);
  const [toX, toY] = to.pixelOf(0n, 0n);
  return from.move({ zoom, x: travelled * (toX - wholeZoom * fromX), y: travelled * (toY - wholeZoom * fromY) });
}

/** The view that fits iteration `progress`, which need not be whole, on the way to the scene's own view of `last`. */
function viewAt(options: FlowerOptions, progress: number, last: number): Settings {
  const system = flowerSystem(options);
  if (system.dimension > 2) return {};
  const final = flatView(system, options.cells ? undefined : last, options);
  const [x, y] = final.pixelOf(0n, 0n);
  const showsOrigin = x >= 0 && x <= final.width && (system.dimension === 1 || (y >= 0 && y <= final.height));

  const size = { width: final.width, height: final.height };
  const unplaced = { ...options, origin: undefined, cells: undefined, size };
  const fitting = (level: number): LatticeView => {
    if (level >= last || !showsOrigin) return final;
    const { least, most } = spanOf(flowerPlaces(system, options, level), ([across]) => across);
    if (most - least > final.cells.width) return final;
    const view = flatView(system, level, unplaced);
    return view.scale > final.scale ? view : final;
  };
  const level = Math.floor(progress);
  return between(fitting(level), fitting(level + 1), progress - level);
}

export function growth(options: FlowerOptions, time: number): Settings {
  const last = lastLevel(options);
  const { level, progress } = levelAtTime(time, last);
  const isSolid = flowerSystem(options).dimension > 2;
  return { ...(isSolid ? turningTo(options.direction, time) : viewAt(options, progress, last)), level };
}

export const growthSteps = (options: FlowerOptions): Step[] => levelSteps(lastLevel(options));

function countingOf(options: FlowerOptions): { level: number; radix: number; total: number; slowest: number } {
  const system = flowerSystem(options);
  const level = Math.min(levelOf(system, options) ?? USUAL_LAST_LEVEL, levelWithin(system, MOST_COUNTED));
  const radix = system.digits.length;
  const total = radix ** level;
  return { level, radix, total, slowest: Math.min(total - 1, SLOWEST_COUNT) };
}

export function counting(options: FlowerOptions, time: number): Settings {
  const { level, radix, total, slowest } = countingOf(options);
  const count = Math.max(total ** time, 1 + slowest * time);
  // The view keeps one level ahead, since the next numeral may be the first of a far copy.
  return { ...viewAt(options, 1 + Math.log(count) / Math.log(radix), level), level, count: Math.round(count) };
}

export function countingSteps(options: FlowerOptions): Step[] {
  const { radix, total, slowest } = countingOf(options);
  const steps: Step[] = [{ time: 0, name: "Numeral 0" }];
  for (let count = 2; count <= total; count++) {
    if (count > SINGLE_STEPS && (count * radix * radix) % total !== 0) continue;
    const time = Math.min(Math.log(count) / Math.log(total), (count - 1) / slowest);
    steps.push({ time, name: `Numeral ${(count - 1).toString(radix)}` });
  }
  return steps;
}
