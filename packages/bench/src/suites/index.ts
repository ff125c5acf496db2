// The suites that go through the public API alone, and so run in Node and in Chromium alike.
import { type CreateEngine, engineSuites } from "../engineSuites.ts";
import type { Suite } from "../figure.ts";
import { abortSuites } from "./aborts.ts";
import { curveSuites } from "./curves.ts";
import { diveSuites } from "./dives.ts";
import { flowerSuites } from "./flowers.ts";
import { gameSuites } from "./games.ts";
import { hologramSuites } from "./hologram.ts";
import { latticeSuites } from "./lattices.ts";
import { presetSuites } from "./presets.ts";
import { tilingSuites } from "./tilings.ts";

export async function librarySuites(createEngine: CreateEngine, cores: number): Promise<Suite[]> {
  return [
    ...(await engineSuites(createEngine, cores)),
    ...(await latticeSuites(createEngine)),
    ...hologramSuites(createEngine),
    ...curveSuites(createEngine),
    ...gameSuites(createEngine),
    ...flowerSuites(createEngine),
    ...tilingSuites(createEngine),
    ...presetSuites(createEngine),
    ...diveSuites(createEngine),
    ...abortSuites(createEngine),
  ];
}
