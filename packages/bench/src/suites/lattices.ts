// What a far view costs beside a near one.
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Suite } from "../figure.ts";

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
  ];
}
