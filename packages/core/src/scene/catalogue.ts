// The kinds' declarations as plain data.
import { describeKinds } from "#kinds";
import type { KindDescription } from "./description.ts";

export type { KindDescription, ParameterDescription, Preset } from "./description.ts";

/** Every kind of picture, with its parameters, presets and animations. */
export const listKinds = (): KindDescription[] => describeKinds();

export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
