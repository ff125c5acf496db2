// The kinds' declarations as plain data.

import type { Control } from "../declare/parameter.ts";
import type { Play } from "../declare/play.ts";
import { ALL_KINDS, VERSION } from "./scene.ts";
import type { SavedScene } from "./types.ts";

export interface ParameterDescription {
  /** The scene key. Its flag is the same in kebab-case. */
  key: string;
  help: string;
  control: Control;
  default?: string;
}

export interface Preset {
  name: string;
  title: string;
  scene: SavedScene;
}

export interface KindDescription {
  name: string;
  title: string;
  about: string;
  parameters: ParameterDescription[];
  presets: Preset[];
  animations: string[];
  plays: Play[];
}

/** Every kind of picture, with its parameters, presets and animations. */
export function listKinds(): KindDescription[] {
  return ALL_KINDS.map(({ name, title, about, parameters, presets, animations = {}, plays = [] }) => ({
    name,
    title,
    about,
    parameters: Object.entries(parameters).map(([key, { help, control, default: fallback }]) => ({
      key,
      help,
      control,
      default: fallback,
    })),
    presets: Object.entries(presets).map(([preset, { title, scene }]) => ({
      name: preset,
      title,
      scene: { version: VERSION, kind: name, ...scene },
    })),
    animations: Object.keys(animations),
    plays,
  }));
}

export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
