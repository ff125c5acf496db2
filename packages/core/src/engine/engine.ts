import type { Backend } from "../backend/backend.ts";
import { loadBackend } from "../backend/load.ts";
import { alphaOf, channelsOf, hexOf } from "../colour/colour.ts";
import { backgroundOf } from "../colour/palettes.ts";
import type { Format } from "../encode/options.ts";
import { FORMATS } from "../encode/options.ts";
import { InputError, inField, requireName } from "../errors.ts";
import { type Facts, factsAsText } from "../facts.ts";
import { readWindow } from "../figure/cells.ts";
import type { Context } from "../figure/figure.ts";
import { countersFor } from "../figure/hitCounts.ts";
import { printedDpi } from "../figure/page.ts";
import { limits } from "../limits.ts";
import { checkScene, kindNamed, normalizeScene } from "../scene/scene.ts";
import type { SavedScene, SceneInput } from "../scene/types.ts";
import { abortable } from "./deputy.ts";
import { filmMethods } from "./film/methods.ts";
import { withStops } from "./film/reel.ts";
import { arrayFor, cellGrid, hitGrid, movedInto, weightGrid } from "./grid.ts";
import { type Drawing, drawingOfChecked, notesOf } from "./jobs.ts";
import type { Call } from "./messages.ts";
import { hitsOf, Painter } from "./painter.ts";
import type { Platform } from "./platform.ts";
import { Scheduler } from "./scheduler.ts";
import type { CallOptions, EncodeOptions, Engine, EngineOptions, Grid } from "./types.ts";
import { loadWriter } from "./writers/index.ts";
import type { Purpose, Workshop } from "./writers/writer.ts";

export const MOST_THREADS = 256;

/** Pixels and factors of a gesture stay below this, so that their products with any zoom fit a double. */
const LARGEST_GESTURE = 1e30;

const isModest = (value: number): boolean => Math.abs(value) < LARGEST_GESTURE;

/** Gives the facts that take a search. An engine that only draws goes without, and so without their code. */
type Measure = (kind: string, options: object, context: Context) => Facts;

export async function startEngine(
  platform: Platform,
  { backend: choice = "auto", threads = platform.cores() }: EngineOptions = {},
  measure?: Measure,
): Promise<Engine> {
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new InputError("threads", `${threads} is out of range. Choose a whole number from 1 to ${MOST_THREADS}.`);
  }
  const { backend, fallbackReason } = await loadBackend(
    inField("backend", () => requireName(String(choice), ["auto", "wasm", "js"], "backend")),
  );
  return engineOn(backend, platform, threads, fallbackReason, measure);
}

export function engineOn(
  backend: Backend,
  platform: Platform,
  threads: number,
  fallbackReason?: string,
  measure?: Measure,
): Engine {
  const scheduler = new Scheduler(backend, platform, threads);
  const painter = new Painter(scheduler);

  let viewed: { key: string; drawing: Drawing } | undefined;

  function draw(scene: SceneInput, { signal, onNote }: CallOptions = {}, purpose?: Purpose): Drawing {
    scheduler.requireOpen(signal);
    const checked = scheduler.timed(signal, () => checkScene(scene));
    const vector = purpose === "vector";
    const known = !vector && viewed?.key === JSON.stringify(checked.saved) ? viewed.drawing : undefined;
    if (!known && purpose === "pixels") scheduler.foresee(checked);
    const drawing = known ?? scheduler.timed(signal, () => drawingOfChecked(checked, backend, vector));
    // Some notes take a search, so they are not asked for unless somebody listens.
    if (onNote) for (const note of scheduler.timed(signal, () => notesOf(drawing))) onNote(note);
    return drawing;
  }

  /** A pointer asks about one picture many times a second, so its figure is kept. It is mostly painted next. */
  function view(scene: SceneInput): Drawing {
    const drawing = draw(scene, {}, "pixels");
    viewed = { key: JSON.stringify(drawing.saved), drawing };
    return drawing;
  }

  async function gridOf(scene: SceneInput, into: unknown, options: CallOptions): Promise<Grid> {
    const drawing = draw(scene, options);
    const { figure } = drawing;
    if (figure.grid) return cellGrid(figure.grid, into, scheduler, options);
    if (figure.weigh) return weightGrid(figure, into, scheduler, options);
    const layer = hitsOf(drawing);
    if (!layer) throw new InputError("format", "this picture has no grid of values. Use png or svg.");
    // An array that will not do is refused before the game, not after.
    if (layer.game && into) arrayFor(countersFor(layer.game.points), figure.width * figure.height, into);
    return hitGrid(layer.counts ?? (await painter.play(drawing, options, 1)).counts, into);
  }

  /** The making of each chunk is one piece of work on this thread. */
  async function* fileOf(scene: SavedScene, format: Format, options: EncodeOptions): AsyncGenerator<Uint8Array> {
    const write = await loadWriter[format]();
    const chunks = write(workshop, scene, options);
    try {
      for (;;) {
        const { done, value } = await scheduler.timed(options.signal, () => chunks.next());
        if (done) return;
        await scheduler.pauseIfDue(options.signal);
        yield value;
      }
    } finally {
      await chunks.return(undefined);
    }
  }

  /** A call that has one output. */
  async function single<Output>(
    method: Call["method"],
    scene: SceneInput,
    given: CallOptions,
    runHere: (options: CallOptions) => Promise<Output>,
  ): Promise<Output> {
    if (!given.signal) return runHere(given);
    const outputs = abortable({ method, scene: normalizeScene(scene) }, given, scheduler, async function* (options) {
      yield await runHere(options);
    });
    const { value } = await outputs.next();
    await outputs.return(undefined);
    return value;
  }

  const engine: Engine = {
    backend: backend.name,
    fallbackReason,
    get threads() {
      return scheduler.threads;
    },

    render: (scene, given = {}) =>
      single("render", scene, given, async (options) => painter.render(draw(scene, options, "pixels"), options)),

    async grid(scene, { into, ...given } = {}) {
      const grid = await single("grid", scene, given, (options) => gridOf(scene, into, options));
      return movedInto(grid, into);
    },

    async *encode(input, { signal, onNote, onProgress, to, seconds, bounce, ...file } = {}) {
      const format = inField("format", () => requireName(file.format ?? "png", FORMATS, "format"));
      const scene = withStops(input, { to, seconds, bounce, animation: file.animation });
      if (scene.fade !== undefined && !["png", "json", "gif"].includes(format))
        throw new InputError("fade", `a fade is made of pixels, so it has no ${format}. Use png.`);
      const runHere = (options: CallOptions): AsyncIterable<Uint8Array> =>
        fileOf(scene, format, { ...file, ...options });
      // Choosing a frame's colours cannot be interrupted, and a film takes far longer than starting a thread.
      const startsHere = format !== "gif";
      const chunks = abortable(
        { method: "encode", scene, file },
        { signal, onNote, onProgress },
        scheduler,
        runHere,
        startsHere,
      );
      yield* chunks as AsyncIterable<Uint8Array<ArrayBuffer>>;
    },

    info: (scene) => factsAsText(engine.facts(scene)),

    facts(scene) {
      const { kind, options } = checkScene(scene);
      const context = { backend, vector: false };
      return { ...kind.info(options, context), ...measure?.(kind.name, options, context) };
    },

    async boxes(scene, { halvings } = {}) {
      const { countBoxes } = await import("../measure/boxes.ts");
      // As in a vector file, every cell and stroke is then there to be met.
      const { figure } = draw(scene);
      return countBoxes(figure.tree ? figure : draw(scene, {}, "vector").figure, backend, halvings);
    },

    page(scene) {
      const { figure, options } = view(scene);
      const { width, height, usualSizes } = figure;
      const background = channelsOf(backgroundOf(options));
      return { width, height, dpi: printedDpi(options, figure), background, ...(usualSizes && { usualSizes }) };
    },

    usage(scene) {
      const { figure, options, saved } = view(scene);
      const { controls } = kindNamed(saved.kind);
      const idle = Object.entries(controls?.idle?.(options, figure) ?? {}).filter(([, isIdle]) => isIdle);
      const colours = controls?.colours?.(options) ?? options.palette.inks;
      const { inks, ramp } = options.palette;
      const ownColours = inks === ramp ? inks.map(hexOf) : undefined;
      return { idle: idle.map(([key]) => key), colours: colours.filter(alphaOf).map(hexOf), ownColours };
    },

    ...filmMethods(() => workshop),

    move(scene, { x = 0, y = 0, zoom = 1, to }) {
      if (![x, y, zoom].every(isModest) || zoom < 1 / LARGEST_GESTURE)
        throw new InputError("gesture", "x and y must be finite, and zoom positive.");
      const { figure, saved } = view(scene);
      return { ...saved, ...inField("to", () => figure.view?.move({ x, y, zoom }, to)) };
    },

    locate(scene, x, y) {
      if (![x, y].every(isModest)) throw new InputError("pixel", "x and y must be finite numbers.");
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
      if (![x ?? 0, y ?? 0].every(isModest)) throw new InputError("pixel", "x and y must be finite numbers.");
      if (!(closer >= 1 && closer <= 10 ** limits.zoomExponent))
        throw new InputError("closer", `${closer} is out of range. Choose from 1 to 1e${limits.zoomExponent}.`);
      const { figure } = view(scene);
      const spot = figure.nearest?.(x ?? figure.width / 2, y ?? figure.height / 2, closer);
      return spot && { ...spot, detail: figure.detail };
    },

    voxels(scene) {
      const layer = draw(scene).figure.layers.find((each) => each.type === "voxels");
      return layer && { data: layer.voxels(), colours: layer.colours.map((colour) => channelsOf(colour).slice(0, 3)) };
    },

    close: async () => scheduler.close(),
  };
  const workshop: Workshop = { engine, painter, scheduler, backend, draw };
  return engine;
}
