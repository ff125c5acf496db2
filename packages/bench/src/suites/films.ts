// Films at 1080p: what a second thread gains, their rate, and their memory.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { CreateEngine } from "../engineSuites.ts";
import { type Figure, pairedRatio, type Suite, timeOf } from "../figure.ts";
import { peakMemory, timeTogether } from "../processes.ts";
import { presetOf } from "./presets.ts";

const SIZE = "1920x1080";
/** For each of two processes: enough that a start counts for little. */
const DIVE_FRAMES = { whirlpool: 12, "dragon-curve": 30 };
const FLIGHT_FRAMES = 30;

const FLIGHTS: Record<string, [string, object]> = {
  "sierpinski to 10^100": ["sierpinski", { center: "0,1", zoom: "1e100" }],
  "dragon-curve to an angle of 80": ["dragon-curve", { angle: 80 }],
  "wallflower from 10^30 cells": ["far-wallflower", { cells: 100 }],
};

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function filmSuites(createEngine: CreateEngine, command: string, folder: string): Suite[] {
  async function gains(): Promise<Figure[]> {
    const figures: Figure[] = [];
    for (const [name, frames] of Object.entries(DIVE_FRAMES)) {
      const dive = (count: number, threads: number, output: string): string[] => [
        command,
        ...`render ${name} --animation dive --size ${SIZE} --frames ${count} --threads ${threads} -o ${output}/`.split(
          " ",
        ),
      ];
      const value = await pairedRatio(
        () => timeTogether([dive(frames, 1, "first"), dive(frames, 1, "second")], folder),
        () => timeTogether([dive(2 * frames, 2, "both")], folder),
      );
      figures.push({ name: `film, ${name}: two threads' speed ÷ two processes'`, value, atLeast: 0.85 });
    }
    return figures;
  }

  async function rates(): Promise<Figure[]> {
    const engine = await createEngine({});
    const figures: Figure[] = [];
    for (const [name, [preset, change]] of Object.entries(FLIGHTS)) {
      const from = { ...presetOf(preset), size: SIZE };
      const time = await timeOf(async () => {
        for await (const _ of engine.film([from, { ...from, ...change }], { frames: FLIGHT_FRAMES }).pictures());
      });
      figures.push({ name: `film, ${name}: frames a second`, value: (1000 * FLIGHT_FRAMES) / time, atLeast: 0 });
    }
    await engine.close();
    return figures;
  }

  async function memory(): Promise<Figure[]> {
    const library = JSON.stringify(pathToFileURL(join(command, "../../node/index.js")));
    const stops = JSON.stringify([8, 12].map((cells) => ({ kind: "fill", cells, size: SIZE })));
    // One thread, since the others would start early in the long film and late in the short one.
    const script = (frames: number): string => `import(${library}).then(async ({ createEngine }) => {
      const engine = await createEngine({ threads: 1 });
      for await (const _ of engine.film(${stops}, { frames: ${frames} }).pictures());
      await engine.close();
    })`;
    const [short, long] = [100, 1000].map((frames) => peakMemory(["-e", script(frames)], folder));
    return [{ name: "film, ten times the frames: peak memory", value: long / short, atMost: 1.2, isBound: true }];
  }

  return [
    { name: "film threads", run: gains },
    { name: "film rates", run: rates },
    { name: "film memory", run: memory },
  ];
}
