// A scene's animations: its kind's own, its loop, and its flight through its stops.
import type { Backend } from "../../backend/backend.ts";
import { FILM_KEYS } from "../../declare/film.ts";
import { animationsOf } from "../../declare/kind.ts";
import { InputError, inField, requireName } from "../../errors.ts";
import { checkScene, normalizeScene, type SavedScene } from "../../scene/scene.ts";
import { flightOf } from "./flight.ts";
import { loopOf } from "./loop.ts";
import type { Animation } from "./types.ts";

function thereAndBack({ at, steps, seconds }: Animation): Animation {
  return {
    at: (time) => at(1 - Math.abs(1 - 2 * time)),
    steps() {
      const there = (steps?.() ?? []).map(({ time, name }) => ({ time: time / 2, name }));
      return [
        ...there,
        ...there
          .filter(({ time }) => time < 0.5)
          .reverse()
          .map(({ time, name }) => ({ time: 1 - time, name })),
      ];
    },
    seconds: seconds && 2 * seconds,
    isCycle: true,
  };
}

function makeAnimation(given: SavedScene, asked: string | undefined, backend: Backend): Animation {
  const { kind, saved, options } = checkScene(given);
  const typed = asked ?? options.film;
  const names = [...(options.stops ? ["flight"] : []), ...animationsOf(kind)];
  if (typed === "flight" && !options.stops)
    throw new InputError("animation", "a flight needs stops. Name one with --to.");
  if (names.length === 0)
    throw new InputError("animation", `the kind ${kind.name} has no animation. Save it as png or svg.`);
  const name = typed === undefined ? names[0] : inField("animation", () => requireName(typed, names, "animation"));
  const scene = Object.fromEntries(Object.entries(saved).filter(([key]) => !FILM_KEYS.includes(key))) as SavedScene;
  const context = { backend, vector: false, shelf: new Map() };
  const ofKind = (): Animation => ({
    at: (time) => normalizeScene({ ...scene, ...kind.animations?.[name](options, time, context) }),
    steps: () => kind.steps?.[name]?.(options, context) ?? [],
    isCycle: kind.cycles?.includes(name),
  });
  const made =
    name === "flight"
      ? flightOf(scene, options.stops ?? [], backend)
      : name === "loop"
        ? loopOf(scene, backend)
        : ofKind();
  const whole = options.bounce ? thereAndBack(made) : made;
  return { ...whole, seconds: options.seconds ?? whole.seconds };
}

/** Every frame asks for its animation again, and a loop takes a search. */
let last: { key: string; backend: Backend; animation: Animation } | undefined;

/** The first, unless one is named. */
export function animationOf(scene: SavedScene, name: string | undefined, backend: Backend): Animation {
  const key = JSON.stringify([scene, name]);
  if (last?.key !== key || last.backend !== backend)
    last = { key, backend, animation: makeAnimation(scene, name, backend) };
  return last.animation;
}
