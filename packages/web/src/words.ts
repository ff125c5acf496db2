// Scenes and numbers as text for people, for shells and for programs.
import type { SavedScene } from "@fractaloom/core";
import type { Pace } from "./worker/messages.ts";

const spaced = (key: string, gap: string): string => key.replace(/[A-Z]/g, (letter) => gap + letter.toLowerCase());

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const labelOf = (key: string): string => capitalised(spaced(key, " "));

export const shortened = (text: string, most = 44): string =>
  text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text;

/** It is made on first use, since the first one that a page makes loads the browser's tables of languages. */
let compactFormat: Intl.NumberFormat | undefined;

function compact(value: number): string {
  compactFormat ??= new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  return compactFormat.format(value);
}

export const duration = (milliseconds: number): string =>
  milliseconds < 1000
    ? `${+milliseconds.toPrecision(milliseconds < 10 ? 2 : 3)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;

export const paceText = ({ done, unit, milliseconds }: Pace): string =>
  `${compact(done)} ${unit} in ${duration(milliseconds)} · ${compact((1000 * done) / Math.max(milliseconds, 0.1))}/s`;

const shellWord = (text: string): string => (/^[\w.,:/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

export function commandFor({ version: _, kind, ...settings }: SavedScene, name: string): string {
  const flags = Object.entries(settings).map(([key, value]) => {
    const flag = `--${spaced(key, "-")}`;
    const text = String(value);
    return text === "true" ? flag : flag + (text.startsWith("-") ? "=" : " ") + shellWord(text);
  });
  return ["fractaloom render", kind, ...flags, `-o ${name}.png`].join(" ");
}

export const codeFor = (scene: SavedScene): string => `import { createEngine } from "fractaloom";

const engine = await createEngine();
const { width, height, data } = await engine.render(${JSON.stringify(scene, null, 2)});
await engine.close();
`;
