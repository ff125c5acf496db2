import {
  type AnyScene,
  type EncodeOptions,
  type Engine,
  type Format,
  listKinds,
  readScene,
  type SavedScene,
  sceneLink,
} from "@fractaloom/core";
import { decodeText, pageOfScene } from "@fractaloom/core/on-demand";
import { type BackendChoice, engineFor } from "./engines.ts";
import { type Framing, framed } from "./framing.ts";
import type { Reading } from "./link.ts";
import { bitmapOf, progressReporter } from "./messages.ts";
import {
  filled,
  grown,
  growthBetween,
  onStage,
  ownPage,
  type Page,
  SCREEN_DPI,
  type Size,
  sizesOfStage,
  sizeText,
  withoutPage,
} from "./page.ts";

/** A scene is at the start of any picture larger than this that was made here. */
const MOST_BYTES = 1 << 26;
/** The longer side of a preview, in pixels: somewhat more than it takes up in the dialog. */
const PREVIEW_SIDE = 800;
/** The width of a preview's outlines in its pixels, and the most millimetres that the engine takes for them. */
const PREVIEW_LINE = 2;
const WIDEST_OUTLINE = 10;
const MILLIMETRES_TO_AN_INCH = 25.4;
/** Up to this shorter side the engine plots a game in single pixels, and its own dots grow to at most the second. */
const SMALL_STAGE = 1024;
const LARGEST_DOT = 12;

function read(input: string | Uint8Array, entry?: string): Reading {
  const notes: string[] = [];
  return { scene: readScene(input, { entry, onNote: (note) => notes.push(note) }), notes };
}

export const readFile = async (file: Blob, entry?: string): Promise<Reading> =>
  read(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), entry);

/** In whichever encoding it was saved. */
export const textOf = async (file: Blob): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer())).text;

export const readText = (text: string): Reading => read(text);

/** As the user typed them. Empty ones are not set. */
export type PageTexts = Record<"size" | "paper" | "dpi" | "margin", string>;

export interface Layout {
  /** The scene of the file, and its page. */
  scene: SavedScene;
  page: Page;
  gesture: Framing["gesture"];
  /** The same page, small. */
  preview: SavedScene;
}

/** A width alone keeps the shape of the stage, and so its view. */
function sidesFor(size: string, stage: Size): string {
  if (!/^\d+$/.test(size)) return size || sizeText(stage);
  return `${size}x${Math.max(1, Math.round((Number(size) * stage.height) / stage.width))}`;
}

function previewOf(scene: SavedScene, page: Page): SavedScene {
  const shrink = Math.min(1, PREVIEW_SIDE / Math.max(page.width, page.height));
  const small = { width: Math.ceil(page.width * shrink), height: Math.ceil(page.height * shrink) };
  const { dpi: _dpi, ...preview }: SavedScene = { ...scene, size: sizeText(small) };
  if (Number(scene.margin) > 0) preview.margin = Number(scene.margin) * shrink;
  // Without paper, lengths in millimetres go by the resolution.
  const resolution = scene.paper === undefined && page.dpi ? { dpi: Math.max(1, page.dpi * shrink) } : {};
  return grown({ ...preview, ...resolution } as SavedScene, page, small);
}

/**
 * A game that is left to itself has dots of one pixel on a small stage. The engine lets dots grow only on larger pages,
 * which would leave the file dimmer than this screen, so their size is written out.
 */
function withStageDots(scene: SavedScene, stage: Size, page: Size): SavedScene {
  const game = listKinds()
    .find(({ name }) => name === scene.kind)
    ?.plays.find((play) => play.way === "limit");
  const isPlain = game && [game.key, "jumps", "level", "dotSize"].every((key) => !(key in scene));
  const growth = growthBetween(stage, page);
  if (!isPlain || growth <= 1 || Math.min(stage.width, stage.height) > SMALL_STAGE) return scene;
  return { ...scene, dotSize: Number(Math.min(LARGEST_DOT, growth).toPrecision(3)) };
}

/** Puts what the stage shows of a scene on the page that the user chose. A film's frames choose their own strokes. */
export async function layOut(
  given: SavedScene,
  stage: Size,
  { size, paper, dpi, margin }: PageTexts,
  isFilm = false,
  framing: Framing = { fills: false, gesture: { x: 0, y: 0, zoom: 1 } },
): Promise<Layout> {
  const engine = await engineFor("auto");
  const texts = { size: paper ? "" : sidesFor(size, stage), paper, dpi, margin };
  const placed = { ...withoutPage(given), ...Object.fromEntries(Object.entries(texts).filter(([, text]) => text)) };
  const target = engine.page(placed);
  const enlarged = withStageDots(grown(placed, ownPage(engine, given) ?? stage, target), stage, target);
  const sizes = isFilm ? {} : sizesOfStage(engine, onStage(engine, given, stage), enlarged);
  const whole = filled(engine, { ...enlarged, ...sizes });
  const page = engine.page(whole);
  const { scene, gesture } = await framed(engine, whole, previewOf(whole, page), framing);
  return { scene, page, gesture, preview: previewOf(scene, page) };
}

export interface FileRequest {
  scene: SavedScene;
  backend: BackendChoice;
  format: Format | "frames" | "html";
  /** For a live page: its title, and the code of the element. */
  page?: { title: string; element: string };
  options: Omit<EncodeOptions, "format">;
}

/** Each chunk becomes a blob at once, which the browser may keep on disk. */
async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  return new Blob(parts);
}

/** The outlines of a small page, in lines that can be seen however fine the file's are. */
export async function outlinesOf(preview: SavedScene): Promise<Blob> {
  const engine = await engineFor("auto");
  const outlineWidth = (PREVIEW_LINE * MILLIMETRES_TO_AN_INCH) / (engine.page(preview).dpi ?? SCREEN_DPI);
  const file = await collect(
    engine.encode(preview, { format: "svg", outlineWidth: Math.min(WIDEST_OUTLINE, outlineWidth) }),
  );
  return new Blob([file], { type: "image/svg+xml" });
}

/** Throws whatever an SVG of this scene would be refused with. Refusals come before the first chunk. */
export async function tryAsSvg(preview: SavedScene): Promise<void> {
  for await (const _ of (await engineFor("auto")).encode(preview, { format: "svg" })) return;
}

async function* zipOfFrames(engine: Engine, scene: SavedScene, options: EncodeOptions): AsyncGenerator<Uint8Array> {
  const { zipChunks } = await import("./zip.ts");
  const frames = engine.frames(scene, options);
  const total = frames.length;
  function* files(): Generator<{ name: string; chunks: AsyncIterable<Uint8Array> }> {
    for (const [done, frame] of frames.entries()) {
      options.onProgress?.({ fraction: done / total, done, total, unit: "frames" });
      const name = `frame-${String(done + 1).padStart(4, "0")}.png`;
      yield { name, chunks: engine.encode(frame, { onNote: options.onNote }) };
    }
  }
  yield* zipChunks(files());
}

export async function makeFile({
  scene,
  backend,
  format,
  options,
  page,
}: FileRequest): Promise<{ file: Blob; notes: string[] }> {
  if (format === "html") {
    const { title = "", element = "" } = page ?? {};
    return { file: new Blob([pageOfScene(scene, sceneLink(scene), title, element)]), notes: [] };
  }
  const engine = await engineFor(backend);
  const notes = new Set<string>();
  const heard = { ...options, onProgress: progressReporter().report, onNote: (note: string) => notes.add(note) };
  const chunks = format === "frames" ? zipOfFrames(engine, scene, heard) : engine.encode(scene, { ...heard, format });
  return { file: await collect(chunks), notes: [...notes] };
}

/** What a stage shows of a scene, `width` pixels wide. */
export async function printed(
  scene: AnyScene,
  stage: Size,
  width: number,
): Promise<{ picture: ImageBitmap; notes: string[] }> {
  const page = { size: String(width), paper: "", dpi: "", margin: "" };
  const layout = await layOut(readScene(sceneLink(scene)), stage, page);
  const notes: string[] = [];
  const picture = await (await engineFor("auto")).render(layout.scene, { onNote: (note) => notes.push(note) });
  return { picture: await bitmapOf(picture), notes };
}
