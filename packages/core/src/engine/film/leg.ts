// From one scene to the next. The view flies, what can change smoothly does, and the rest fades.
import type { Backend } from "../../backend/backend.ts";
import { InputError } from "../../errors.ts";
import type { Camera, View } from "../../figure/figure.ts";
import { limits } from "../../limits.ts";
import { once } from "../../once.ts";
import { sceneLink } from "../../scene/link.ts";
import { checkScene, normalizeScene, type SavedScene } from "../../scene/scene.ts";
import type { Settings } from "../../settings.ts";
import { drawingOf } from "../jobs.ts";
import { type Flight, flightBetween, placedIn, relativeTo, splineThrough } from "./camera.ts";

export interface Leg {
  /** In e-folds of zoom, or what takes as long to watch. */
  length: number;
  at(share: number): SavedScene;
}

/** A change of the figure gets as much time as a zoom of this length, and so does a turn of half a circle. */
const CHANGE_LENGTH = 4;
/** The fitted view of a changing figure is measured at so many even steps, and runs smoothly through those. */
const FITTED_STEPS = 12;
/** The figure changes while the view is within these factors of its widest: fully, and not at all. */
const WIDE = { fully: 30, barely: 1000 };
const SCHEDULE_STEPS = 512;

const viewKeysOf = (scene: SavedScene): string[] =>
  "zoom" in checkScene(scene).kind.parameters ? ["center", "zoom", "rotation"] : ["origin", "cells", "rotation"];

const without = (scene: SavedScene, keys: string[]): SavedScene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => !keys.includes(key))) as SavedScene;

/** One picture where the two are the same, whatever the order of their keys. */
function faded(from: SavedScene, to: SavedScene, share: number): SavedScene {
  const isSame = Object.keys({ ...from, ...to }).every((key) => String(from[key]) === String(to[key]));
  if (isSame || share <= 0) return from;
  return share >= 1 ? to : { ...from, fade: `${+share.toFixed(4)} ${sceneLink(to)}` };
}

/**
 * How far the figure has changed at each share of a flight. In a close view the least change would sweep the figure
 * out of sight, so it changes only while the view is wide.
 */
function scheduleOf({ path }: Flight): (share: number) => number {
  const widths = Array.from({ length: SCHEDULE_STEPS }, (_, step) => path.at((step + 0.5) / SCHEDULE_STEPS).width);
  const widest = Math.max(...widths);
  const sums = [0];
  for (const width of widths) {
    const pace = Math.min(1, WIDE.fully * Math.exp(width - widest)) - WIDE.fully / WIDE.barely;
    sums.push(sums[sums.length - 1] + Math.max(0, pace));
  }
  return (share) => {
    const step = Math.min(SCHEDULE_STEPS - 1, Math.floor(share * SCHEDULE_STEPS));
    return (sums[step] + (sums[step + 1] - sums[step]) * (share * SCHEDULE_STEPS - step)) / sums[SCHEDULE_STEPS];
  };
}

/** The two figures with the kind's own choices written out, and the keys in which they can meet halfway. */
function morphOf(
  ends: SavedScene[],
  backend: Backend,
): { figures: SavedScene[]; at(share: number): Settings; isStill: boolean } {
  const bare = ends.map((end) => without(end, viewKeysOf(end)));
  const choices = ends
    .map(checkScene)
    .map(({ kind, options }) => kind.chosen?.(options, { backend, vector: false }) ?? {});
  // A choice that both leave to the kind alike is exact, and need not be rounded. A limit for a game is a new choice.
  const isNeeded = (key: string): boolean => key === "points" || key === "level" || key in bare[0] || key in bare[1];
  const figures = bare.map((figure, side) => ({
    ...figure,
    ...Object.fromEntries(Object.entries(choices[side]).filter(([key]) => isNeeded(key))),
  }));
  const [from, to] = figures.map(checkScene);
  const valueIn = (options: object, key: string): unknown => (options as Record<string, unknown>)[key];
  const changing = Object.entries(from.kind.parameters).flatMap(([key, { between, default: usual }]) => {
    const [start, end] = [valueIn(from.options, key), valueIn(to.options, key)];
    const differs = String(from.saved[key] ?? usual) !== String(to.saved[key] ?? usual);
    if (!between || !differs || start == null || end == null || between(start, end, 0.5) === undefined) return [];
    const at = (share: number): unknown =>
      share >= 1 ? (to.saved[key] ?? usual) : share <= 0 ? (from.saved[key] ?? usual) : between(start, end, share);
    return [{ key, at }];
  });
  return {
    figures,
    at: (share) => Object.fromEntries(changing.map(({ key, at }) => [key, at(share)])) as Settings,
    isStill: changing.length === 0,
  };
}

/** A game as its limit, as it is on the legs before and after. */
function steadied(scene: SavedScene, backend: Backend): SavedScene {
  const { kind, options } = checkScene(scene);
  const { points } = kind.chosen?.(options, { backend, vector: false }) ?? {};
  return points ? { ...scene, points } : scene;
}

/** Both scenes have the film's size. */
export function legBetween(from: SavedScene, to: SavedScene, backend: Backend): Leg {
  const legOf = (length: number, at: Leg["at"]): Leg => ({ length, at: (share) => normalizeScene(at(share)) });
  const [first, last] = [from, to].map((end) => steadied(end, backend));
  const plainFade = legOf(CHANGE_LENGTH, (share) => faded(first, last, share));
  if (from.kind !== to.kind) return plainFade;

  // A game of one point has the same view, and takes no time.
  const viewOf = (scene: SavedScene): View | undefined =>
    drawingOf("points" in scene ? { ...scene, points: 1 } : scene, backend).figure.view;
  const morph = morphOf([from, to], backend);
  const figureAt = (side: number, share: number): SavedScene => ({ ...morph.figures[side], ...morph.at(share) });
  const [start, end] = [viewOf(from), viewOf(to)];
  if (!start && !end) return legOf(CHANGE_LENGTH, (share) => faded(figureAt(0, share), figureAt(1, share), share));
  if (!start || !end) return plainFade;

  const [width, height] = String(from.size).split("x").map(Number);
  const cameraOf = ({ fitted, camera }: View): Camera => (fitted ? relativeTo(fitted, camera) : camera);
  const flight = flightBetween(cameraOf(start), cameraOf(end), Math.min(width, height));
  const widest = Math.max(...[0.25, 0.5, 0.75].map((share) => flight.path.at(share).width));
  // No window is wide enough to hold both ends.
  if (widest > limits.zoomExponent * Math.LN10) return plainFade;
  const schedule = scheduleOf(flight);

  /** Only its fit is used, or for a lattice its shape, so it keeps the window that is known to be drawable. */
  const viewAt = (side: number, share: number): View =>
    viewOf({ ...figureAt(side, share), ...(!start.fitted && start.keysFor(start.camera)) }) as View;
  const sides = [0, 1].map((side) => {
    const stillView = once(() => viewAt(side, side));
    const knots = once(() =>
      Array.from({ length: FITTED_STEPS + 1 }, (_, step) => viewAt(side, step / FITTED_STEPS).fitted as Camera),
    );
    return (relative: Camera, changed: number): SavedScene => {
      const view = morph.isStill || !start.fitted ? stillView() : viewAt(side, changed);
      const isAtKnot = morph.isStill || changed <= 0 || changed >= 1;
      const fitted = view.fitted && (isAtKnot ? view.fitted : splineThrough(knots(), changed));
      return { ...figureAt(side, changed), ...view.keysFor(fitted ? placedIn(fitted, relative) : relative) };
    };
  });
  const isOneFigure = !("fade" in faded(figureAt(0, 0.5), figureAt(1, 0.5), 0.5));
  const turning = (CHANGE_LENGTH * Math.abs(end.camera.rotation - start.camera.rotation)) / 180;
  const length = Math.max(flight.path.length, turning, isOneFigure && morph.isStill ? 0 : CHANGE_LENGTH);
  return legOf(length, (share) => {
    const camera = flight.at(share);
    const changed = schedule(share);
    try {
      const leaving = sides[0](camera, changed);
      return isOneFigure ? leaving : faded(leaving, sides[1](camera, changed), changed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        "stops",
        `a scene on the way cannot be drawn (${error.message}) Add a stop that goes round it.`,
      );
    }
  });
}
