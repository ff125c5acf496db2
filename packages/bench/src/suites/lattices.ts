// What a far view costs beside a near one, and what the lattices' presets cost beside a copy of their pixels.
import { type AnyScene, listKinds } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, type Suite } from "../figure.ts";

const KINDS = ["billiard", "rebuild", "stack", "agreement", "fill", "stitch"];

/** These work out chords in long numbers before they paint, so they are measured without a target. */
const FAR_PRESETS = ["far-islands", "far-golden", "vast-table", "root-two-landscape"];

export async function latticeSuites(createEngine: CreateEngine): Promise<Suite[]> {
  const engine = await createEngine({ backend: "wasm", threads: 1 });
  const fill = (cells: string): Promise<unknown> => engine.render({ kind: "fill", cells, size: 1024 });
  return [
    {
      name: "far fill",
      async run() {
        const times = await bestTimes({ near: () => fill("4096"), far: () => fill("1e30") });
        return [{ name: "fill at 1024²: 1e30 cells ÷ 4096 cells", value: times.far / times.near, atMost: 3 }];
      },
    },
    {
      name: "lattice presets",
      async run() {
        const figures: Figure[] = [];
        const presets = listKinds().flatMap((kind) => (KINDS.includes(kind.name) ? kind.presets : []));
        for (const { name, scene } of presets) {
          const sized = { ...scene, size: "1920x1080" } as AnyScene;
          const { data } = await engine.render(sized);
          const times = await bestTimes({ render: () => engine.render(sized), copy: () => data.slice() });
          const atMost = FAR_PRESETS.includes(name) ? Infinity : 8;
          figures.push({
            name: `${name} at 1920×1080 ÷ a copy of its pixels`,
            value: times.render / times.copy,
            atMost,
          });
        }
        return figures;
      },
    },
  ];
}
