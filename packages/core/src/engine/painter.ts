import { alphaOf } from "../colour/colour.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { sceneChunk } from "../encode/embedded.ts";
import { extendChecksum, type PackedBand, type Packing, pngClosing, pngOpening } from "../encode/png.ts";
import type { Batch } from "../figure/batch.ts";
import { HitCounts, requireHoldable } from "../figure/hitCounts.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import { printedDpi } from "../figure/page.ts";
import type { Rect } from "../geometry/rect.ts";
import { bandsOf, coloursOf, isPlain, paintBand } from "../paint/band.ts";
import { faded } from "./film/fade.ts";
import type { Drawing, Job } from "./jobs.ts";
import type { Scheduler } from "./scheduler.ts";
import type { CallOptions, Picture } from "./types.ts";

/** A game of so many points is worth starting threads for. */
const MANY_POINTS = 2e8;

/** The quickest games play about this many. */
const POINTS_TO_A_MILLISECOND = 1e6;

/** Painting a pixel takes about as long as playing this many points, which sets their shares of the progress. */
const POINTS_TO_A_PIXEL = 20;

/** The counts of the last game are kept up to this many pixels, so that new colours need no new game. */
const REMEMBERED_PIXELS = 2 ** 24;

export const hitsOf = ({ figure }: Drawing): HitsLayer | undefined =>
  figure.layers.find((layer) => layer.type === "hits");

/** The drawing with the counts of its game in place. */
function withCounts(drawing: Drawing, counts: HitCounts): Drawing {
  const layers = drawing.figure.layers.map((layer) => (layer.type === "hits" ? { ...layer, counts } : layer));
  return { ...drawing, figure: { ...drawing.figure, layers } };
}

/** Its counts, its canvas, or the pixels of its fade, live on this thread. */
const isLocal = (drawing: Drawing): boolean =>
  Boolean(hitsOf(drawing) || drawing.options.fade) ||
  drawing.figure.layers.some((layer) => layer.type === "raster" && layer.isOneWork);

interface Outcome {
  counts: HitCounts;
  notes: string[];
}

/** Turns drawings into pixels and PNG files. */
export class Painter {
  private last: (Outcome & { key: string }) | undefined;

  constructor(private readonly scheduler: Scheduler) {}

  /** Plays the drawing's game, which takes this `share` of the call's progress. */
  async play(
    drawing: Drawing,
    { signal, onProgress, onNote }: CallOptions,
    share: number,
    canPreview = false,
  ): Promise<Outcome> {
    const { backend } = this.scheduler;
    const { game } = hitsOf(drawing) as Required<HitsLayer>;
    const { points: total, rounds, notes } = game;
    const counts = new HitCounts(drawing.figure.width, drawing.figure.height, total);
    const preview = (): Picture => this.sketch(withCounts(drawing, counts));
    function* jobsOf(batches: Iterable<Batch>): Generator<Job & { type: "play" }> {
      for (const batch of batches) yield { type: "play", batch };
    }
    let done = 0;
    let lastSeed = "";
    const report = (isNew: boolean): void =>
      onProgress?.({ fraction: (share * done) / total, done, total, unit: "points", ...(isNew && { preview }) });
    // The notes need the descent, which is the one part of a game that is not cut into jobs.
    await this.scheduler.pauseIfDue(signal);
    for (const note of this.scheduler.timed(signal, notes)) onNote?.(note);
    if (total >= MANY_POINTS) this.scheduler.startThreads();
    for (const batches of rounds()) {
      // Only between rounds is every part of the picture equally far along.
      if (done > 0 && canPreview) report(true);
      const played = this.scheduler.run({
        drawing,
        jobs: jobsOf(batches),
        leastTime: total / POINTS_TO_A_MILLISECOND,
        where: "anywhere",
        signal,
        use({ batch }, hits) {
          counts.addArea(batch.area, batch.label, hits as Uint32Array, backend);
          return batch;
        },
      });
      for await (const batch of played) {
        // The parts of a large area are played with one seed, and share their points.
        if (batch.seed !== lastSeed) done += batch.counts.reduce((sum, count) => sum + count, 0);
        lastSeed = batch.seed;
        report(false);
      }
    }
    return { counts, notes: notes() };
  }

  /** Returns the drawing with its game played, and the share of the call's progress that that took. */
  private async recallOrPlay(
    drawing: Drawing,
    options: CallOptions,
    canPreview: boolean,
  ): Promise<{ drawing: Drawing; share: number }> {
    if (drawing.options.fade)
      return {
        drawing: await faded(drawing, options, this.scheduler.backend, (part, quiet) => this.render(part, quiet)),
        share: 0,
      };
    const layer = hitsOf(drawing);
    if (!layer?.game) return { drawing, share: 0 };
    const { key, points } = layer.game;
    if (this.last?.key === key) {
      for (const note of this.last.notes) options.onNote?.(note);
      return { drawing: withCounts(drawing, this.last.counts), share: 0 };
    }
    const pixels = drawing.figure.width * drawing.figure.height;
    const share = points / (points + POINTS_TO_A_PIXEL * pixels);
    this.last = undefined;
    const outcome = await this.play(drawing, options, share, canPreview);
    if (pixels <= REMEMBERED_PIXELS) this.last = { key, ...outcome };
    return { drawing: withCounts(drawing, outcome.counts), share };
  }

  /** The picture of a game in progress. */
  private sketch(drawing: Drawing): Picture {
    const { figure } = drawing;
    const pixels = new Uint32Array(figure.width * figure.height);
    for (const rows of bandsOf(figure)) this.withBand(drawing, rows, (band) => pixels.set(band, rows.top * rows.width));
    return { width: figure.width, height: figure.height, data: new Uint8ClampedArray(pixels.buffer) };
  }

  private withBand<Output>({ figure, options }: Drawing, rows: Rect, use: (pixels: Uint32Array) => Output): Output {
    const { backend } = this.scheduler;
    return backend.scope(() => use(paintBand(figure, backgroundOf(options), rows, backend)));
  }

  private reportRows(
    { figure: { width, height } }: Drawing,
    rows: Rect,
    before: number,
    { onProgress }: CallOptions,
    picture?: Picture,
  ): void {
    const done = (rows.top + rows.height) * width;
    const total = width * height;
    const fraction = done === total ? 1 : before + ((1 - before) * done) / total;
    onProgress?.({
      fraction,
      done,
      total,
      unit: "pixels",
      ...(picture && before === 0 && { preview: () => ({ ...picture, data: picture.data.slice() }) }),
    });
  }

  async render(unplayed: Drawing, options: CallOptions): Promise<Picture> {
    const { figure, saved: scene } = unplayed;
    requireHoldable(figure, "size", "Use encode, which streams a PNG of any size.");
    const { drawing, share: before } = await this.recallOrPlay(unplayed, options, true);
    const pixels = new Uint32Array(figure.width * figure.height);
    const picture = { width: figure.width, height: figure.height, data: new Uint8ClampedArray(pixels.buffer) };
    const jobs = bandsOf(figure).map((rows): Job & { type: "paint" } => ({ type: "paint", scene, rows }));
    // Crisp cells are painted faster than their pixels could be sent.
    const isLarge = jobs.length > 1 && !isPlain(figure);
    const results = this.scheduler.run({
      drawing,
      jobs,
      count: jobs.length,
      where: isLocal(drawing) ? "here" : isLarge ? "anywhere" : "preferablyHere",
      signal: options.signal,
      use({ rows }, band) {
        pixels.set(band as Uint32Array, rows.top * rows.width);
        return rows;
      },
    });
    for await (const rows of results) this.reportRows(drawing, rows, before, options, picture);
    return picture;
  }

  async *png(unplayed: Drawing, options: CallOptions): AsyncGenerator<Uint8Array> {
    const { drawing, share: before } = await this.recallOrPlay(unplayed, options, false);
    const { figure, saved: scene } = drawing;
    const background = backgroundOf(drawing.options);
    const packing: Packing = {
      width: figure.width,
      palette: coloursOf(figure, background),
      opaque: alphaOf(background) === 255,
    };
    const bands = bandsOf(figure);
    const paintHere = (rows: Rect): Uint32Array => this.withBand(drawing, rows, (pixels) => pixels.slice());
    function* jobs(): Generator<Job & { rows: Rect }> {
      for (const rows of bands)
        yield isLocal(drawing)
          ? { type: "pack", pixels: paintHere(rows), packing, rows }
          : { type: "paint", scene, rows, packing };
    }
    yield* pngOpening(figure, packing, printedDpi(drawing.options, figure), sceneChunk(scene));
    let checksum = 1;
    const results = this.scheduler.run({
      drawing,
      jobs: jobs(),
      count: bands.length,
      where: bands.length > 1 ? "anywhere" : "preferablyHere",
      signal: options.signal,
      use: ({ rows }, band) => ({ rows, band: band as PackedBand }),
    });
    for await (const { rows, band } of results) {
      checksum = extendChecksum(checksum, band);
      this.reportRows(drawing, rows, before, options);
      yield band.chunk;
    }
    yield* pngClosing(checksum);
  }
}
