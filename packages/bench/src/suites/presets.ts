// What users wait for: a whole picture.
import { type Engine, listKinds, type Preset } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import type { Figure, Suite } from "../figure.ts";

const SIZE = "1920x1080";
const TURNS = 4;
const LISTED = 12;
const TARGETS = { median: 8, slowest: 50 };

/** Drawing it makes an engine forget its last game. */
const SPECK = { kind: "chaos", size: 1 };

const median = (values: number[]): number => values.toSorted((first, second) => first - second)[values.length >> 1];

/** The best time of a preset, and that of copying its pixels to a new array, in turns. */
async function timesOf(engine: Engine, { scene }: Preset): Promise<{ render: number; copy: number }> {
  const best = { render: Infinity, copy: Infinity };
  for (let turn = 0; turn < TURNS; turn++) {
    await engine.render(SPECK);
    const started = performance.now();
    const { data } = await engine.render({ ...scene, size: SIZE });
    const rendered = performance.now();
    data.slice();
    best.render = Math.min(best.render, rendered - started);
    best.copy = Math.min(best.copy, performance.now() - rendered);
  }
  return best;
}

export function presetSuites(createEngine: CreateEngine): Suite[] {
  async function run(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const timed = [];
    for (const preset of listKinds().flatMap(({ presets }) => presets))
      timed.push({ name: preset.name, ...(await timesOf(engine, preset)) });
    await engine.close();
    // Every copy is the same work, so one time stands for them all.
    const copy = median(timed.map((times) => times.copy));
    const costs = timed.map(({ name, render }) => ({ name, value: render / copy }));
    costs.sort((first, second) => second.value - first.value);
    const usual = median(costs.map(({ value }) => value));
    return [
      { name: `presets at ${SIZE}: a copy of the pixels`, value: copy, unit: "ms", atMost: Infinity },
      { name: `presets at ${SIZE}: the median of ${costs.length} ÷ a copy`, value: usual, atMost: TARGETS.median },
      { name: `presets at ${SIZE}: the slowest ÷ a copy`, value: costs[0].value, atMost: TARGETS.slowest },
      ...costs.slice(0, LISTED).map(({ name, value }) => ({ name: `  ${name}`, value, atMost: Infinity })),
    ];
  }
  return [{ name: "presets", run }];
}
