import { createEngine, type SavedScene } from "@fractaloom/core";

export interface Lap {
  milliseconds: number;
  /** Of the pixels. There is none if the lap was cut short, and its time is then an estimate. */
  digest?: number;
}

/** In milliseconds: when a lap is cut short, and for how long short laps are repeated. */
const LONGEST_LAP = 3000;
const WARMING = 400;
const MOST_LAPS = 10;

async function lap(scene: SavedScene, backend: "wasm" | "js"): Promise<Lap> {
  // A new engine, since one that has played a game remembers its counts.
  const engine = await createEngine({ backend, threads: 1 });
  const signal = AbortSignal.timeout(LONGEST_LAP);
  const started = performance.now();
  let fraction = 0;
  try {
    const { data } = await engine.render(scene, { signal, onProgress: (progress) => (fraction = progress.fraction) });
    const milliseconds = performance.now() - started;
    return { milliseconds, digest: new Int32Array(data.buffer).reduce((hash, pixel) => Math.imul(hash, 31) ^ pixel) };
  } catch (error) {
    if (!signal.aborted) throw error;
    return { milliseconds: (performance.now() - started) / (fraction || 1) };
  } finally {
    await engine.close();
  }
}

/** The best lap of one backend on one worker. Short laps are repeated, so that the compiler has warmed to them. */
export async function race(scene: SavedScene, backend: "wasm" | "js"): Promise<Lap> {
  const laps: Lap[] = [];
  const started = performance.now();
  do laps.push(await lap(scene, backend));
  while (laps.length < MOST_LAPS && performance.now() - started < WARMING);
  return laps.sort((first, second) => first.milliseconds - second.milliseconds)[0];
}
