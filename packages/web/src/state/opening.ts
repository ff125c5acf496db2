// The scene that the address holds, or else the opening picture.
import type { AnyScene } from "@fractaloom/core";
import { kinds, without } from "../live/signals.ts";
import { forgetAddress } from "./address.ts";
import { film, open, report, request, stageWorker, view } from "./stage.ts";

const OPENING = { kind: "ifs", preset: "whirlpool" };

/** The kind that the address will most likely turn out to need. */
export const expectedKind = (): string => new URLSearchParams(location.hash.slice(1)).get("kind") ?? OPENING.kind;

/**
 * Opens the scene in the address, or where it has none the `implied` one. The opening picture stands in for both, and
 * fills an empty stage after a failure.
 */
export async function followAddress(implied?: AnyScene): Promise<void> {
  forgetAddress();
  const link = location.hash;
  const presets = kinds.value.flatMap((kind) => kind.presets);
  const preset = presets.find(({ name }) => name === OPENING.preset) ?? presets[0];
  // A plain game looks much like the limit, and comes far sooner.
  const opening = without(preset.scene, ["points"]);
  try {
    const reading =
      link.includes("=") && !link.startsWith("#lesson=") ? await stageWorker.call("readLink", link) : undefined;
    await open(reading?.scene ?? implied ?? opening, null, reading?.notes);
    const isFilm = reading?.scene.stops ?? reading?.scene.film;
    if (isFilm && !matchMedia("(prefers-reduced-motion: reduce)").matches) void film.play();
  } catch (error) {
    report(error);
  }
  if (!view.value) await request({ scene: opening });
}
