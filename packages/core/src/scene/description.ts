import { animationsOf, type Kind } from "../declare/kind.ts";
import type { Control } from "../declare/parameter.ts";
import type { Play } from "../declare/play.ts";
import { type SavedScene, VERSION } from "./types.ts";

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
  /** The keys that people reach for first. */
  main: string[];
  presets: Preset[];
  animations: string[];
  plays: Play[];
}

export function describeKind(kind: Kind): KindDescription {
  const { name, title, about, parameters, controls, presets, plays = [] } = kind;
  return {
    name,
    title,
    about,
    parameters: Object.entries(parameters).map(([key, { help, control, default: fallback }]) => ({
      key,
      help,
      control,
      default: fallback,
    })),
    main: controls?.main ?? Object.keys(parameters),
    presets: Object.entries(presets).map(([preset, { title, scene }]) => ({
      name: preset,
      title,
      scene: { version: VERSION, kind: name, ...scene },
    })),
    animations: animationsOf(kind),
    plays,
  };
}
