import { InputError } from "../errors.ts";
import { normalizeScene } from "./scene.ts";
import type { SavedScene, SceneInput } from "./types.ts";

/** The part of an explorer's address that holds a scene, from its `#` on. */
export function sceneLink<Name extends string>(scene: SceneInput<Name>): string {
  const pairs = Object.entries(normalizeScene(scene)).map(([key, value]): string[] => [key, String(value)]);
  return `#${new URLSearchParams(pairs).toString().replace(/%2C|%3A|%2F/g, decodeURIComponent)}`;
}

export const isLink = (text: string): boolean => /^(?:[a-z]+:\/\/[^\s#]*)?#\w+=/i.test(text);

export function parseLink(link: string): Record<string, string> {
  const pairs = [...new URLSearchParams(link.slice(link.indexOf("#") + 1))];
  const scene = Object.fromEntries(pairs);
  if (Object.keys(scene).length < pairs.length) throw new InputError("link", "a key is given twice. Keep one.");
  return scene;
}

/** The scene of a link, without the readers of files that `readScene` brings along. */
export const readLink = (link: string): SavedScene => normalizeScene(parseLink(link));
