// Far flowers, and what a new array adds to the 4D flower. The presets' own times are in presets.ts.
import type { AnyScene } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, type Suite, timeOf } from "../figure.ts";

const SIZE = "1024x1024";

/** Pairs of far views with the same pixels to fill, but very different numbers of cells. */
const DISTANCES: [string, AnyScene, AnyScene][] = [
  ["the wallflower's plane, 10^30 cells ÷ 10^4", { kind: "flower", cells: "1e30" }, { kind: "flower", cells: "1e4" }],
  [
    "dust, level 60 ÷ level 9",
    { kind: "flower", matrix: "3,1; -1,3", level: 60 },
    { kind: "flower", matrix: "3,1; -1,3", level: 9 },
  ],
];

export function flowerSuites(createEngine: CreateEngine): Suite[] {
  async function farViews(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const figures: Figure[] = [];
    for (const [name, farther, nearer] of DISTANCES) {
      const times = await bestTimes({
        farther: () => engine.render({ ...farther, size: SIZE }),
        nearer: () => engine.render({ ...nearer, size: SIZE }),
      });
      figures.push({ name: `far flowers: ${name}`, value: times.farther / times.nearer, atMost: 3 });
    }
    await engine.close();
    return figures;
  }

  /** The system maps a new array's pages as they are first written, which any loop that fills it must wait for. */
  async function newArray(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const scene: AnyScene = { kind: "orthotope", radius: 31 };
    const into = (await engine.grid(scene)).data;
    // Kept alive, or the allocator would hand back pages that are mapped already.
    const kept: unknown[] = [];
    const bestTimeOf = async (task: () => unknown): Promise<number> => {
      let best = Infinity;
      for (let turn = 0; turn < 8; turn++) {
        const time = await timeOf(async () => kept.push(await task()));
        best = Math.min(best, time);
      }
      return best;
    };
    const reused = await bestTimeOf(() => engine.grid(scene, { into }));
    const fresh = await bestTimeOf(() => engine.grid(scene));
    const filling = await bestTimeOf(() => new Int8Array(into.length).fill(1));
    await engine.close();
    return [
      { name: "4D flower: into a new array ÷ a reused one", value: fresh / reused, atMost: Infinity },
      {
        name: "4D flower: into a new array ÷ (a reused one + filling a new one)",
        value: fresh / (reused + filling),
        atMost: 1.25,
      },
    ];
  }

  return [
    { name: "far flowers", run: farViews },
    { name: "4D flower into a new array", run: newArray },
  ];
}
