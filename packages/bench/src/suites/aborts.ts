// How long an abort takes to settle, with one thread, in the longest single pieces of work that there are.
import type { AnyScene, Format } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import type { Figure, Suite } from "../figure.ts";

const LONG_CALLS: [Format, AnyScene][] = [
  ["png", { kind: "turtle", bits: "random:7", steps: 2e9 }],
  ["png", { kind: "turtle", bits: "1", steps: 1e7, turn: 89, size: 30000 }],
  ["png", { kind: "agreement", origin: "1e900,1e900", cells: 4000 }],
  ["png", { kind: "chaos", points: 1e12, vertices: 7, ratio: 0.5, zoom: 1e6 }],
  ["png", { kind: "ifs", points: "infinite", size: 30000 }],
  ["png", { kind: "flower", matrix: "3,1;-1,3", level: 9, size: 30000 }],
  ["png", { kind: "billiard", table: "4181x2584", style: "dashes", highlight: "longest", size: 30000 }],
  ["grid", { kind: "agreement", origin: "1e900,1e900", cells: 4000 }],
  ["svg", { kind: "stitch", cells: 2000 }],
  ["stl", { kind: "flower", system: "cubeflower", level: 7 }],
  ["gif", { kind: "chaos", size: 4000 }],
];

/** One abort comes while the call is still on the calling thread, and one after it has moved. */
const DELAYS = [20, 700];

export function abortSuites(createEngine: CreateEngine): Suite[] {
  async function lateness(format: Format, scene: AnyScene, delay: number): Promise<number> {
    const engine = await createEngine({ threads: 1 });
    const due = performance.now() + delay;
    const signal = AbortSignal.timeout(delay);
    try {
      for await (const _ of engine.encode(scene, { format, signal }));
    } catch (error) {
      if (error !== signal.reason) throw error;
    }
    const late = performance.now() - due;
    await engine.close();
    return late;
  }

  async function run(): Promise<Figure[]> {
    let worst = { late: 0, what: "" };
    for (const [format, scene] of LONG_CALLS) {
      for (const delay of DELAYS) {
        const late = await lateness(format, scene, delay);
        if (late > worst.late) worst = { late, what: `${scene.kind} as ${format}` };
      }
    }
    return [{ name: `an abort settles, at worst (${worst.what})`, value: worst.late, unit: "ms", atMost: 500 }];
  }
  return [{ name: "aborts", run }];
}
