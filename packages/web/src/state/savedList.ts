// The list of scenes kept in the browser. Its format, which export and import share, is in docs/scenes.md.
import type { SavedScene } from "@fractaloom/core";
import { signal } from "@preact/signals";

export interface Entry {
  name: string;
  scene: SavedScene;
}

const KEY = "fractaloom.saved";
const VERSION = 1;
/** In bytes. More than a browser would store. */
export const LARGEST_LIST = 16 << 20;

function parseList(text: string): Entry[] {
  let list: { version?: unknown; scenes?: Partial<Entry>[] } | null = null;
  try {
    list = JSON.parse(text.trim());
  } catch {
    // Refused below, like any other text that is not a list.
  }
  if (Number(list?.version) > VERSION) throw new Error("This list is from a newer Fractaloom. Upgrade to open it.");
  const scenes = list?.scenes;
  const isEntry = (entry?: Partial<Entry>): boolean =>
    typeof entry?.name === "string" && typeof entry.scene?.kind === "string";
  if (Array.isArray(scenes) && scenes.every(isEntry)) return scenes as Entry[];
  throw new Error("This is not a list of saved scenes. Choose a file that Export made.");
}

const listText = (scenes: Entry[]): string => `${JSON.stringify({ version: VERSION, scenes }, null, 2)}\n`;

export const entries = signal<Entry[]>([]);
/** Set while the stored list cannot be read. It is then left as it is. */
export const storageProblem = signal<string | undefined>(undefined);

export const storedText = (): string => localStorage.getItem(KEY) ?? listText([]);

export function loadList(): void {
  try {
    entries.value = parseList(storedText());
    storageProblem.value = undefined;
  } catch {
    storageProblem.value =
      "The stored list cannot be read here, so it is left as it is. Export it, then clear this site's data.";
  }
}

/** Reads the list again first, since another tab may have changed it. */
function change(update: (list: Entry[]) => Entry[]): void {
  loadList();
  if (storageProblem.value) throw new Error(storageProblem.value);
  const list = update(entries.value);
  try {
    localStorage.setItem(KEY, listText(list));
  } catch {
    throw new Error("The browser's storage is full. Export the list, then remove some scenes.");
  }
  entries.value = list;
}

export const keyOf = ({ name, scene }: Entry): string => JSON.stringify([name, scene]);

export function keep(added: Entry[]): void {
  change((list) => [...new Map([...added, ...list].map((entry) => [keyOf(entry), entry])).values()]);
}

export const remove = (entry: Entry): void => change((list) => list.filter((other) => keyOf(other) !== keyOf(entry)));

/** Whether a text sets out to be a list, sound or not. A scene has no key of this name. */
export const isList = (text: string): boolean => /^\s*\{[^{]*"scenes"\s*:\s*\[/.test(text);

export function importList(text: string): number {
  const added = parseList(text);
  keep(added);
  return added.length;
}

let notice = "";

/** Leaves a line for the list to show when it next opens. */
export function leaveNotice(text: string): void {
  notice = text;
}

export function takeNotice(): string {
  const text = notice;
  notice = "";
  return text;
}
