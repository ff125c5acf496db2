// What a second thread gains for one picture, against what this machine gives two separate processes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { AnyScene, Engine } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { type Figure, isHurried, median, pairedRatio, type Suite, timeOf } from "../figure.ts";
import { timeTogether } from "../processes.ts";
import { forget, presetOf } from "./presets.ts";

const SIZE = "3000x2000";
const SCENES: Record<string, object> = { romanesco: {}, fern: {}, shrub: { level: 7 }, "far-dragons": {} };
const SLOW_PRESETS = ["menger", "rauzy", "hokkaido", "whirlpool", "romanesco", "vast-table", "fern", "fern-in-space"];
/** In milliseconds. A quicker picture only has to be no slower with threads. */
const LONG_PICTURE = 100;
/** Milliseconds in which the last contestant's compiler and collector finish, which would slow the next. */
const SETTLING = 60;
/** Pictures that each process draws untimed, until the compiler is done, and then in turns with the others. */
const TURNS = { warming: 4, hurried: 3, usual: 9 };

/** A process with an engine of its own, which draws a scene when asked and answers with the time. */
class Painter {
  private readonly child;

  constructor(library: string, threads: number) {
    const script = `import(${JSON.stringify(pathToFileURL(library))}).then(async ({ createEngine }) => {
      const engine = await createEngine({ threads: ${threads} });
      process.on("disconnect", () => engine.close());
      process.on("message", async (scene) => {
        const started = performance.now();
        await engine.render(scene);
        process.send(performance.now() - started);
      });
    })`;
    this.child = spawn(process.execPath, ["-e", script], { stdio: ["ignore", "ignore", "inherit", "ipc"] });
  }

  async time(scene: AnyScene): Promise<number> {
    await setTimeout(SETTLING);
    this.child.send(scene);
    return (await once(this.child, "message"))[0];
  }

  close(): void {
    this.child.disconnect();
  }
}

/** A scene that no engine remembers. */
function unseen(name: string, turn: number): AnyScene {
  const scene = presetOf(name);
  return {
    ...scene,
    ...SCENES[name],
    size: SIZE,
    background: `rgb(0 0 ${turn})`,
    ...(scene.kind === "ifs" && { seed: turn }),
  };
}

/**
 * The share of a picture's time that no other thread can take. That is its figure; its first job, to which a figure leaves
 * some of its work; and at the end the painting of a game's counts, or else the copy in which the results are gathered.
 */
async function serialShareOf(engine: Engine, name: string): Promise<number> {
  const scene = { ...presetOf(name), size: SIZE };
  await forget(engine);
  // The engine keeps this figure for the picture.
  const figure = await timeOf(() => engine.page(scene));
  const started = performance.now();
  let firstJobEnded: number | undefined;
  let played: number | undefined;
  const { data } = await engine.render(scene, {
    onProgress({ unit }) {
      firstJobEnded ??= performance.now();
      if (unit === "points") played = performance.now();
    },
  });
  const ended = performance.now();
  const firstJob = (firstJobEnded ?? ended) - started;
  const finishing = played === undefined ? await timeOf(() => data.slice()) : ended - played;
  engine.page({ kind: "chaos", size: 1 });
  return (figure + firstJob + finishing) / (figure + ended - started);
}

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function threadSuites(createEngine: CreateEngine, command: string, folder: string): Suite[] {
  const turnCount = (): number => TURNS[isHurried() ? "hurried" : "usual"];

  async function inLibrary(): Promise<Figure[]> {
    const painters = [1, 1, 1, 2].map((threads) => new Painter(join(command, "../../node/index.js"), threads));
    // Each draws as many pictures as the others, so that none is further compiled.
    const [single, first, second, both] = painters;
    const figures: Figure[] = [];
    for (const name of Object.keys(SCENES)) {
      const turns: Record<"alone" | "together" | "shared", number>[] = [];
      for (let turn = 0; turn < TURNS.warming + turnCount(); turn++) {
        const scene = unseen(name, turn);
        const alone = await single.time(scene);
        const times = await Promise.all([first, second].map((painter) => painter.time(scene)));
        const shared = await both.time(scene);
        if (turn >= TURNS.warming) turns.push({ alone, together: (times[0] + times[1]) / 2, shared });
      }
      const ofProcesses = median(turns.map(({ alone, together }) => (2 * alone) / together));
      const ofThreads = median(turns.map(({ alone, shared }) => alone / shared));
      const isLong = median(turns.map(({ alone }) => alone)) > LONG_PICTURE;
      figures.push(
        { name: `${name}: what two processes gain`, value: ofProcesses, atLeast: 0 },
        { name: `${name}: what two threads gain`, value: ofThreads, atLeast: 1 },
        { name: `${name}: the second ÷ the first`, value: ofThreads / ofProcesses, atLeast: isLong ? 0.8 : 0 },
      );
    }
    for (const painter of painters) painter.close();
    return figures;
  }

  async function inCommand(): Promise<Figure[]> {
    const figures: Figure[] = [];
    for (const [name, keys] of Object.entries(SCENES)) {
      const flags = Object.entries(keys).map(([key, value]) => `--${key}=${value}`);
      const render = (threads: number): Promise<number> =>
        timeTogether(
          [[command, "render", name, ...flags, `--size=${SIZE}`, `--threads=${threads}`, "-o", "a.png"]],
          folder,
        );
      const value = await pairedRatio(
        () => render(1),
        () => render(2),
      );
      figures.push({ name: `${name}, by the command: speed on two threads ÷ on one`, value, atLeast: 1 });
    }
    return figures;
  }

  async function serialShares(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const shares = SLOW_PRESETS.map((): number[] => []);
    for (let turn = 0; turn < turnCount(); turn++)
      for (const [at, name] of SLOW_PRESETS.entries()) shares[at].push(await serialShareOf(engine, name));
    await engine.close();
    return SLOW_PRESETS.map((name, at) => ({ name: `${name}: serial share`, value: median(shares[at]), atMost: 0.1 }));
  }

  return [
    { name: "picture threads", run: inLibrary },
    { name: "command threads", run: inCommand },
    { name: "serial shares", run: serialShares },
  ];
}
