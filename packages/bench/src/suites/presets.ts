// What users wait for: a whole picture.
import { type AnyScene, type Engine, listKinds, type Preset } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { type Figure, median, type Suite } from "../figure.ts";

const SIZE = "1920x1080";
const PASSES = 4;
const LISTED = 12;
const TARGETS = { median: 6, slowest: 40 };

/** Drawing these makes an engine forget its last game and its last plant, and all else that views of a scene share. */
const SPECKS = [
  { kind: "lsystem", dialect: "abop", axiom: "F(1)+F", rules: "A -> F", size: 1 },
  { kind: "chaos", size: 1 },
];

export async function forget(engine: Engine): Promise<void> {
  for (const speck of SPECKS) await engine.render(speck);
}

export const presetOf = (name: string): AnyScene =>
  listKinds().flatMap(({ presets }) => presets.filter((preset) => preset.name === name))[0].scene;

interface Times {
  render: number;
  copy: number;
}

/** The time of a preset, and that of copying its pixels to a new array. */
async function timesOf(engine: Engine, { scene }: Preset): Promise<Times> {
  await forget(engine);
  const started = performance.now();
  const { data } = await engine.render({ ...scene, size: SIZE });
  const rendered = performance.now();
  data.slice();
  return { render: rendered - started, copy: performance.now() - rendered };
}

/** A preset's turns lie a whole pass apart, so that one busy spell of the machine cannot spoil them all. */
async function bestTimesOf(engine: Engine, presets: Preset[]): Promise<(Times & { name: string })[]> {
  const best = presets.map(({ name }) => ({ name, render: Infinity, copy: Infinity }));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [index, preset] of presets.entries()) {
      const { render, copy } = await timesOf(engine, preset);
      best[index].render = Math.min(best[index].render, render);
      best[index].copy = Math.min(best[index].copy, copy);
    }
  }
  return best;
}

export function presetSuites(createEngine: CreateEngine): Suite[] {
  async function run(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const timed = await bestTimesOf(
      engine,
      listKinds().flatMap(({ presets }) => presets),
    );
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
