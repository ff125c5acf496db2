// Whole processes: the command against its rivals, the C loop, and peak memory.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { listKinds } from "@fractaloom/core";
import { type CreateEngine, chaosScene } from "./engineSuites.ts";
import { bestTimes, type Figure, pairedRatio, type Suite } from "./figure.ts";
import { peakMemory, plainEnvironment, runNode, timeCommand } from "./processes.ts";

/** The same triangle. Quality is samples to a pixel, so this asks for 10^8. */
const FLAME = `<flame size="1024 1024" center="0 0.25" scale="555" quality="${1e8 / 1024 ** 2}" oversample="1" filter="0" estimator_radius="0" temporal_samples="1" brightness="4" gamma="2" palette="10">
${[
  [0, 0.5],
  [0.433, -0.25],
  [-0.433, -0.25],
]
  .map(([x, y], vertex) => `<xform weight="1" color="${vertex / 2}" linear="1" coefs="0.5 0 0 0.5 ${x} ${y}"/>`)
  .join("\n")}
</flame>`;

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function processSuites(createEngine: CreateEngine, command: string, folder: string): Suite[] {
  const node = (...args: string[]): unknown => runNode(args, folder);
  const render = (flags: string): string[] => [command, "render", ...flags.split(" "), "-o", "picture.png"];
  const peak = (flags: string): number => peakMemory(render(flags), folder);

  async function againstC(): Promise<Figure[]> {
    const program = join(folder, "chaos");
    const source = fileURLToPath(new URL("../native/chaos.c", import.meta.url));
    const isBuilt = spawnSync("cc", ["-O3", "-march=native", source, "-o", program, "-lm"]).status === 0;
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const figures: Figure[] = [];
    for (const vertices of [3, 5]) {
      // The program times itself, so its start-up does not count against it.
      let native = Infinity;
      const play = (): void => {
        native = Math.min(
          native,
          Number.parseFloat(execFileSync(program, [`${vertices}`, "100000000", "1024"], { encoding: "utf8" })),
        );
      };
      const times = isBuilt ? await bestTimes({ ours: () => engine.grid(chaosScene(vertices, 1e8)), play }) : undefined;
      figures.push({
        name: `chaos, ${vertices} vertices: WASM ÷ C`,
        value: times && native / times.ours,
        atLeast: 0.75,
      });
    }
    return figures;
  }

  async function againstFlam3(): Promise<Figure[]> {
    const flam3 = (input: string): number | null =>
      spawnSync("flam3-render", { input, cwd: folder, env: { ...plainEnvironment, out: "flame.png", verbose: "0" } })
        .status;
    const isInstalled = flam3(FLAME.replace(/quality="[^"]*"/, 'quality="0.1"')) === 0;
    const times = isInstalled
      ? await bestTimes({
          ours: () => node(...render("sierpinski --points 1e8 --size 1024")),
          flam3: () => flam3(FLAME),
        })
      : undefined;
    return [
      {
        name: "command, 10^8 points to PNG, all cores: speed ÷ flam3",
        value: times && times.flam3 / times.ours,
        atLeast: 8,
      },
    ];
  }

  async function startUp(): Promise<Figure[]> {
    const kinds = listKinds().map(({ name }) => name);
    const ratios: Record<string, number> = {};
    for (const kind of kinds) {
      ratios[kind] = await pairedRatio(
        () => timeCommand(render(`${kind} --size 256`), folder),
        () => timeCommand(["-e", "0"], folder),
      );
    }
    const sorted = kinds.toSorted((first, second) => ratios[first] - ratios[second]);
    const shown = { quickest: sorted[0], median: sorted[kinds.length >> 1], slowest: sorted[kinds.length - 1] };
    return Object.entries(shown).map(([which, kind]) => ({
      name: `command, 256², ${which} kind (${kind}): time ÷ node -e 0`,
      value: ratios[kind],
      atMost: 4,
    }));
  }

  async function memory(): Promise<Figure[]> {
    const growth = (name: string, flags: string, small: string, large: string): Figure => ({
      name: `ten times the ${name}: peak memory`,
      value: peak(`${flags} ${large} --size 1024 --threads 1`) / peak(`${flags} ${small} --size 1024 --threads 1`),
      atMost: 1.2,
      isBound: true,
    });
    return [
      {
        name: "poster, 32768² billiard: peak memory",
        value: peak("billiard --table 75025x46368 --cells 32768 --size 32768"),
        unit: "MB",
        atMost: 400,
      },
      {
        name: "poster, 16384² chaos with 12 overlapping copies: peak memory",
        // A point to a pixel reaches every block of counters, and more points would only take longer.
        value: peak("chaos --vertices 12 --ratio 0.5 --size 16384 --points 3e8 --dot-size 1"),
        unit: "MB",
        atMost: 1500,
      },
      {
        name: "poster of spectres, four times the pixels and tiles: peak memory",
        // Both files are past the size up to which the command holds one in memory.
        value:
          peak("spectre --cells 1600 --size 16000 --threads 1") / peak("spectre --cells 800 --size 8000 --threads 1"),
        atMost: 1.5,
        isBound: true,
      },
      growth("points", "chaos --points", "1e8", "1e9"),
      growth("cells", "fill --cells", "5000", "15811"),
      growth("steps", "root-two-curve --steps", "1e7", "1e8"),
    ];
  }

  return [
    { name: "C", run: againstC },
    { name: "flam3", run: againstFlam3 },
    { name: "start-up", run: startUp },
    { name: "memory", run: memory },
  ];
}
