// Everything that goes through the public API alone, and so runs in Node and in Chromium alike.
import type { AnyScene, Engine, EngineOptions } from "@fractaloom/core";
import { bestTimes, type Figure, pairedRatio, type Suite, timeOf } from "./figure.ts";
import * as textbook from "./textbook.ts";

export type CreateEngine = (options: EngineOptions) => Promise<Engine>;

const FAR = "1e30,1e30";
const HUGE_TABLE = "9969216677189303386214405760200000000007x6161314747715278029583501626149000000001";
const OWN_DIGITS = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, -1],
];
const PLUS = OWN_DIGITS.slice(0, 5);

export const chaosScene = (vertices: number, points: number, size = 1024): AnyScene => ({
  kind: "chaos",
  vertices,
  points,
  size,
});

const POINTS = 1e8;
/** Fewer points would make the fixed cost of a picture count against these contestants. */
const JS_SAVING = 4;
const TEXTBOOK_SAVING = 10;

const speeds = (name: string, targets: number[], times: Record<"wasm" | "js" | "textbook", number>): Figure[] => [
  { name: `${name}: WASM ÷ textbook`, value: times.textbook / times.wasm, atLeast: targets[0] },
  { name: `${name}: JS ÷ textbook`, value: times.textbook / times.js, atLeast: targets[1] ?? 0 },
];

/** A baseline must give the engine's cells, or the comparison is of different work. */
function requireSameCells(name: string, theirs: Int8Array, ours: ArrayLike<number>): void {
  if (!theirs.every((value, at) => value === ours[at]))
    throw new Error(`${name}: the textbook loop and the engine disagree`);
}

export async function engineSuites(createEngine: CreateEngine, cores: number): Promise<Suite[]> {
  const [wasm, js] = await Promise.all(
    (["wasm", "js"] as const).map((backend) => createEngine({ backend, threads: 1 })),
  );
  let seed = 0;
  /** A new seed or background each time, or `render` would reuse the last game's counts or the last curve. */
  const render = (engine: Engine, scene: AnyScene): Promise<unknown> =>
    engine.render(
      ["chaos", "ifs"].includes(scene.kind)
        ? { ...scene, seed: ++seed }
        : { ...scene, background: `rgb(0 0 ${++seed % 256})` },
    );

  const againstTextbook = (
    name: string,
    targets: number[],
    ours: (engine: Engine) => unknown,
    theirs: () => unknown,
  ): Suite => ({
    name,
    async run() {
      const times = await bestTimes({ wasm: () => ours(wasm), js: () => ours(js), textbook: theirs });
      return speeds(name, targets, times);
    },
  });

  const lattice = (
    name: string,
    targets: number[],
    scene: AnyScene,
    theirs: (cells: Int8Array) => Int8Array,
    fillTarget: number,
  ): Suite => ({
    name,
    async run() {
      const into = (await wasm.grid(scene)).data;
      const cells = theirs(new Int8Array(into.length));
      requireSameCells(name, cells, into);
      const ours = (engine: Engine): unknown => engine.grid(scene, { into });
      const figures = await againstTextbook(name, targets, ours, () => theirs(cells)).run();
      const times = await bestTimes({ ours: () => ours(wasm), fill: () => into.fill(1) });
      return [
        ...figures,
        {
          name: `${name}: WASM ÷ TypedArray.fill`,
          value: times.fill / times.ours,
          atLeast: fillTarget,
        },
      ];
    },
  });

  /** A flower whose digits come in opposite pairs has the same levels in both halves, so the textbook does one. */
  const flower = (
    name: string,
    targets: number[],
    scene: AnyScene,
    theirs: (cells: Int8Array) => Int8Array,
  ): Suite => ({
    name,
    async run() {
      const { data: into, width, height } = await wasm.grid(scene);
      const half = new Int8Array(width * Math.floor(height / 2));
      const ours = (engine: Engine): unknown => engine.grid(scene, { into });
      const times = await bestTimes({ wasm: () => ours(wasm), js: () => ours(js), textbook: () => theirs(half) });
      requireSameCells(name, half, into);
      return speeds(name, targets, { ...times, textbook: (times.textbook * into.length) / half.length });
    },
  });

  /** How the cost of one piece of work compares with another's. */
  const timeRatio = (
    name: string,
    atMost: number,
    first: () => unknown,
    second: () => unknown,
    isBound = true,
  ): Suite => ({
    name,
    async run() {
      const times = await bestTimes({ first, second });
      return [{ name, value: times.first / times.second, atMost, isBound }];
    },
  });

  const farWindow = (name: string, scene: AnyScene): Suite => {
    const from = (origin: string) => (): unknown => wasm.render({ ...scene, origin, cells: 1024, size: 1024 });
    return timeRatio(`far window, ${name}: time at 10^30 ÷ at 0`, 2, from(FAR), from("0,0"));
  };

  const deepZoom = (name: string, scene: AnyScene, center: string): Suite =>
    timeRatio(
      `deep zoom, ${name}: time at 10^100 ÷ at 1`,
      3,
      () => render(wasm, { ...scene, center, zoom: "1e100" }),
      () => render(wasm, scene),
    );

  /** The small work is done ten times in a turn, since a short turn would more often fall in a quiet spell of the machine. */
  const tenfold = (name: string, work: (factor: number, part: number) => unknown): Suite => ({
    name: `ten times the ${name}: time`,
    async run() {
      const times = await bestTimes({
        large: () => work(10, 0),
        async small() {
          for (let part = 0; part < 10; part++) await work(1, part);
        },
      });
      return [{ name: this.name, value: (10 * times.large) / times.small, atMost: 11, isBound: true }];
    },
  });

  const turtle = (steps: number): AnyScene => ({ kind: "turtle", bits: "floor:sqrt(2)", turn: 90, steps, size: 1024 });
  const window = { origin: "-2048,2048", cells: 4096 };
  const painted = { kind: "fill", cells: 4096, size: 4096 };
  const cells = new Int8Array(16e7);
  let pixels: Uint8ClampedArray | undefined;

  const largePicture: Suite = {
    name: "chaos 4096²",
    async run() {
      const times = await bestTimes({
        large: () => wasm.grid(chaosScene(5, 1e9, 4096)),
        small: () => wasm.grid(chaosScene(5, 1e9)),
      });
      return [
        { name: "chaos 4096², 10^9 points: rate ÷ rate at 1024²", value: times.small / times.large, atLeast: 0.5 },
      ];
    },
  };

  const twoThreads: Suite = {
    name: "threads",
    async run() {
      const figure = { name: "threads, 10^9 points: two ÷ one", value: undefined, atLeast: 1.7 };
      if (cores < 2) return [figure];
      const pair = await createEngine({ backend: "wasm", threads: 2 });
      const value = await pairedRatio(
        () => timeOf(() => wasm.grid(chaosScene(3, 1e9))),
        () => timeOf(() => pair.grid(chaosScene(3, 1e9))),
      );
      await pair.close();
      return [{ ...figure, value }];
    },
  };

  /** The two slow contestants play fewer points, and their times are scaled up. */
  const game = (
    name: string,
    targets: number[],
    ours: (engine: Engine, points: number) => unknown,
    theirs: (points: number) => unknown,
  ): Suite => ({
    name,
    async run() {
      const times = await bestTimes({
        wasm: () => ours(wasm, POINTS),
        js: () => ours(js, POINTS / JS_SAVING),
        textbook: () => theirs(POINTS / TEXTBOOK_SAVING),
      });
      return speeds(name, targets, {
        wasm: times.wasm,
        js: JS_SAVING * times.js,
        textbook: TEXTBOOK_SAVING * times.textbook,
      });
    },
  });

  return [
    ...[3, 5].map((vertices) =>
      game(
        `chaos, ${vertices} vertices`,
        [12, 2],
        (engine, points) => engine.grid(chaosScene(vertices, points)),
        (points) => textbook.chaos(vertices, points, 1024),
      ),
    ),
    game(
      "chaos, colour by vertex",
      [5],
      (engine, points) => render(engine, chaosScene(5, points)),
      (points) => textbook.chaosByVertex(5, points, 1024),
    ),
    game(
      "chaos, no-repeat",
      [5],
      (engine, points) => engine.grid({ ...chaosScene(4, points), restriction: "no-repeat" }),
      (points) => textbook.squareWithoutRepeats(points, 1024),
    ),
    game(
      "fern",
      [5],
      (engine, points) => engine.grid({ kind: "ifs", points, size: 1024 }),
      (points) => textbook.fern(points, 1024),
    ),
    lattice(
      "billiard 6765x4181",
      [20, 4],
      { kind: "billiard", table: "6765x4181" },
      (cells) => textbook.billiard(6765, 4181, cells),
      0.25,
    ),
    lattice("fill 4096²", [20], { kind: "fill", cells: 4096 }, (cells) => textbook.fill(4096, cells), 0.25),
    againstTextbook(
      "turtle, 10^7 steps",
      [5],
      (engine) => render(engine, turtle(1e7)),
      () => textbook.turtle(1e7, 1024, 3e-3),
    ),
    flower("wallflower 4096²", [20], { kind: "flower", ...window }, (cells) =>
      textbook.flower([-2, 1, 1, 2], PLUS, 2, 4096, cells),
    ),
    flower("own system 4096²", [8], { kind: "flower", matrix: "3,-1; 1,2", digits: OWN_DIGITS, ...window }, (cells) =>
      textbook.flower([3, -1, 1, 2], OWN_DIGITS, 4, 4096, cells),
    ),
    flower("orthotope, radius 31", [40, 8], { kind: "orthotope", radius: 31 }, (cells) =>
      textbook.orthotope(31, cells),
    ),
    timeRatio(
      "painting 4096²: time ÷ copying the output",
      3,
      async () => (pixels = (await wasm.render(painted)).data),
      () => pixels?.slice(),
      false,
    ),
    largePicture,
    twoThreads,
    farWindow("billiard with 40-digit sides", { kind: "billiard", table: HUGE_TABLE }),
    ...["rebuild", "fill", "stitch", "flower"].map((kind) => farWindow(kind, { kind })),
    deepZoom("triangle", chaosScene(3, 1e7), "0,1"),
    deepZoom("square with no-repeat", { ...chaosScene(4, 1e7), restriction: "no-repeat" }, "0,1/3"),
    tenfold("points", (factor) => wasm.grid(chaosScene(5, 3e7 * factor))),
    tenfold("cells", (factor, part) =>
      wasm.grid(
        { kind: "flower", cells: `8000x${2000 * factor}` },
        { into: cells.subarray((part * cells.length) / 10) },
      ),
    ),
    tenfold("steps", (factor) => render(wasm, turtle(3e6 * factor))),
  ];
}
