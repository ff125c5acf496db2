// The user's own palettes, kept in the browser. Their format is in docs/scenes.md.
import { signal } from "@preact/signals";

/** The texts of the two scene keys. */
export interface OwnPalette {
  palette: string;
  background: string;
}

const KEY = "fractaloom.palettes";
const VERSION = 1;
export const MOST_PALETTES = 100;

/** Nothing if what is stored cannot be read. It is then left as it is. */
function stored(): OwnPalette[] | undefined {
  try {
    const { version, palettes } = JSON.parse(localStorage.getItem(KEY) ?? `{ "version": ${VERSION}, "palettes": [] }`);
    const isSound = (own: OwnPalette): boolean => typeof own.palette === "string" && typeof own.background === "string";
    return version === VERSION && palettes.every(isSound) ? palettes : undefined;
  } catch {
    return undefined;
  }
}

export const ownPalettes = signal(stored() ?? []);

export const isSamePalette = (first: OwnPalette, second: OwnPalette): boolean =>
  first.palette === second.palette && first.background === second.background;

/** Reads the list again first, since another tab may have changed it. */
function change(update: (list: OwnPalette[]) => OwnPalette[]): void {
  const list = stored();
  if (!list) throw new Error("This browser's palettes cannot be read here, so they are left as they are.");
  const palettes = update(list);
  if (palettes.length > MOST_PALETTES) throw new Error(`Up to ${MOST_PALETTES} palettes are kept. Forget one first.`);
  localStorage.setItem(KEY, JSON.stringify({ version: VERSION, palettes }));
  ownPalettes.value = palettes;
}

export const forgetPalette = (own: OwnPalette): void =>
  change((list) => list.filter((other) => !isSamePalette(own, other)));

export const keepPalette = (own: OwnPalette): void =>
  change((list) => [...list.filter((other) => !isSamePalette(own, other)), own]);
