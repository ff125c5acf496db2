import type { Backend } from "../backend/backend.ts";
import type { Kind, Step } from "../declare/kind.ts";
import { InputError, inField, requireName } from "../errors.ts";
import { limits } from "../limits.ts";
import { checkScene, normalizeScene } from "../scene/scene.ts";
import type { SavedScene } from "../scene/types.ts";
import { drawingOf } from "./jobs.ts";

/** The proper name of a kind's animation: its first, unless one is named. */
function animationName(kind: Kind, name: string | undefined): string {
  const names = Object.keys(kind.animations ?? {});
  if (names.length === 0)
    throw new InputError("animation", `the kind ${kind.name} has no animation. Save it as png or svg.`);
  return name === undefined ? names[0] : inField("animation", () => requireName(name, names, "animation"));
}

export function stepsOf(scene: unknown, name: string | undefined, backend: Backend): Step[] {
  const { kind, options } = checkScene(scene);
  return kind.steps?.[animationName(kind, name)]?.(options, { backend, vector: false }) ?? [];
}

export function frameOf(scene: unknown, time: number, name: string | undefined, backend: Backend): SavedScene {
  const { kind, saved, options } = checkScene(scene);
  const animate = kind.animations?.[animationName(kind, name)];
  if (!(time >= 0 && time <= 1)) throw new InputError("time", `${time} is out of range. Choose from 0 to 1.`);
  return normalizeScene({ ...saved, ...animate?.(options, time, { backend, vector: false }) });
}

/** The scenes of an animation's frames, all of one size. */
export function framesOf(scene: unknown, backend: Backend, name: string | undefined, count = 60): SavedScene[] {
  if (!Number.isInteger(count) || count < 2 || count > limits.frames) {
    throw new InputError("frames", `${count} is out of range. Choose from 2 to ${limits.frames}.`);
  }
  const { width, height } = drawingOf(frameOf(scene, 1, name, backend), backend).figure;
  return Array.from({ length: count }, (_, index) => ({
    ...frameOf(scene, index / (count - 1), name, backend),
    size: `${width}x${height}`,
  }));
}
