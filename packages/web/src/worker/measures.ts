// What is measured of a scene, and the searches.
import type { AnyScene, BoxCount, Fact } from "@fractaloom/core";
import { createEngine, type FoundTile, factsAsText, loadMeasures } from "@fractaloom/core/on-demand";
import { engineFor } from "./engines.ts";

export interface KnownFacts {
  values: Record<string, Fact | undefined>;
  /** The same, for people to read. */
  texts: Record<string, string>;
}

let measuring: ReturnType<typeof createEngine> | undefined;

export async function facts(scene: AnyScene): Promise<KnownFacts> {
  measuring ??= loadMeasures().then(({ measuresOf }) => createEngine({ threads: 1 }, measuresOf));
  const values = (await measuring).facts(scene);
  return { values, texts: factsAsText(values) };
}

export const boxes = async (scene: AnyScene): Promise<BoxCount> => (await engineFor("auto")).boxes(scene);

/** Like 21x13, if the boundary of any table starts with these bits. */
export async function tableOf(bits: string): Promise<string | undefined> {
  const table = (await loadMeasures()).findTable(Uint8Array.from(bits, Number));
  return table && `${table.width}x${table.height}`;
}

/** Milliseconds of searching between two answers. */
const STINT = 150;

let search: Iterator<{ fraction: number; found?: FoundTile }> | undefined;

/** Goes on with this worker's one search. */
export async function moreTiles(digits: number): Promise<{ tiles: FoundTile[]; fraction: number }> {
  search ??= (await loadMeasures()).searchTiles(digits);
  const tiles: FoundTile[] = [];
  for (const started = performance.now(); ; ) {
    const { done, value } = search.next();
    if (done) return { tiles, fraction: 1 };
    if (value.found) tiles.push(value.found);
    if (performance.now() - started > STINT) return { tiles, fraction: value.fraction };
  }
}
