// The animation `loop`: a zoom that ends on the picture that it began with.
//
// A figure offers points about which it may be similar to itself. It is so only close enough that no other copy reaches
// there, and only if its colours come back too. So each point is tried, by drawing both ends of its loop small.
import type { Backend } from "../../backend/backend.ts";
import { backgroundOf } from "../../colour/palettes.ts";
import { type FixedPoint, fixedPointsIn } from "../../descent/fixedPoints.ts";
import { InputError } from "../../errors.ts";
import { expOf } from "../../exact/logarithm.ts";
import { Rational } from "../../exact/rational.ts";
import type { Camera, View } from "../../figure/figure.ts";
import { paintBand } from "../../paint/band.ts";
import { checkScene, normalizeScene, type SavedScene } from "../../scene/scene.ts";
import { drawingOf } from "../jobs.ts";
import { placedIn, relativeTo } from "./camera.ts";
import type { Animation } from "./types.ts";

/** The side of a trial picture, and of the squares in which two are compared, in pixels. */
const TRIAL_SIDE = 96;
const PATCH = 4;
/** Of 255: the most by which two pictures that are alike differ in the mean, and in any patch. */
const SEAM = { mean: 0.6, worst: 40 };
/** Neighbouring patches of a picture that is worth a loop differ by at least this in the mean. */
const DULL = 0.6;
/** And at this, no better picture is looked for. */
const RICH = 5;

/** A loop magnifies by at least this, so a slow map is used several times over. */
const LEAST_MAGNIFICATION = 3;
const MOST_MAGNIFICATION = 1e8;
/** Colours that go round by level come back after this many. */
const INKS = 6;
/** The view's radius, as shares of the piece that a point was found in. */
const CLOSENESSES = [0.3, 0.06, 0.005, 1e-5];

/** The search tries so many points for one that works, and so many after that for a better one. */
const TRIES = { first: 14, better: 4 };
/** E-folds of zoom in a second. */
const PACE = 0.6;

const NO_LOOP =
  "this figure has no point near the view's middle about which it is a smaller copy of itself. Try dive, or another view.";

interface Loop {
  camera: Camera;
  magnification: number;
  turn: number;
}

const cameraAt = ({ camera, magnification, turn }: Loop, time: number): Camera => ({
  centre: camera.centre,
  scale: camera.scale.times(expOf(time * Math.log(magnification))),
  rotation: camera.rotation - turn * time,
});

/** The mean colours of a small picture's patches, by rows. Nothing if it could only be played. */
function patchesOf(scene: SavedScene, backend: Backend): Float64Array | undefined {
  const { figure, options } = drawingOf(scene, backend);
  if (figure.layers.some((layer) => layer.type === "hits" && layer.game)) return undefined;
  const across = TRIAL_SIDE / PATCH;
  const means = new Float64Array(4 * across * across);
  backend.scope(() => {
    const pixels = paintBand(
      figure,
      backgroundOf(options),
      { left: 0, top: 0, width: TRIAL_SIDE, height: TRIAL_SIDE },
      backend,
    );
    pixels.forEach((pixel, at) => {
      const patch = Math.floor(at / TRIAL_SIDE / PATCH) * across + Math.floor((at % TRIAL_SIDE) / PATCH);
      for (let channel = 0; channel < 4; channel++)
        means[4 * patch + channel] += ((pixel >>> (8 * channel)) & 255) / PATCH ** 2;
    });
  });
  return means;
}

const gapsBetween = (first: Float64Array, second: Float64Array): Float64Array =>
  second.map((value, at) => Math.abs(value - first[at]));

/** Over three channels, since the fourth is mostly the same. */
const meanOf = (gaps: Float64Array): number => gaps.reduce((sum, gap) => sum + gap, 0) / (0.75 * gaps.length);

/** How often a map is used: enough for the least magnification, and of the next few counts the one that turns least. */
function repeatsOf({ magnification, turn }: FixedPoint): number[] {
  const least = Math.ceil(Math.log(LEAST_MAGNIFICATION) / Math.log(magnification) - 1e-9);
  const counts = Array.from({ length: least }, (_, more) => least + more);
  const [steadiest] = counts.sort(
    (first, second) => Math.abs(within180(first * turn)) - Math.abs(within180(second * turn)) || first - second,
  );
  const forColours = [2, 3, INKS].map((count) => count * Math.ceil(least / count));
  return [...new Set([steadiest, ...forColours])].filter((count) => magnification ** count <= MOST_MAGNIFICATION);
}

const within180 = (degrees: number): number => +(degrees - 360 * Math.round(degrees / 360)).toFixed(7);

/** The figure with detail without end. A curve of a higher level has other coordinates, so the view keeps its place in the whole. */
function endlessScene(scene: SavedScene, backend: Backend): SavedScene {
  const { kind, options } = checkScene(scene);
  const { figure } = drawingOf(scene, backend);
  const keys = kind.endless?.(options, { backend, vector: false });
  if (!keys) throw new InputError("animation", NO_LOOP);
  const endless = normalizeScene({ ...scene, ...keys, size: `${figure.width}x${figure.height}` });
  if (!figure.view?.fitted || !("center" in scene) || !("drawn" in endless)) return endless;
  const whole = drawingOf({ ...endless, center: "auto", zoom: 1 }, backend).figure.view as View;
  return {
    ...endless,
    ...whole.keysFor(placedIn(whole.fitted as Camera, relativeTo(figure.view.fitted, figure.view.camera))),
  };
}

export function loopOf(given: SavedScene, backend: Backend): Animation {
  const scene = endlessScene(given, backend);
  const { view, width, height, tree, fixedPoints } = drawingOf(scene, backend).figure;
  if (!view) throw new InputError("animation", NO_LOOP);
  const radius = Math.hypot(width, height) / 2;
  // A trial is a square around the circle that the picture's corners sweep.
  const trial = {
    ...scene,
    size: TRIAL_SIDE,
    paper: undefined,
    margin: undefined,
    strokeWidth: undefined,
    dotSize: undefined,
  } as unknown as SavedScene;
  const trialView = drawingOf(trial, backend).figure.view as View;
  const look = ({ scale, ...camera }: Camera): Float64Array | undefined =>
    patchesOf(
      { ...trial, ...trialView.keysFor({ ...camera, scale: scale.times(Rational.of(TRIAL_SIDE / 2 / radius)) }) },
      backend,
    );

  /** The widest loop about a point, and how much there is to see in it. */
  function tryPoint(point: FixedPoint): (Loop & { detail: number; closer: number }) | undefined {
    const centre = (view as View).pointUnder(point.x, point.y);
    for (const closer of new Set(CLOSENESSES.map((share) => Math.max(1, radius / (share * point.reach))))) {
      const camera = {
        ...(view as View).camera,
        centre,
        scale: (view as View).camera.scale.times(Rational.of(closer)),
        shape: undefined,
      };
      const first = look(camera);
      const detail = first ? meanOf(gapsBetween(first, first.subarray(4))) : 0;
      if (!first || detail < DULL) return undefined;
      for (const count of repeatsOf(point)) {
        const loop = { camera, magnification: point.magnification ** count, turn: within180(point.turn * count) };
        const last = look(cameraAt(loop, 1));
        const gaps = last && gapsBetween(first, last);
        if (gaps && meanOf(gaps) < Math.min(SEAM.mean, detail / 2) && Math.max(...gaps) < SEAM.worst)
          return { ...loop, detail, closer };
      }
    }
    return undefined;
  }

  // Near the middle, in a large piece, and by a short way.
  const gapOf = ({ x, y }: FixedPoint): number => Math.hypot(x - width / 2, y - height / 2) / radius;
  const costOf = (point: FixedPoint): number =>
    3 * gapOf(point) + Math.log(Math.max(1, radius / point.reach)) / 2 + Math.log(point.magnification) / 4;
  const points = (tree ? fixedPointsIn({ width, height }, tree()) : (fixedPoints?.() ?? []))
    .filter((point) => gapOf(point) <= 1)
    .sort((first, second) => costOf(first) - costOf(second));
  const tried: FixedPoint[] = [];
  const found: (Loop & { merit: number })[] = [];
  let mostTried = TRIES.first;
  for (const point of points) {
    if (tried.length >= mostTried) break;
    if (tried.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < 0.01)) continue;
    tried.push(point);
    const loop = tryPoint(point);
    if (!loop) continue;
    if (found.length === 0) mostTried = tried.length + TRIES.better;
    found.push({ ...loop, merit: 2 * Math.log(loop.detail) - costOf(point) - Math.log(loop.closer) / 4 });
    if (loop.detail >= RICH) break;
  }
  const [best] = found.sort((first, second) => second.merit - first.merit);
  if (!best) throw new InputError("animation", NO_LOOP);
  return {
    isCycle: true,
    seconds: Math.min(12, Math.max(3, Math.log(best.magnification) / PACE)),
    at: (time) => normalizeScene({ ...scene, ...view.keysFor(cameraAt(best, time % 1)) }),
  };
}
