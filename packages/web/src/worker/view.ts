// From what the user asked for to the scene that the stage shows.
import { type AnyScene, type Engine, type SavedScene, sceneLink, sceneName, type Usage } from "@fractaloom/core";
import { readLink } from "@fractaloom/core/on-demand";
import { type BackendChoice, engineFor } from "./engines.ts";
import type { Move } from "./moves.ts";
import { asMoved, onStage, type Size, sidesOf } from "./page.ts";

/** A place in an animation. */
export interface Playhead {
  animation: string;
  /** From 0 to 1. */
  time: number;
}

export interface ViewRequest {
  scene: AnyScene;
  backend: BackendChoice;
  /** In device pixels. */
  stage: Size;
  moves: Move[];
  playhead?: Playhead;
}

export interface View extends Usage {
  /** The scene after its moves, and its link. */
  scene: SavedScene;
  link: string;
  /** The same, or during an animation its frame: what is kept and shared. */
  still: SavedScene;
  stillLink: string;
  /** For files: of the still, and of the scene. */
  name: string;
  sceneName: string;
  /** The still at the stage's size. */
  shown: SavedScene;
  /** How long the animation that is shown lasts, if it has a pace of its own. */
  seconds?: number;
  /** The moves have ended the animation. */
  hasLeftFilm: boolean;
  /** Why a zoom stopped short. */
  shortfall?: string;
  /** The figure is made of voxels. */
  isSolid: boolean;
  /** How close the view is. A figure in the plane has the first, and a lattice the second. */
  zoom?: number;
  cellsAcross?: number;
  /** Red, green, blue and alpha, from 0 to 255. */
  background: number[];
  corner?: [number, number];
  backend: "wasm" | "js";
  fallbackReason?: string;
}

const VIEW_KEYS = ["center", "zoom", "origin", "cells", "rotation"];
const NO_FILM = { stops: undefined, film: undefined, seconds: undefined, bounce: undefined, fade: undefined };

const viewOf = (scene: SavedScene): Partial<SavedScene> =>
  Object.fromEntries(VIEW_KEYS.filter((key) => key in scene).map((key) => [key, scene[key]]));

/** The keys that differ in `after`. One that it has lost is there as `undefined`. */
function changes(before: SavedScene, after: SavedScene): Partial<SavedScene> {
  const keys = Object.keys({ ...before, ...after });
  return Object.fromEntries(keys.filter((key) => before[key] !== after[key]).map((key) => [key, after[key]]));
}

const frameOf = (engine: Engine, scene: SavedScene, playhead?: Playhead): SavedScene =>
  playhead ? engine.frame(scene, playhead.time, playhead.animation) : scene;

/**
 * Moves the picture that is on the stage. An animation goes on in the new view if it can. One that has a camera of its
 * own, like a dive, cannot: its frame then becomes the scene, so that the user moves on from what was in sight.
 */
async function afterMoves(
  engine: Engine,
  scene: SavedScene,
  { stage, moves, playhead }: ViewRequest,
): Promise<{ scene: AnyScene; playhead?: Playhead; shortfall?: string }> {
  if (moves.length === 0) return { scene, playhead };
  const { makeMove, shortfallOf } = await import("./moves.ts");
  const staged = onStage(engine, scene, stage);
  const frame = frameOf(engine, staged, playhead);
  let moved = frame;
  let shortfall: string | undefined;
  for (const move of moves) {
    const before = moved;
    moved = await makeMove(engine, before, stage, move);
    shortfall = shortfallOf(engine, before, moved, move);
  }
  const marked = asMoved(moved);
  const movedView = { ...Object.fromEntries(VIEW_KEYS.map((key) => [key, marked[key]])), ...NO_FILM };
  if (!playhead) return { scene: { ...scene, ...movedView }, shortfall };

  const isMovedAlong = (): boolean => {
    const replayed = frameOf(engine, { ...staged, ...viewOf(moved) } as SavedScene, playhead);
    return VIEW_KEYS.every((key) => String(replayed[key]) === String(moved[key]));
  };
  if (["flight", "loop"].includes(playhead.animation) || !isMovedAlong())
    return { scene: { ...scene, ...changes(staged, frame), ...movedView } };
  return { scene: { ...scene, ...movedView }, playhead: playhead.time < 1 ? playhead : undefined };
}

let used: { key: string; usage: Usage } | undefined;

/** Every frame of an animation asks about the same scene. */
function usageOf(engine: Engine, staged: SavedScene): Usage {
  const key = JSON.stringify(staged);
  if (used?.key !== key) used = { key, usage: engine.usage(staged) };
  return used.usage;
}

let timed: { key: string; seconds: number | undefined } | undefined;

function secondsOf(engine: Engine, staged: SavedScene, animation: string): number | undefined {
  const key = JSON.stringify([staged, animation]);
  if (timed?.key !== key) timed = { key, seconds: engine.film(staged, { animation, frames: 2 }).seconds };
  return timed.seconds;
}

/** Checks a request, and works out its scenes. */
export async function prepare(request: ViewRequest): Promise<View> {
  const engine = await engineFor(request.backend);
  const moved = await afterMoves(engine, readLink(sceneLink(request.scene)), request);
  const link = sceneLink(moved.scene);
  const scene = readLink(link);
  const staged = onStage(engine, scene, request.stage);
  const usage = usageOf(engine, staged);
  const shown = frameOf(engine, staged, moved.playhead);
  const stillLink = sceneLink({ ...scene, ...changes(staged, shown) });
  const location = engine.locate(shown, 0, 0);
  // A move that goes nowhere writes the view out in plain numbers.
  const { zoom, cells } = location ? engine.move(shown, {}) : { zoom: undefined, cells: undefined };
  return {
    ...usage,
    scene,
    link,
    still: readLink(stillLink),
    stillLink,
    name: sceneName({ ...readLink(stillLink), size: undefined }),
    sceneName: sceneName({ ...scene, size: undefined }),
    shown,
    seconds: moved.playhead && secondsOf(engine, staged, moved.playhead.animation),
    hasLeftFilm: Boolean(request.playhead && !moved.playhead),
    shortfall: moved.shortfall,
    isSolid: !location,
    zoom: zoom === undefined ? undefined : Number(zoom),
    cellsAcross: cells === undefined ? undefined : sidesOf(shown.cells)[0] || sidesOf(cells)[0],
    background: engine.page(shown).background,
    corner: location?.corner,
    backend: engine.backend,
    fallbackReason: (await engineFor("auto")).fallbackReason,
  };
}
