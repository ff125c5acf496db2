import { loadBackend } from "../backend/load.ts";
import { channelsOf } from "../colour/colour.ts";
import { FORMATS } from "../encode/options.ts";
import { InputError, inField, requireName } from "../errors.ts";
import { factsAsText } from "../facts.ts";
import { readWindow } from "../figure/cells.ts";
import { countersFor } from "../figure/hitCounts.ts";
import { type AnyScene, checkScene, normalizeScene } from "../scene/scene.ts";
import { frameOf, framesOf, stepsOf } from "./animation.ts";
import { chunksOf, voxelsOf } from "./files.ts";
import { arrayFor, cellGrid, hitGrid, weightGrid } from "./grid.ts";
import { type Drawing, drawingOf } from "./jobs.ts";
import { hitsOf, Painter } from "./painter.ts";
import type { Platform } from "./platform.ts";
import { Scheduler } from "./scheduler.ts";
import type { CallOptions, Engine, EngineOptions } from "./types.ts";

const MOST_THREADS = 256;

export async function startEngine(
  platform: Platform,
  { backend: choice = "auto", threads = platform.cores() }: EngineOptions = {},
): Promise<Engine> {
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new InputError("threads", `${threads} is out of range. Choose a whole number from 1 to ${MOST_THREADS}.`);
  }
  const { backend, fallbackReason } = await loadBackend(
    inField("backend", () => requireName(String(choice), ["auto", "wasm", "js"], "backend")),
  );
  const scheduler = new Scheduler(backend, platform, threads);
  const painter = new Painter(scheduler);

  let viewed: { key: string; drawing: Drawing } | undefined;
  const keyOf = (scene: AnyScene): string => JSON.stringify(normalizeScene(scene));

  function draw(scene: AnyScene, { signal, onNote }: CallOptions = {}, vector = false): Drawing {
    scheduler.requireOpen(signal);
    const drawing =
      viewed && !vector && viewed.key === keyOf(scene) ? viewed.drawing : drawingOf(scene, backend, vector);
    for (const note of drawing.figure.notes ?? []) onNote?.(note);
    return drawing;
  }

  /** A pointer asks about one picture many times a second, so its figure is kept. */
  function view(scene: AnyScene): Drawing {
    viewed = { key: keyOf(scene), drawing: draw(scene) };
    return viewed.drawing;
  }

  const engine: Engine = {
    backend: backend.name,
    fallbackReason,
    threads,

    render: async (scene, options = {}) => painter.render(draw(scene, options), options),

    async grid(scene, options = {}) {
      const drawing = draw(scene, options);
      const { grid, width, height } = drawing.figure;
      if (grid) return cellGrid(grid, options.into, scheduler, options);
      if (drawing.figure.weigh) return weightGrid(drawing.figure, options.into, scheduler, options);
      const layer = hitsOf(drawing);
      if (!layer) throw new InputError("format", "this picture is strokes, and has no grid of values. Use png or svg.");
      if (layer.game && options.into) arrayFor(countersFor(layer.game.points), width * height, options.into);
      return hitGrid(layer.counts ?? (await painter.play(drawing, options, 1)).counts, options.into);
    },

    async *encode(scene, options = {}) {
      const format = inField("format", () => requireName(options.format ?? "png", FORMATS, "format"));
      let count = 0;
      for await (const chunk of chunksOf({ engine, painter, backend, draw }, scene, format, options)) {
        if (++count % 16 === 0) await platform.pause();
        scheduler.requireOpen(options.signal);
        yield chunk;
      }
    },

    info: (scene) => factsAsText(engine.facts(scene)),

    facts(scene) {
      const { kind, options } = checkScene(scene);
      return kind.info(options, { backend, vector: false });
    },

    frame: (scene, time, animation) => frameOf(scene, time, animation, backend),

    frames: (scene, { animation, frames } = {}) => framesOf(scene, backend, animation, frames),

    steps: (scene, animation) => stepsOf(scene, animation, backend),

    move(scene, { x = 0, y = 0, zoom = 1, to }) {
      if (![x, y, zoom].every((value) => Math.abs(value) < 1e30) || zoom < 1e-30)
        throw new InputError("gesture", "x and y must be finite, and zoom positive.");
      const { figure, saved } = view(scene);
      return { ...saved, ...inField("to", () => figure.view?.move({ x, y, zoom }, to)) };
    },

    locate(scene, x, y) {
      if (![x, y].every((value) => Math.abs(value) < 1e30))
        throw new InputError("pixel", "x and y must be finite numbers.");
      const { figure } = view(scene);
      if (!figure.view) return undefined;
      const { describe, pathTo, corner, grid } = figure;
      const { at, cell, row } = figure.view.locate(x, y);
      if (!cell || row === undefined || !grid) return { at, facts: {}, values: {}, path: [] };
      const value = backend.scope(() => readWindow(grid.lattice, cell[0], row, 1, 1, backend)[0]);
      const values = describe?.(cell, value) ?? {};
      return { at, facts: factsAsText(values), values, path: pathTo?.(cell) ?? [], corner };
    },

    nearest(scene, { x, y, closer = 1 } = {}) {
      const { figure } = view(scene);
      return figure.nearest?.(x ?? figure.width / 2, y ?? figure.height / 2, closer);
    },

    voxels(scene) {
      const layer = voxelsOf(draw(scene));
      return layer && { data: layer.voxels(), colours: layer.colours.map((colour) => channelsOf(colour).slice(0, 3)) };
    },

    close: async () => scheduler.close(),
  };
  return engine;
}
