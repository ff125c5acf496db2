// What the next frame of a dive costs, against a cold one. A frame's time includes that of finding its scene.
import { type Engine, listKinds, type Preset } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { type Figure, isHurried, median, type Suite, timeOf } from "../figure.ts";
import { forget } from "./presets.ts";

const SIZE = "1440x900";
/** Halfway down a dive of 360 frames. */
const TIME = 0.5;
const STEP = 1 / 360;
const PASSES = { hurried: 1, usual: 3 };

async function timesOf(engine: Engine, preset: Preset): Promise<{ cold: number; next: number }> {
  const scene = { ...preset.scene, size: SIZE };
  const frame = (time: number): Promise<number> => timeOf(() => engine.render(engine.frame(scene, time, "dive")));
  await forget(engine);
  return { cold: await frame(TIME), next: await frame(TIME + STEP) };
}

export function diveSuites(createEngine: CreateEngine): Suite[] {
  async function run(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const presets = listKinds().flatMap((kind) => (kind.animations.includes("dive") ? kind.presets : []));
    const best = presets.map((preset) => ({ preset, cold: Infinity, next: Infinity }));
    for (let pass = 0; pass < PASSES[isHurried() ? "hurried" : "usual"]; pass++) {
      for (const each of best) {
        const { cold, next } = await timesOf(engine, each.preset);
        each.cold = Math.min(each.cold, cold);
        each.next = Math.min(each.next, next);
      }
    }
    await engine.close();
    const [slowest] = best
      .filter(({ preset }) => preset.scene.points === "infinite")
      .sort((first, second) => second.cold - first.cold);
    const usual = median(best.map(({ cold, next }) => next / cold));
    return [
      { name: `a dive's next frame ÷ a cold one, the median of ${best.length}`, value: usual, atMost: 0.5 },
      {
        name: `the same for the slowest limit (${slowest.preset.name})`,
        value: slowest.next / slowest.cold,
        atMost: 0.5,
      },
    ];
  }
  return [{ name: "dives", run }];
}
