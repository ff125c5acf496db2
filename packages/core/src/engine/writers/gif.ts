import { timingOf } from "../../encode/options.ts";
import { InputError } from "../../errors.ts";
import { limits } from "../../limits.ts";
import { eachOnce } from "../../once.ts";
import { normalizeScene } from "../../scene/scene.ts";
import { reelOf } from "../film/reel.ts";
import { shootAll } from "../film/shoot.ts";
import type { Writer } from "./writer.ts";

/** A frame is held whole while its colours are chosen, and the format has 16 bits for a side. */
const MOST_GIF_PIXELS = 2 ** 24;
const LONGEST_GIF_SIDE = 65_535;

export const writeGif: Writer = async function* (workshop, scene, given) {
  const timing = timingOf(given);
  const reel = reelOf(normalizeScene(scene), given, timing.fps, workshop.backend, limits.gifFrames);
  const onNote = eachOnce(given.onNote);
  // Frames have their size in plain pixels, so what is said of the size as it was typed comes from the scene itself.
  workshop.draw(scene, { signal: given.signal, onNote });
  if (reel.width * reel.height > MOST_GIF_PIXELS || Math.max(reel.width, reel.height) > LONGEST_GIF_SIDE)
    throw new InputError("size", `a GIF may have ${MOST_GIF_PIXELS} pixels. Choose fewer, or save PNG frames.`);
  yield* shootAll(reel, { type: "gif", timing }, workshop, { ...given, onNote });
};
