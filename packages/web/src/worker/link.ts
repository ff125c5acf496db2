import { InputError, type SavedScene } from "@fractaloom/core";
import { readLink as readWholeLink } from "@fractaloom/core/on-demand";

export interface Reading {
  scene: SavedScene;
  /** How the input was understood, where that is not plain. */
  notes: string[];
}

const keyOf = (pair: string): string => [...new URLSearchParams(pair).keys()][0] ?? "";

/** The scene of a link, less any key that its kind does not have. Of a key that is given twice, the last counts. */
export function readLink(link: string): Reading {
  const given = link.slice(link.indexOf("#") + 1).split("&");
  const keys = given.map(keyOf);
  const lastOf = new Map(keys.map((key, at) => [key, at]));
  const repeated = new Set(keys.filter((key, at) => key && lastOf.get(key) !== at));
  const notes = [...repeated].map((key) => `The link gives ${key} twice, and the last was taken.`);
  let pairs = given.filter((_, at) => lastOf.get(keys[at]) === at);
  for (;;) {
    try {
      return { scene: readWholeLink(`#${pairs.join("&")}`), notes };
    } catch (error) {
      if (!(error instanceof InputError) || ["kind", "version"].includes(error.field)) throw error;
      const others = pairs.filter((pair) => keyOf(pair) !== error.field);
      if (others.length === pairs.length) throw error;
      notes.push(`${error.field} was left out: ${error.problem}`);
      pairs = others;
    }
  }
}
