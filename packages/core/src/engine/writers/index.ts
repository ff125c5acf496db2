// From a scene to the chunks of a file, in each format.
import type { Format } from "../../encode/options.ts";
import { gridText, textChunks } from "../../encode/text.ts";
import { InputError } from "../../errors.ts";
import type { Writer } from "./writer.ts";

const writePng: Writer = async function* ({ painter, draw }, scene, options) {
  yield* painter.png(draw(scene, options, "pixels"), options);
};

const writeGrid: Writer = async function* ({ engine }, scene, options) {
  const { data, width } = await engine.grid(scene, options);
  yield* textChunks(gridText(data, width));
};

const writeJson: Writer = async function* ({ draw }, scene, options) {
  yield* textChunks([`${JSON.stringify(draw(scene, options).saved, null, 2)}\n`]);
};

const writeCsv: Writer = async function* ({ draw }, scene, options) {
  const { figure } = draw(scene, { signal: options.signal });
  const rows = figure.table?.();
  if (!rows) throw new InputError("format", "csv lists the tiles of a tiling. For the values of cells, use grid.");
  function* lines(table: Iterable<string[]>): Generator<string> {
    for (const row of table) yield `${row.join(",")}\n`;
  }
  yield* textChunks(lines(rows));
};

/** The large encoders load on first use, so that no picture waits for the code of another format. */
export const loadWriter: Record<Format, () => Writer | Promise<Writer>> = {
  png: () => writePng,
  grid: () => writeGrid,
  csv: () => writeCsv,
  json: () => writeJson,
  gif: async () => (await import("./gif.ts")).writeGif,
  stl: async () => (await import("./stl.ts")).writeStl,
  svg: async () => (await import("./svg.ts")).writeSvg,
};
