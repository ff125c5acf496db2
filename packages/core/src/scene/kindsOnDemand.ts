// `#kinds` in the command and the explorer, which should not wait for the code of kinds that they do not draw.
// The build works out the descriptions, and makes each kind a file of its own.
import { descriptions, loaders } from "virtual:kinds";
import type { Kind } from "../declare/kind.ts";
import { once } from "../once.ts";
import type { KindDescription } from "./description.ts";

const loaded = new Map<string, Kind>();

/** A browser cannot wait for a script. Whoever catches this calls `loadKinds`, and tries again. */
export class KindNotLoaded extends Error {
  constructor(readonly kind: string) {
    super(`The kind ${kind} is not loaded yet.`);
  }
}

export const KIND_NAMES: string[] = Object.keys(loaders);

export async function loadKinds(names = KIND_NAMES): Promise<void> {
  await Promise.all(names.map(async (name) => loaded.set(name, await loaders[name]())));
}

export function loadedKind(name: string): Kind {
  const kind = loaded.get(name) ?? loaders[name]();
  if (kind instanceof Promise) {
    // A failure to load is heard again in `loadKinds`.
    kind.catch(() => {});
    throw new KindNotLoaded(name);
  }
  return kind;
}

export const describeKinds = once((): KindDescription[] => JSON.parse(descriptions));
