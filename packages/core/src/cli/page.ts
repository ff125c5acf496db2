import { readFileSync } from "node:fs";
import { pageOfScene } from "../encode/livePage.ts";
import type { EncodeOptions, Engine } from "../engine/types.ts";
import { sceneLink } from "../scene/link.ts";
import { sceneName } from "../scene/naming.ts";
import type { SavedScene } from "../scene/types.ts";

/** The file of a live page. Its scene is checked first, as for any other file. */
export async function* pageChunks(
  engine: Engine,
  scene: SavedScene,
  options: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  for await (const _ of engine.encode(scene, { format: "json", onNote: options.onNote }));
  if (options.animation) engine.frame(scene, 0, options.animation);
  const element = readFileSync(new URL("../../../web/dist/element.js", import.meta.url), "utf8");
  yield new TextEncoder().encode(pageOfScene(scene, sceneLink(scene), sceneName(scene), element, options.animation));
}
