// `#kinds` in the command and the explorer, which should not wait for the code of kinds that they do not draw.
// The build works out the descriptions, and makes each kind a file of its own.
import { descriptions, loaders } from "virtual:kinds";
import type { Kind } from "../declare/kind.ts";
import { pastedMaps } from "../kinds/ifs/pastedOnDemand.ts";
import { LatePart } from "../latePart.ts";
import { once } from "../once.ts";
import type { KindDescription } from "./description.ts";

const kinds = new Map(Object.entries(loaders).map(([name, loader]) => [name, new LatePart(loader)]));

export const KIND_NAMES: string[] = Object.keys(loaders);

/** Without names, it loads all that any scene could need. */
export async function loadKinds(names?: string[]): Promise<void> {
  const parts = names ? names.map((name) => kinds.get(name)) : [...kinds.values(), pastedMaps];
  await Promise.all(parts.map((part) => part?.load()));
}

export const loadedKind = (name: string): Kind => (kinds.get(name) as LatePart<Kind>).get();

export const describeKinds = once((): KindDescription[] => JSON.parse(descriptions));
