import { readFileSync } from "node:fs";
import { pageOfScene } from "../encode/livePage.ts";
import type { EncodeOptions, Engine } from "../engine/types.ts";
import { sceneLink } from "../scene/link.ts";
import { kindNamed } from "../scene/scene.ts";
import type { SavedScene } from "../scene/types.ts";

/** That of the preset whose keys the scene has, or else its kind's. */
function titleOf(scene: SavedScene): string {
  const { presets, title } = kindNamed(scene.kind);
  const isNamesake = (keys: object): boolean => sceneLink({ kind: scene.kind, ...keys }) === sceneLink(scene);
  return Object.values(presets).find((preset) => isNamesake(preset.scene))?.title ?? title;
}

/** The file of a live page. Its scene is checked first, as for any other file. */
export async function* pageChunks(
  engine: Engine,
  scene: SavedScene,
  options: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  for await (const _ of engine.encode(scene, { format: "json", onNote: options.onNote }));
  if (options.animation) engine.frame(scene, 0, options.animation);
  const element = readFileSync(new URL("../../../web/dist/element.js", import.meta.url), "utf8");
  yield new TextEncoder().encode(pageOfScene(scene, sceneLink(scene), titleOf(scene), element, options.animation));
}
