// What the stage shows, put on the page of a file.
import { listKinds, type SavedScene } from "@fractaloom/core";
import { engineFor } from "./engines.ts";
import { type Framing, framed } from "./framing.ts";
import {
  filled,
  grown,
  growthBetween,
  onStage,
  ownPage,
  type Page,
  type Size,
  sizesOfStage,
  sizeText,
  withoutPage,
} from "./page.ts";

/** The longer side of a preview, in pixels: somewhat more than it takes up in the dialog. */
const PREVIEW_SIDE = 800;
/** Up to this shorter side the engine plots a game in single pixels, and its own dots grow to at most the second. */
const SMALL_STAGE = 1024;
const LARGEST_DOT = 12;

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
