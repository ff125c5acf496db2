// Makes up scenes by varying the presets, and picks one that is worth looking at. It goes by the kinds' declarations.
import {
  type Engine,
  InputError,
  type KindDescription,
  listKinds,
  type ParameterDescription,
  type Picture,
  type SavedScene,
} from "@fractaloom/core";
import { engineFor } from "./engines.ts";
import { Edges, probe } from "./probe.ts";

/** The search ends on the first good scene. After this many milliseconds, a fair one will do. */
const SEARCH_TIME = 2500;
const FAIR_MERIT = 0.5;
/** Tries at one kind before the next, so that kinds which seldom vary well still get their turn. */
const TRIES = 6;
/** A scene whose probe takes longer than this would be tiresome to move about in. */
const PROBE_TIME = 1000;
const SQUARE = { width: 192, height: 192 };
/** The side in pixels of the blocks whose means show a picture's large shapes. Noise and fine weaves have none. */
const BLOCK = 12;
/** A good picture has edges in this share of its pixels, and blocks whose brightness spreads by this much of 255. */
const GOOD_EDGE_SHARE = 0.12;
const GOOD_SPREAD = 14;
/** The most that is added to a map's number. More would often keep it from contracting. */
const BEND = 0.07;
/** A slider may always move by this many of its steps. */
const LEAST_STEPS = 3;
/** Keys whose change makes no new figure, or only a smaller or fainter one. */
const LEFT_ALONE = [
  "gamma",
  "opacity",
  "dotSize",
  "strokeWidth",
  "level",
  "drawn",
  "heading",
  "taper",
  "place",
  "grids",
  "contrast",
];

const between = (least: number, most: number): number => least + Math.random() * (most - least);
const whole = (least: number, most: number): number => Math.floor(between(least, most + 1));
const oneOf = <Item>(items: readonly Item[]): Item => items[whole(0, items.length - 1)];

/** A ratio whose continued fraction repeats, which is what makes a pattern resemble itself. */
function quadraticRatio(): string {
  const radicand = oneOf([2, 3, 5, 6, 7, 10, 11, 13, 17, 21, 29]);
  const addend = whole(0, 3);
  const divisor = whole(1, 4);
  const root = `sqrt(${radicand})`;
  if (divisor === 1) return addend === 0 ? root : `${addend}+${root}`;
  return addend === 0 ? `${root}/${divisor}` : `(${addend}+${root})/${divisor}`;
}

/** Two neighbours of a sequence like Fibonacci's, with multipliers that repeat. They have no common factor. */
function selfSimilarTable(): string {
  const multipliers = [whole(1, 3), whole(1, 2)];
  let height = 1;
  let width = whole(1, 3);
  for (let step = 0; width < 60; step++) {
    const wider = multipliers[step % 2] * width + height;
    height = width;
    width = wider;
  }
  // A last multiplier of 1 makes the table less than twice as wide as it is high.
  return `${width + height}x${width}`;
}

/** Another value for a parameter that has `text` now, if its control says how to make one. */
function varied({ control }: ParameterDescription, text: string): string | undefined {
  switch (control.type) {
    case "bits":
      if (/^[01]+$/.test(text)) return Array.from({ length: whole(3, 7) }, () => whole(0, 1)).join("");
      return `floor:${quadraticRatio()}`;
    case "table":
      return selfSimilarTable();
    case "slider": {
      if (control.logarithmic || Number.isNaN(Number(text))) return undefined;
      // A value that was chosen is nudged, and one that is 0 may be turned well away.
      const share = Number(text) === 0 ? 1 / 8 : 1 / 20;
      const reach = Math.max(LEAST_STEPS * control.step, share * (control.max - control.min));
      const value = Math.round((Number(text) + between(-reach, reach)) / control.step) * control.step;
      return String(Number(Math.max(control.min, Math.min(control.max, value)).toFixed(3)));
    }
    default:
      return undefined;
  }
}

/** The maps of a scene, each bent a little. */
function bentMaps(engine: Engine, scene: SavedScene, key: string): string | undefined {
  const fact = engine.facts(scene)[key];
  if (typeof fact !== "object" || fact.type !== "maps") return undefined;
  const bend = (entry: number): number => Number((entry + between(-BEND, BEND)).toFixed(3));
  // Without their weights, the maps get ones that suit their new areas.
  return fact.rows.map((row) => row.slice(0, -1).map(bend).join(" ")).join("; ");
}

/** A preset with at least one change to its figure, in another palette. Nothing if no change came up. */
function variation(engine: Engine, { presets, parameters, plays }: KindDescription): SavedScene | undefined {
  const { scene } = oneOf(presets);
  const result = { ...scene };
  let isFresh = false;
  for (const parameter of parameters) {
    const { key, control } = parameter;
    if (control.type === "palette") result[key] = oneOf(control.choices.filter((name) => name !== "mono"));
    const text = scene[key]?.toString() ?? parameter.default;
    if (text === undefined || LEFT_ALONE.includes(key) || Math.random() < 0.3) continue;
    const isMaps = plays.some((play) => play.way === "maps" && play.key === key);
    const value = isMaps ? bentMaps(engine, scene, key) : varied(parameter, text);
    if (value === undefined || value === text) continue;
    result[key] = value;
    isFresh = true;
  }
  return isFresh ? result : undefined;
}

/** The range of the middle half of the blocks' brightnesses. Blank blocks are left out, or a margin would count. */
function spreadOfBlocks({ width, height, data }: Picture, edges: Edges): number {
  const reach = BLOCK / 2;
  const blocks: number[] = [];
  for (let top = 0; top + BLOCK <= height; top += BLOCK) {
    for (let left = 0; left + BLOCK <= width; left += BLOCK) {
      if (edges.around(left + reach, top + reach, reach) === 0) continue;
      let sum = 0;
      for (let y = top; y < top + BLOCK; y++) {
        for (let at = 4 * (y * width + left); at < 4 * (y * width + left + BLOCK); at += 4) {
          sum += data[at] + data[at + 1] + data[at + 2];
        }
      }
      blocks.push(sum / 3 / BLOCK ** 2);
    }
  }
  blocks.sort((first, second) => first - second);
  return blocks.length === 0 ? 0 : blocks[Math.floor(0.75 * blocks.length)] - blocks[Math.floor(0.25 * blocks.length)];
}

/** 1 for a picture that has both fine detail and large shapes, and less as it lacks either. */
async function meritOf(engine: Engine, scene: SavedScene): Promise<number> {
  const signal = AbortSignal.timeout(PROBE_TIME);
  try {
    const picture = await probe(engine, scene, SQUARE, { signal });
    const edges = new Edges(picture);
    const edgeShare = edges.total / (picture.width * picture.height);
    return Math.min(1, edgeShare / GOOD_EDGE_SHARE, spreadOfBlocks(picture, edges) / GOOD_SPREAD);
  } catch (error) {
    if (signal.aborted || error instanceof InputError) return 0;
    throw error;
  }
}

/** A scene that is no preset, and whose kind is not `lastKind`. */
export async function surprise(lastKind: string | undefined): Promise<SavedScene> {
  const engine = await engineFor("auto");
  const kinds = listKinds().filter(({ name }) => name !== lastKind);
  const deadline = performance.now() + SEARCH_TIME;
  let best: { scene: SavedScene; merit: number } | undefined;
  for (;;) {
    const kind = oneOf(kinds);
    for (let tries = 0; tries < TRIES; tries++) {
      const scene = variation(engine, kind);
      const merit = scene ? await meritOf(engine, scene) : 0;
      if (scene && merit > (best?.merit ?? 0)) best = { scene, merit };
      if (best && best.merit >= (performance.now() < deadline ? 1 : FAIR_MERIT)) return best.scene;
    }
  }
}
