// What is timed against the baseline commit. Each workload leans on a few kernels, so that one slow kernel shows, and
// takes some tens of milliseconds, so that many turns fit between two busy spells of the machine.
import type { AnyScene, Engine, Format } from "@fractaloom/core";

/** Plain data, since it is sent to the process or page that holds each build. */
export interface Workload {
  name: string;
  scene: AnyScene;
  /** A method, the format of a file, or `command` for a whole run of the command. */
  call: "render" | "grid" | Format | "command";
  backend?: "js";
}

const game = (scene: Record<string, string | number>): AnyScene => ({
  kind: "chaos",
  points: 1.5e7,
  size: 512,
  ...scene,
});

export const WORKLOADS: Workload[] = [
  { name: "plain game", call: "grid", scene: game({ points: 4e7 }) },
  { name: "plain game in JS", call: "grid", backend: "js", scene: game({ points: 3e6 }) },
  { name: "restricted game", call: "grid", scene: game({ vertices: 5, restriction: "no-neighbour" }) },
  { name: "fern", call: "grid", scene: game({ kind: "ifs" }) },
  { name: "deep game", call: "grid", scene: game({ center: "0,1", zoom: "1e100" }) },
  { name: "painting hits", call: "render", scene: game({ vertices: 5, points: 1e6, size: 1000 }) },
  { name: "the game's limit", call: "render", scene: { kind: "ifs", points: "infinite", size: 400 } },
  { name: "billiard cells", call: "grid", scene: { kind: "billiard", table: "10946x6765" } },
  { name: "billiard cells in JS", call: "grid", backend: "js", scene: { kind: "billiard", table: "4181x2584" } },
  { name: "regions", call: "render", scene: { kind: "rebuild", style: "regions", size: 1400 } },
  { name: "fill cells", call: "grid", scene: { kind: "fill", cells: 8000 } },
  { name: "averaged cells", call: "render", scene: { kind: "rebuild", cells: 2450, size: 700 } },
  { name: "far fill", call: "render", scene: { kind: "fill", cells: "1e30", size: 1024 } },
  { name: "hologram cells", call: "grid", scene: { kind: "hologram", cells: 3500 } },
  { name: "stitches", call: "render", scene: { kind: "stitch", size: 1400 } },
  {
    name: "turtle",
    call: "render",
    scene: { kind: "turtle", bits: "floor:sqrt(2)", turn: 90, steps: 1e7, size: 1024 },
  },
  { name: "turtle's walk", call: "render", scene: { kind: "turtle", bits: "random:1", steps: 2e6, size: 512 } },
  {
    name: "L-system",
    call: "render",
    scene: { kind: "lsystem", axiom: "F", rules: "F=F+F-F-F+F", angle: 90, level: 10 },
  },
  { name: "one-map", call: "render", scene: { kind: "onemap", size: 1400 } },
  { name: "flower cells", call: "grid", scene: { kind: "flower", origin: "-3000,3000", cells: 6000 } },
  { name: "hexagons", call: "render", scene: { kind: "flower", system: "gosper", level: 4, size: 1000 } },
  { name: "voxels", call: "render", scene: { kind: "flower", system: "cubeflower", level: 4, size: 800 } },
  { name: "orthotope cells", call: "grid", scene: { kind: "orthotope", radius: 31 } },
  { name: "PNG", call: "png", scene: { kind: "billiard", table: "987x610", size: 1600 } },
  { name: "SVG", call: "svg", scene: { kind: "fill", cells: 180 } },
  { name: "the command's start", call: "command", scene: { kind: "chaos", size: 256 } },
];

/** Returns a function that runs a workload once, and gives its milliseconds, or nothing if this build refuses it. */
export function timerOf(
  createEngine: (options: { backend: "wasm" | "js"; threads: 1 }) => Promise<Engine>,
): (workload: Workload) => Promise<number | undefined> {
  const engines = {
    wasm: createEngine({ backend: "wasm", threads: 1 }),
    js: createEngine({ backend: "js", threads: 1 }),
  };
  let seed = 0;
  /** A new array would time the system's paging, and not the kernel. */
  let last: { name: string; data: Awaited<ReturnType<Engine["grid"]>>["data"] } | undefined;

  async function run(engine: Engine, { name, scene: given, call }: Workload): Promise<void> {
    // For the same scene, `render` would reuse the last game's counts or the last curve.
    const scene = "points" in given ? { ...given, seed: ++seed } : { ...given, background: `rgb(0 0 ${++seed % 50})` };
    if (call === "render") await engine.render(scene);
    else if (call === "grid") {
      const { data } = await engine.grid(scene, { into: last?.name === name ? last.data : undefined });
      last = { name, data };
    } else for await (const _ of engine.encode(scene, { format: call as Format }));
  }

  return async (workload) => {
    const engine = await engines[workload.backend ?? "wasm"];
    const started = performance.now();
    try {
      await run(engine, workload);
    } catch (error) {
      if ((error as Error).name === "InputError") return undefined;
      throw error;
    }
    return performance.now() - started;
  };
}
