// The animation `flight`: from a scene through its stops.
import type { Backend } from "../../backend/backend.ts";
import { FILM_KEYS } from "../../declare/film.ts";
import type { Step } from "../../declare/kind.ts";
import { InputError } from "../../errors.ts";
import { readLink, sceneLink } from "../../scene/link.ts";
import type { SavedScene } from "../../scene/scene.ts";
import { drawingOf } from "../jobs.ts";
import { legBetween } from "./leg.ts";
import type { Animation } from "./types.ts";

/** E-folds of zoom in a second, which is about a doubling in half of one. */
const PACE = 1.5;
/** In seconds, for a film that does not say how long it lasts. */
const SHORTEST_LEG = 3;
const LONGEST_FILM = 120;
/** The share of a leg's time in which it gathers speed, and in which it slows again. */
const EASING = 0.15;

/** The speed rises along half a cosine, stays, and falls again. */
function eased(time: number): number {
  if (time > 0.5) return 1 - eased(1 - time);
  const rising = time / 2 - (EASING / (2 * Math.PI)) * Math.sin((Math.PI * time) / EASING);
  return (time < EASING ? rising : time - EASING / 2) / (1 - EASING);
}

/** The first and last frames are the scenes themselves. Where one is a played game, its grain melts into the limit's light. */
function nearEnd(frame: SavedScene, end: SavedScene, away: number): SavedScene {
  const { points, fade, ...played } = frame;
  if (points === undefined || "points" in end || fade !== undefined) return frame;
  return { ...(played as SavedScene), fade: `${+away.toFixed(4)} ${sceneLink(frame)}` };
}

/** The first scene gives the page for all. */
const PAGE_KEYS = ["size", "paper", "dpi"];

export function inStop<Value>(at: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError("stops", `in stop ${at + 1}, ${error.message}`) : error;
  }
}

export function flightOf(scene: SavedScene, links: string[], backend: Backend): Animation {
  const { width, height } = drawingOf(scene, backend).figure;
  const page = {
    ...Object.fromEntries(PAGE_KEYS.filter((key) => key in scene).map((key) => [key, scene[key]])),
    size: `${width}x${height}`,
  };
  const onPage = (stop: SavedScene): SavedScene => {
    const own = Object.entries(stop).filter(([key]) => !FILM_KEYS.includes(key) && !PAGE_KEYS.includes(key));
    return { ...(Object.fromEntries(own) as SavedScene), ...page };
  };
  const stops = links.map((link, at) => inStop(at, () => drawingOf(onPage(readLink(link)), backend).saved));
  const legs = stops.map((stop, at) => legBetween(stops[at - 1] ?? onPage(scene), stop, backend));
  const ends = [0];
  for (const { length } of legs) ends.push(ends[ends.length - 1] + Math.max(SHORTEST_LEG, length / PACE));
  const total = ends[legs.length];
  return {
    seconds: Math.min(LONGEST_FILM, total),
    at(time) {
      const leg = Math.max(0, ends.findIndex((end) => end / total >= time) - 1);
      const share = (time - ends[leg] / total) / (ends[leg + 1] / total - ends[leg] / total);
      if (time <= 0 || time >= 1) return time <= 0 ? onPage(scene) : stops[stops.length - 1];
      const frame = legs[leg].at(eased(share));
      if (leg === 0 && share < EASING) return nearEnd(frame, scene, share / EASING);
      const isLeaving = leg === legs.length - 1 && share > 1 - EASING;
      return isLeaving ? nearEnd(frame, stops[leg], (1 - share) / EASING) : frame;
    },
    steps: (): Step[] => ends.map((end, at) => ({ time: end / total, name: `Stop ${at + 1}` })),
  };
}
