import type { Parameter } from "../declare/parameter.ts";
import { InputError } from "../errors.ts";
import { findKey, kindNamed, normalizeScene } from "./scene.ts";
import type { SavedScene, SceneInput } from "./types.ts";

/** The part of an explorer's address that holds a scene, from its `#` on. */
export function sceneLink<Name extends string>(scene: SceneInput<Name>): string {
  const pairs = Object.entries(normalizeScene(scene)).map(([key, value]): string[] => [key, String(value)]);
  return `#${new URLSearchParams(pairs).toString().replace(/%2C|%3A|%2F/g, decodeURIComponent)}`;
}

export const isLink = (text: string): boolean => /^(?:[a-z]+:\/\/[^\s#]*)?#\w+=/i.test(text);

function accepts(parameter: Parameter<unknown> | undefined, text: string): boolean {
  try {
    parameter?.parse(text);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * A program writes a blank as "+", and escapes a true "+" or "=". A person who types a link does neither. So a "+" is
 * a blank in a link that shows a program's hand, and a plus in any other, unless its key takes only the other reading.
 */
export function parseLink(link: string): Record<string, string> {
  const fragment = link.slice(link.indexOf("#") + 1);
  const withBlanks = [...new URLSearchParams(fragment)];
  const withPluses = [...new URLSearchParams(fragment.replaceAll("+", "%2B"))];
  const scene = Object.fromEntries(withBlanks);
  if (Object.keys(scene).length < withBlanks.length) throw new InputError("link", "a key is given twice. Keep one.");
  const isOurs = /^version=\d+(?:&\w+=[\w%+.,:/*-]*)*$/.test(fragment);
  if (isOurs || /%2B|%3D/i.test(fragment) || !fragment.includes("+")) return scene;

  const { parameters } = kindNamed(normalizeScene(scene).kind);
  for (const [at, [key, blanks]] of withBlanks.entries()) {
    const pluses = withPluses[at][1];
    // Words and bare numbers, as in `text:two+words` and `forbid=1+2`, are lists and no sums.
    if (pluses === blanks || /^text:|^\d+( \d+)+$/i.test(blanks)) continue;
    if (accepts(parameters[findKey(key, Object.keys(parameters)) ?? ""], pluses)) scene[key] = pluses;
  }
  return scene;
}

/** The scene of a link, without the readers of files that `readScene` brings along. */
export const readLink = (link: string): SavedScene => normalizeScene(parseLink(link));
