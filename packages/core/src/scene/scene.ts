import { KIND_NAMES, loadedKind } from "#kinds";
import { visiblePalette } from "../colour/contrast.ts";
import type { Kind } from "../declare/kind.ts";
import type { Parameter } from "../declare/parameter.ts";
import { findName, InputError, inField, quote, refuse, requireName, suggest } from "../errors.ts";
import type { PictureValues } from "../figure/page.ts";
import { limits } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { type SavedScene, VERSION } from "./types.ts";

export type { AnyScene, SavedScene } from "./types.ts";

export interface CheckedScene {
  kind: Kind;
  saved: SavedScene;
  options: PictureValues;
}

export const kindNamed = (name: string): Kind =>
  loadedKind(inField("kind", () => requireName(name, KIND_NAMES, "kind")));

/** Both spellings of English are understood. */
export function findKey(key: string, keys: readonly string[]): string | undefined {
  const respelt = key
    .toLowerCase()
    .replace(/color|centre|center/, (word) => ({ color: "colour", centre: "center" })[word] ?? "centre");
  return findName(key, keys) ?? findName(respelt, keys);
}

function toSetting(value: unknown, separator: string, depth = 0): string | number | boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "bigint") return String(value);
  if (typeof value === "string") {
    return value.length <= limits.sceneBytes
      ? value
      : refuse(`a value may have ${limits.sceneBytes} characters. Shorten it.`);
  }
  if (typeof value === "number") {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    // A round number such as 1e30 was meant as its digits. One with more digits has probably been rounded.
    if (Number.isFinite(value) && Number(value.toPrecision(12)) === value) return String(value);
    return refuse(`${value} is not exact as a number. Write it as a string.`);
  }
  if (!Array.isArray(value) || depth > 1)
    return refuse("expected text, a number, true or false. Write it as its flag would be.");
  const isNested = value.some(Array.isArray);
  return value.map((part) => toSetting(part, separator, depth + 1)).join(isNested ? "; " : separator);
}

const separatorOf = ({ control }: Parameter<unknown>): string =>
  control.type === "sides" || control.type === "table" ? "x" : ",";

function requireVersion(version: unknown): void {
  if (version === undefined || version === VERSION || version === String(VERSION)) return;
  const isNewer = (typeof version === "number" || typeof version === "string") && Number(version) > VERSION;
  throw new InputError(
    "version",
    isNewer
      ? `this scene has version ${Number(version)}, from a newer Fractaloom than this one, which reads version ${VERSION}. Upgrade to open it.`
      : `that is not a version of the scene format. Write "version": ${VERSION}.`,
  );
}

/** Checks a scene's keys and gives them their saved names and forms, without yet parsing their values. */
export function normalizeScene(scene: unknown): SavedScene {
  if (typeof scene !== "object" || scene === null || Array.isArray(scene)) {
    throw new InputError("scene", 'a scene is an object. Try { "kind": "chaos" }.');
  }
  const entries = Object.entries(scene).filter(
    ([key, value]) => value !== undefined && value !== null && key !== "$schema",
  );
  const valueAt = (wanted: string): unknown => entries.find(([key]) => findName(key, [wanted]))?.[1];
  requireVersion(valueAt("version"));
  const name = valueAt("kind");
  if (typeof name !== "string")
    throw new InputError("kind", `a scene needs a kind. Choose from ${KIND_NAMES.join(", ")}.`);
  const kind = kindNamed(name);
  const keys = Object.keys(kind.parameters);
  const saved: SavedScene = { version: VERSION, kind: kind.name };
  const seen = new Set<string>();
  for (const [typed, value] of entries) {
    const key = findKey(typed, ["version", "kind", ...keys]);
    if (!key)
      throw new InputError(
        quote(typed).slice(1, -1) || "scene",
        `unknown key for the kind ${kind.name}. ${suggest(typed, keys)}`,
      );
    if (seen.has(key)) throw new InputError(key, "this key is given twice. Keep one.");
    seen.add(key);
    if (keys.includes(key)) saved[key] = inField(key, () => toSetting(value, separatorOf(kind.parameters[key])));
  }
  return saved;
}

/** A choice is saved by its proper name, however it was typed. */
function properForm({ control }: Parameter<unknown>, typed: Settings[string], value: unknown): Settings[string] {
  return control.type === "choice" && control.choices.includes(value as string) ? (value as string) : typed;
}

export function checkScene(scene: unknown): CheckedScene {
  const saved = normalizeScene(scene);
  const kind = kindNamed(saved.kind);
  const options: Record<string, unknown> = {};
  for (const [key, parameter] of Object.entries(kind.parameters)) {
    const text = saved[key]?.toString() ?? parameter.default;
    options[key] = text === undefined ? undefined : inField(key, () => parameter.parse(text));
    if (key in saved) saved[key] = properForm(parameter, saved[key], options[key]);
  }
  const values = options as unknown as PictureValues;
  // A palette that the user chose is never changed.
  if (saved.palette === undefined) values.palette = visiblePalette(values);
  return { kind, saved, options: values };
}
