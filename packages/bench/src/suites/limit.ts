// The limit of the chaos game: its time beside our own game, its speed at equal error beside the game in C, and the
// memory that a poster takes.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AnyScene, Engine } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, type Suite } from "../figure.ts";
import { peakMemory } from "../processes.ts";

const SIZE = 1024;
const POINTS = 1e8;
const MOST_ERROR = 0.003;
const MOST_MEGABYTES = 400;

/** The reference cut ends at copies of this radius in pixels, several times finer than the engine's. */
const FINEST = 0.02;

const TIMED: Record<string, AnyScene> = {
  fern: { kind: "ifs" },
  dragon: { kind: "ifs", maps: ".5 -.5 .5 .5 0 0; -.5 -.5 .5 -.5 1 0" },
  pentagon: { kind: "chaos", vertices: 5 },
};

const POSTERS = ["sierpinski --size 32768", "fern --size 131072x2048", "chaos --vertices 4 --ratio 0.45 --size 4096"];

/** The polygon's measure through the tent filter, by the plain recursion. */
function finerCut(engine: Engine, scene: AnyScene, vertices: number): Float64Array {
  const xAt = (pixel: number): number => Number(engine.locate(scene, pixel, 0)?.at.split(",")[0]);
  const scale = 2e9 / (xAt(1e9) - xAt(-1e9));
  const ratio = 1 / (1 + 2 * Math.sin(Math.PI / (2 * vertices)));
  const angles = Array.from({ length: vertices }, (_, vertex) => (2 * Math.PI * vertex) / vertices);
  const across = angles.map((angle) => ratio * Math.sin(angle));
  const down = angles.map((angle) => -ratio * Math.cos(angle));
  const weights = new Float64Array(SIZE * SIZE);
  function cut(x: number, y: number, radius: number, weight: number): void {
    if (radius > FINEST) {
      for (let vertex = 0; vertex < vertices; vertex++) {
        cut(x + radius * across[vertex], y + radius * down[vertex], radius * (1 - ratio), weight / vertices);
      }
      return;
    }
    const right = x - Math.floor(x);
    const lower = y - Math.floor(y);
    const at = Math.floor(y) * SIZE + Math.floor(x);
    weights[at] += weight * (1 - right) * (1 - lower);
    weights[at + 1] += weight * right * (1 - lower);
    weights[at + SIZE] += weight * (1 - right) * lower;
    weights[at + SIZE + 1] += weight * right * lower;
  }
  // The scene has its centre at the origin, zoomed out so that the polygon stays in the picture.
  cut(SIZE / 2 - 0.5, SIZE / 2 - 0.5, scale, 1);
  return weights;
}

/**
 * The points that a game needs for an error of `error` in total variation. The hits of a pixel of measure p are nearly
 * Poisson, so they are off by √(2pN/π) on average. This grants the game the limit's own picture as its goal.
 */
function pointsForError(weights: Float64Array, error: number): number {
  const roots = weights.reduce((sum, weight) => sum + Math.sqrt(weight), 0);
  return (roots / error) ** 2 / (2 * Math.PI);
}

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function limitSuites(createEngine: CreateEngine, command: string, folder: string): Suite[] {
  async function againstOurGame(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const figures: Figure[] = [];
    for (const [name, scene] of Object.entries(TIMED)) {
      const times = await bestTimes({
        limit: () => engine.grid({ ...scene, size: SIZE, points: "infinite" }),
        game: () => engine.grid({ ...scene, size: SIZE, points: POINTS }),
      });
      figures.push({
        name: `limit of the ${name} ÷ a game of 10^8 points`,
        value: times.limit / times.game,
        atMost: 1,
      });
    }
    await engine.close();
    return figures;
  }

  async function againstC(): Promise<Figure[]> {
    const program = join(folder, "chaos-for-limit");
    const source = fileURLToPath(new URL("../native/chaos.c", import.meta.url));
    const isBuilt = spawnSync("cc", ["-O3", "-march=native", source, "-o", program, "-lm"]).status === 0;
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const figures: Figure[] = [];
    for (const vertices of [3, 5]) {
      const scene = { kind: "chaos", vertices, size: SIZE, points: "infinite", center: "0,0", zoom: "0.85" };
      const finer = finerCut(engine, scene, vertices);
      const { data } = await engine.grid(scene);
      const error = finer.reduce((sum, weight, at) => sum + Math.abs(weight - data[at]), 0) / 2;
      // The program times itself, so its start-up does not count against it.
      let native = Infinity;
      const play = (): void => {
        const output = execFileSync(program, [`${vertices}`, `${POINTS}`, `${SIZE}`], { encoding: "utf8" });
        native = Math.min(native, Number.parseFloat(output));
      };
      const times = isBuilt ? await bestTimes({ limit: () => engine.grid(scene), play }) : undefined;
      const games = pointsForError(finer, error) / POINTS;
      figures.push(
        {
          name: `limit, ${vertices} vertices: error ÷ the ${MOST_ERROR} allowed`,
          value: error / MOST_ERROR,
          atMost: 1,
        },
        {
          name: `limit, ${vertices} vertices: speed ÷ C at equal error`,
          value: times && (games * native) / times.limit,
          atLeast: 10,
        },
      );
    }
    await engine.close();
    return figures;
  }

  const posterFigure = (scene: string): Figure => ({
    name: `limit of ${scene}: peak memory`,
    value: peakMemory([command, "render", ...scene.split(" "), "--points", "infinite", "-o", "poster.png"], folder),
    unit: "MB",
    atMost: MOST_MEGABYTES,
  });

  return [
    { name: "limit against our game", run: againstOurGame },
    { name: "limit against C", run: againstC },
    { name: "limit posters", run: async () => POSTERS.map(posterFigure) },
  ];
}
