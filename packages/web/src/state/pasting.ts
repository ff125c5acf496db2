import { edit, kind, readingNotes, stageWorker, viewKeys } from "./stage.ts";

/** These say how one L-system is read, and would change the next. */
const KEYS_OF_A_SYSTEM = ["dialect", "draws", "moves", "angleRight", "lengthFactor", "tropism"];

/**
 * Reads a text that was pasted into the field `key` as a file would be read, and takes over what it says of the
 * present kind. A text that gives only that key may be meant as a part of it, so it is taken only if it `replacesAll`.
 */
export async function openPasted(key: string, text: string, replacesAll: boolean): Promise<boolean> {
  const reading = await stageWorker.call("readText", text).catch(() => undefined);
  if (!reading || reading.scene.kind !== kind.value?.name) return false;
  const { version: _version, kind: _kind, ...given } = reading.scene;
  if (!(key in given) || (Object.keys(given).length === 1 && !replacesAll)) return false;
  const fitted = [...viewKeys.value, ...("axiom" in given ? KEYS_OF_A_SYSTEM : [])].map((stale) => [stale, ""]);
  void edit(
    Object.fromEntries([...fitted, ...Object.entries(given).map(([name, value]) => [name, String(value)])]),
    "",
  );
  readingNotes.value = reading.notes;
  return true;
}
