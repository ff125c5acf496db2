// From a scene to the chunks of a file, in each format.
import type { Format } from "../../encode/options.ts";
import { gridText, textChunks } from "../../encode/text.ts";
import type { Writer } from "./writer.ts";

const writePng: Writer = async function* ({ painter, draw }, scene, options) {
  yield* painter.png(draw(scene, options), options);
};

const writeGrid: Writer = async function* ({ engine }, scene, options) {
  const { data, width } = await engine.grid(scene, options);
  yield* textChunks(gridText(data, width));
};

const writeJson: Writer = async function* ({ draw }, scene, options) {
  yield* textChunks([`${JSON.stringify(draw(scene, options).saved, null, 2)}\n`]);
};

/** The large encoders load on first use, so that no picture waits for the code of another format. */
export const loadWriter: Record<Format, () => Writer | Promise<Writer>> = {
  png: () => writePng,
  grid: () => writeGrid,
  json: () => writeJson,
  gif: async () => (await import("./gif.ts")).writeGif,
  stl: async () => (await import("./stl.ts")).writeStl,
  svg: async () => (await import("./svg.ts")).writeSvg,
};
