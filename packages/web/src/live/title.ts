// A scene's name, for people.
import type { SavedScene } from "@fractaloom/core";
import { labelOf, shortened } from "../words.ts";
import { FILM_KEYS, kinds, LOOK_KEYS } from "./signals.ts";

/** A picture keeps its name when these change. */
const UNNAMED = [
  ...LOOK_KEYS,
  ...FILM_KEYS,
  "version",
  "points",
  "seed",
  "direction",
  "size",
  "paper",
  "dpi",
  "margin",
];
const OF_THE_VIEW = ["center", "zoom", "origin", "cells", "rotation"];

/** How many of a scene's main values its name gives. */
const MOST_TOLD = 2;

/** That of the preset with the same figure, or else its kind's, with what sets it apart. */
export function titleOf(scene: SavedScene | undefined): string {
  const kind = kinds.value.find(({ name }) => name === scene?.kind);
  if (!scene || !kind) return "The picture";
  const differing = (other: SavedScene): string[] =>
    kind.parameters
      .filter(({ key, default: usual }) => String(scene[key] ?? usual) !== String(other[key] ?? usual))
      .map(({ key }) => key);
  const [namesake] = kind.presets
    .map(({ title, scene: other }) => ({ title, keys: differing(other), other }))
    // A preset that is named for its distance does not lend that name to another view.
    .filter(({ keys, other }) => !(keys.includes("cells") && /e/.test(String(other.cells ?? ""))))
    .filter(({ keys }) => keys.every((key) => UNNAMED.includes(key) || OF_THE_VIEW.includes(key)))
    .sort((first, second) => first.keys.length - second.keys.length);
  if (namesake) return namesake.title;
  const told = kind.main.filter((key) => key in scene && !UNNAMED.includes(key)).slice(0, MOST_TOLD);
  const values = told.map((key) => {
    const text = shortened(String(scene[key]).replace(/\s+/g, " "), 18);
    return /^[\d./]+$|^true$/.test(text) ? `${labelOf(key).toLowerCase()} ${text}`.replace(/ true$/, "") : text;
  });
  return [kind.title, ...values].join(", ");
}
