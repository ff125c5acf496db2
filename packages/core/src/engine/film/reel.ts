// A film as so many frames of one size.
import type { Backend } from "../../backend/backend.ts";
import { SECONDS } from "../../declare/film.ts";
import type { FileOptions } from "../../encode/options.ts";
import { findName, InputError } from "../../errors.ts";
import { limits } from "../../limits.ts";
import { sceneLink } from "../../scene/link.ts";
import { checkScene, normalizeScene, type SavedScene } from "../../scene/scene.ts";
import { drawingOf } from "../jobs.ts";
import { animationOf } from "./animation.ts";
import { inStop } from "./flight.ts";
import type { Reel } from "./frameJob.ts";

/** For a film that has no length of its own. */
const USUAL_FRAMES = 60;

/** One scene that holds the whole film. `input` may be a list of its stops. */
export function withStops(input: unknown, { to, seconds, bounce, animation = "flight" }: FileOptions): SavedScene {
  const [first, ...further] = Array.isArray(input) ? input : [input];
  const scene = normalizeScene(first);
  const given = [...further, ...[to ?? []].flat()];
  if (given.length > 0 && !findName(animation, ["flight"]))
    throw new InputError("animation", "a film either flies to its stops or plays an animation. Leave one of them out.");
  const added = given.flatMap((stop, at) => {
    const { stops, seconds: _seconds, bounce: _bounce, film: _film, ...own } = inStop(at, () => normalizeScene(stop));
    return [sceneLink(own as SavedScene), ...(stops ? [stops] : [])];
  });
  const stops = [scene.stops ?? [], added].flat().join(" ");
  return normalizeScene({
    ...scene,
    stops: stops || undefined,
    seconds: seconds ?? scene.seconds,
    bounce: bounce ?? scene.bounce,
  });
}

export function reelOf(
  scene: SavedScene,
  { animation, frames }: FileOptions,
  fps: number,
  backend: Backend,
  most: number = limits.frames,
): Reel {
  const { at, seconds } = animationOf(scene, animation, backend);
  const { bounce, seconds: askedSeconds } = checkScene(scene).options;
  // With an even count, one frame is the far end of a bounce.
  const unit = bounce ? 2 : 1;
  const timed = seconds && unit * Math.max(2 / unit, Math.round((seconds * fps) / unit));
  const count = frames ?? (timed ? (askedSeconds ? timed : Math.min(most, timed)) : unit * USUAL_FRAMES);
  if (!Number.isInteger(count) || count < 2 || count > most) {
    if (frames !== undefined) throw new InputError("frames", `${count} is out of range. Choose from 2 to ${most}.`);
    throw new InputError(
      "seconds",
      `that makes ${count} frames, and this format takes ${most}. Choose fewer, or a video.`,
    );
  }
  const { width, height } = drawingOf(at(bounce ? 0.5 : 1), backend).figure;
  // A file that holds this scene opens again as the same film.
  const timing = frames &&
    count / fps >= SECONDS.least &&
    count / fps <= SECONDS.most && { seconds: +(count / fps).toPrecision(6) };
  return {
    scene,
    whole: normalizeScene({ ...scene, ...(animation && { film: animation }), ...timing }),
    animation,
    count,
    width,
    height,
  };
}

/** A film that ends as it began leaves out its last picture, which would be shown twice. */
export function frameOfReel(
  { scene, animation, count, width, height }: Reel,
  index: number,
  backend: Backend,
): SavedScene {
  const { at, isCycle } = animationOf(scene, animation, backend);
  let time = index / (isCycle ? count : count - 1);
  // Of an odd count, the way back has one frame more, so that one still falls on the far end.
  const there = count >> 1;
  if (scene.bounce && count % 2 === 1)
    time = index <= there ? index / there / 2 : 1 - (count - index) / (count - there) / 2;
  return { ...at(time), size: `${width}x${height}` };
}
