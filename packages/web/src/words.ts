// Scenes and numbers as text for people, for shells and for programs.
import type { AnyScene, SavedScene } from "@fractaloom/core";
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

/** Even between double quotes, one of sh, cmd.exe and PowerShell gives each of these a meaning. */
const UNQUOTABLE = /["“”„$`\\!\r\n]|%[a-z_]/i;

/** PowerShell reads bare commas as lists, and 0110 as a number, so only plain words and counts go without quotes. */
const shellWord = (text: string): string => (/^([a-z][\w-]*|[1-9]\d{0,8})$/i.test(text) ? text : `"${text}"`);

/** A command that means the same in sh, cmd.exe and PowerShell. A value that no quotes protect is given as a link. */
export function commandFor({ version: _, kind, ...settings }: SavedScene, name: string): string {
  const texts = Object.entries(settings).map(([key, value]) => [key, String(value)]);
  const needsLink = ([, text]: string[]): boolean => text === "" || UNQUOTABLE.test(text);
  const linked = texts.filter(needsLink);
  const subject = linked.length === 0 ? kind : `"#${new URLSearchParams([["kind", kind], ...linked])}"`;
  const flags = texts
    .filter((entry) => !needsLink(entry))
    .map(([key, text]) => {
      const flag = `--${spaced(key, "-")}`;
      return text === "true" ? flag : flag + (text.startsWith("-") ? "=" : " ") + shellWord(text);
    });
  return ["fractaloom render", subject, ...flags, `-o ${name}.png`].join(" ");
}

export const codeFor = (scene: SavedScene): string => `import { createEngine } from "fractaloom";

const engine = await createEngine();
const { width, height, data } = await engine.render(${JSON.stringify(scene, null, 2)});
await engine.close();
`;

/** From the `#` on. */
export const sceneAsLink = (scene: AnyScene): string =>
  `#${new URLSearchParams(Object.entries(scene).map(([key, value]) => [key, String(value)]))}`.replace(
    /%2C|%3A|%2F/g,
    decodeURIComponent,
  );

const inAttribute = (text: string): string => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** `site` is the explorer's address, and `link` a scene's, from its `#` on. */
export const iframeFor = (site: string, link: string, title: string): string =>
  `<iframe src="${inAttribute(`${site}?embed${link}`)}" title="${inAttribute(title)}" width="640" height="420" style="border: 0"></iframe>`;

export const elementFor = (site: string, link: string): string =>
  `<script type="module" src="${inAttribute(new URL("element.js", site).href)}"></script>
<fractaloom-view scene="${inAttribute(link)}"></fractaloom-view>`;
