// Zooming out of a lattice, but not so far that its pattern blends into one colour or shrinks to a speck.
import { type Engine, InputError, type SavedScene } from "@fractaloom/core";
import type { Size } from "./page.ts";
import { contrastOf, Edges, probe } from "./probe.ts";
import { zoomAboutMiddle } from "./zooms.ts";

/** The longer side of these probes. Smaller ones would blend a pattern that the stage still shows well. */
const PROBE_SIDE = 256;
/** Edge pixels. A figure that is wholly in view is a speck with fewer, and one that runs off the sides a few flat areas. */
const FEWEST_EDGES = { whole: 300, endless: 1200 };
/** Of 255. With less, a pattern has blended into grain. */
const LEAST_CONTRAST = 8.5;
/** The noise of a picture that is estimated from samples would pass for both edges and contrast. */
const SIGHT_OF_AN_ESTIMATE = 0.5;
/** A view that keeps this share of the sight of the one before is no worse. */
const NO_WORSE = 0.9;
/** Some patterns fade at a dozen cells to the pixel, to no less than `sight`, and are back `farther` times as far out. */
const DIP = { sight: 0.75, farther: 4 };

/** How much there is to see: 1 or more if it is enough. */
async function sightOf(engine: Engine, scene: SavedScene, stage: Size): Promise<number> {
  try {
    const notes: string[] = [];
    const picture = await probe(engine, scene, stage, { side: PROBE_SIDE, onNote: (note) => notes.push(note) });
    const edges = new Edges(picture);
    if (!edges.reachSides) return edges.total / FEWEST_EDGES.whole;
    const most = notes.some((note) => /\bestimate/.test(note)) ? SIGHT_OF_AN_ESTIMATE : Infinity;
    return Math.min(most, edges.total / FEWEST_EDGES.endless, contrastOf(picture) / LEAST_CONTRAST);
  } catch (error) {
    // Some scenes cannot be drawn from so far away.
    if (error instanceof InputError) return 0;
    throw error;
  }
}

export async function zoomOutByPicture(
  engine: Engine,
  scene: SavedScene,
  stage: Size,
  zoom: number,
): Promise<SavedScene> {
  const movedBy = (factor: number): SavedScene => engine.move(scene, zoomAboutMiddle(stage, factor));
  const sightAt = (factor: number): Promise<number> => sightOf(engine, movedBy(factor), stage);
  const last = await sightAt(zoom);
  if (last >= 1) return movedBy(zoom);

  const first = await sightAt(1);
  // From a blank view, the way to anything is outward.
  if (first === 0) return movedBy(zoom);
  const enough = Math.min(1, NO_WORSE * first);
  let reached = 1;
  while (reached > zoom) {
    const next = Math.max(zoom, reached / 2);
    const sight = next === zoom ? last : await sightAt(next);
    const isWorthIt = sight >= enough || (sight >= DIP.sight && (await sightAt(next / DIP.farther)) >= 1);
    if (!isWorthIt) break;
    reached = next;
  }
  return reached === 1 ? scene : movedBy(reached);
}
