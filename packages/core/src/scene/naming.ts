import { kindNamed, normalizeScene } from "./scene.ts";
import type { SceneInput } from "./types.ts";

/** Keys that say too little, or say it at too great a length. */
const UNTOLD = [
  "version",
  "kind",
  "paper",
  "dpi",
  "margin",
  "center",
  "origin",
  "cells",
  "palette",
  "background",
  "axiom",
  "draws",
  "dialect",
  "digits",
  "stops",
  "seconds",
  "fade",
];

function inWords([key, value]: [string, unknown]): string {
  const text = String(value).slice(0, 32);
  return value === true ? key : /^[\d.e+-]+$/.test(text) ? `${key}-${text}` : text;
}

/** A descriptive file name without an extension, of lower-case letters, digits and hyphens only. */
export function sceneName<Name extends string>(scene: SceneInput<Name>): string {
  const saved = normalizeScene(scene);
  const { parameters, presets } = kindNamed(saved.kind);
  // Maps and rules cannot be put in words, but a preset may have a name for them.
  const tables = Object.keys(parameters).filter((key) => parameters[key].control.type === "lines");
  const isNamesake = (name: string): boolean => tables.every((key) => presets[name].scene[key] === saved[key]);
  const namesake = tables.length > 0 ? Object.keys(presets).find(isNamesake) : undefined;
  const told = Object.entries(saved).filter(([key, value]) => ![...UNTOLD, ...tables].includes(key) && value !== false);
  const words = [saved.kind, namesake ?? "", ...told.map(inWords)].join("-");
  return words
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 80)
    .replace(/-$/, "");
}
