import { afterAll, expect, test, vi } from "vitest";
import { startEngine } from "../../src/engine/engine.ts";
import { serveJobs } from "../../src/engine/thread.ts";
import { createEngine, encoded, js, listKinds, preset, presets, RELEASE, sameBytes, wasm } from "../harness.ts";

const three = await createEngine({ threads: 3 });
afterAll(() => three.close());

test.each(presets.map(({ name, scene }) => [name, scene]))(
  "%s is a picture, the same on both backends",
  async (_, scene) => {
    const sized = { ...scene, size: "333x250" };
    const { data } = await wasm.render(sized);
    expect(new Set(new Uint32Array(data.buffer)).size).toBeGreaterThan(1);
    expect(sameBytes(data, (await js.render(sized)).data)).toBe(true);
  },
);

test.each([
  { kind: "chaos", colour: "random", dotSize: 3.5, opacity: 0.6, points: 5000, markers: true, background: "#20406080" },
  { kind: "chaos", vertices: 7, ratio: 0.5, palette: "#ff000080,#00ff00,blue", opacity: 0.7 },
  { kind: "chaos", jumps: 40 },
  { kind: "onemap", level: 400 },
  { kind: "turtle", turn: "1/pi", steps: 300_000, bits: "thue-morse", strokeWidth: 0.4 },
  { kind: "stitch", cells: 3000, filled: true },
  { kind: "flower", grids: 3, level: 4, labels: "values", system: "gosper" },
])("so is %j", async (scene) => {
  const sized = { ...scene, size: "201x150" };
  const { data } = await wasm.render(sized);
  expect(new Set(new Uint32Array(data.buffer)).size).toBeGreaterThan(2);
  expect(sameBytes(data, (await js.render(sized)).data)).toBe(true);
});

test("the bytes do not depend on the number of threads", RELEASE, async () => {
  // The calling thread works alone until others have started, so this starts them.
  await three.grid({ kind: "chaos", points: 1e9, size: 64 });
  for (const scene of [
    { kind: "chaos", vertices: 5, points: 4e7 },
    { ...preset("starflower"), points: 3e7 },
    preset("pell"),
    preset("pell-curve"),
  ]) {
    const sized = { ...scene, size: 1600 };
    expect(sameBytes(await encoded(sized, {}, three), await encoded(sized))).toBe(true);
  }
});

/** Threads that run in this one, and die instead of doing the jobs that `isFatal` picks. */
function mortalPlatform(isFatal) {
  return {
    cores: () => 2,
    pause: () => new Promise((resolve) => setImmediate(resolve)),
    async spawn(onMessage, onDeath) {
      let isDead = false;
      const serve = serveJobs(onMessage);
      const receive = (request) => {
        if (!isDead && request.type && isFatal()) {
          isDead = true;
          onDeath("killed");
        }
        if (!isDead) serve(request);
      };
      return { post: (request) => setImmediate(receive, request), hold() {}, stop: () => (isDead = true) };
    },
  };
}

const LONG_GAME = { kind: "chaos", points: 2e8, size: 1024 };

test("the job of a thread that dies is redone", async () => {
  let jobs = 0;
  const engine = await startEngine(mortalPlatform(() => ++jobs === 3));
  expect(sameBytes((await engine.grid(LONG_GAME)).data, (await wasm.grid(LONG_GAME)).data)).toBe(true);
  expect(jobs).toBeGreaterThan(3);
  await engine.close();
});

test("if threads keep dying, the render fails and says why", async () => {
  const engine = await startEngine(mortalPlatform(() => true));
  await expect(engine.grid(LONG_GAME)).rejects.toThrow(/worker thread died \(killed\)/);
  await engine.close();
});

test.each([
  [1, wasm],
  [3, three],
])("on %d threads, a render shows its progress and can be cancelled", async (_, engine) => {
  const [controller, fractions] = [new AbortController(), []];
  let preview = null;
  const onProgress = (progress) => {
    fractions.push(progress.fraction);
    preview ??= progress.preview?.();
    if (preview) controller.abort();
  };
  await expect(
    engine.render({ kind: "chaos", points: 1e12, size: 200 }, { signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ name: "AbortError" });
  expect(fractions).toEqual(fractions.toSorted((first, second) => first - second));
  expect(new Set(new Uint32Array(preview.data.buffer)).size).toBeGreaterThan(20);
  expect((await engine.render({ kind: "fill", size: 10 })).width).toBe(10);
});

test("renders at the same time do not disturb one another", async () => {
  const scenes = [
    { kind: "chaos", points: 3e7, size: 300 },
    { kind: "ifs", points: 2e7, size: 300 },
    { kind: "stitch", size: 2000 },
  ];
  const together = await Promise.all(scenes.map((scene) => three.render(scene)));
  for (const [at, scene] of scenes.entries())
    expect(sameBytes(together[at].data, (await wasm.render(scene)).data)).toBe(true);
});

test("closing an engine ends its work", async () => {
  const engine = await createEngine({ threads: 2 });
  await expect(
    engine.grid({ kind: "chaos", points: 1e12, size: 64 }, { onProgress: () => engine.close() }),
  ).rejects.toThrow(/closed/);
});

test("`into` is reused, and one that cannot hold the grid is refused", async () => {
  const scene = { kind: "billiard", table: "8x5" };
  const into = new Int8Array(40);
  expect((await wasm.grid(scene, { into })).data).toBe(into);
  await expect(wasm.grid(scene, { into: new Uint8Array(40) })).rejects.toThrow(/^into: /);
  await expect(wasm.grid(scene, { into: new Int8Array(39) })).rejects.toThrow(/^into: /);
});

test.each([
  [undefined, /WebAssembly is missing/],
  [{ validate: () => false }, /SIMD is missing/],
])("without WebAssembly or SIMD, auto falls back and says why, and wasm is an error (%#)", async (stub, reason) => {
  vi.stubGlobal("WebAssembly", stub);
  try {
    expect(await createEngine()).toMatchObject({ backend: "js", fallbackReason: expect.stringMatching(reason) });
    await expect(createEngine({ backend: "wasm" })).rejects.toThrow(reason);
  } finally {
    vi.unstubAllGlobals();
  }
});

test.each(
  listKinds().flatMap(({ name, presets: [{ scene }], animations }) =>
    animations.map((animation) => [name, animation, scene]),
  ),
)("%s has the animation %s", async (_, animation, scene) => {
  const pictures = [];
  for (const frame of wasm.frames({ ...scene, size: 120 }, { animation, frames: 4 }))
    pictures.push((await wasm.render(frame)).data.join());
  expect(new Set(pictures).size).toBeGreaterThan(2);
});
