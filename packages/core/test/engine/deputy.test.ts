// A call with a signal moves long work off the calling thread. How soon an abort settles is measured in the bench.
import { afterEach, expect, test, vi } from "vitest";
import { startEngine } from "../../src/engine/engine.ts";
import { createEngine, encoded, sameBytes, wasm } from "../harness.ts";

afterEach(() => vi.restoreAllMocks());

/** From the call of the function that this returns, all work on this thread seems to take too long. */
function slowClock() {
  const uptime = process.uptime.bind(process);
  let lag = 0;
  let leap = 0;
  vi.spyOn(process, "uptime").mockImplementation(() => {
    lag += leap;
    return uptime() + lag;
  });
  return () => (leap = 1);
}

const { signal } = new AbortController();
const UNUSED_MAP = { kind: "ifs", maps: ".5 0 0 .5 0 0 1; .5 0 0 .5 1 0 1; .5 0 0 .5 0 1 0", size: 90 };

test.each([
  [{ kind: "turtle", bits: "random:7", steps: 1e5, size: 200 }, { format: "png" }],
  [{ kind: "stitch", size: 900 }, { format: "png" }],
  [{ kind: "fill", cells: 200 }, { format: "svg" }],
  [{ kind: "fill", cells: 300 }, { format: "grid" }],
  [UNUSED_MAP, { format: "png" }],
  [UNUSED_MAP, { format: "gif", frames: 3 }],
])(
  "%j as %j is the same file, with the same notes, whenever its work leaves the calling thread",
  async (scene, file) => {
    const expectedNotes = [];
    const expected = await encoded(scene, { ...file, onNote: (note) => expectedNotes.push(note) });
    for (const chunksInTime of [0, 1]) {
      const engine = await createEngine({ threads: 1 });
      const slowDown = slowClock();
      const notes = [];
      const chunks = [];
      if (chunksInTime === 0) slowDown();
      for await (const chunk of engine.encode(scene, { ...file, signal, onNote: (note) => notes.push(note) })) {
        chunks.push(chunk);
        slowDown();
      }
      vi.restoreAllMocks();
      await engine.close();
      expect(Buffer.concat(chunks).equals(expected)).toBe(true);
      expect(notes).toEqual(expectedNotes);
    }
  },
);

test("a picture, a grid and an error come back from another thread as they would from this one", async () => {
  const scene = { kind: "turtle", bits: "random:7", steps: 1e5, size: 200 };
  const picture = await wasm.render(scene);
  const engine = await createEngine({ threads: 2 });
  slowClock()();
  expect(sameBytes((await engine.render(scene, { signal })).data, picture.data)).toBe(true);
  const into = new Int16Array(6);
  expect((await engine.grid({ kind: "billiard", table: "3x2" }, { signal, into })).data).toBe(into);
  expect([...into]).toEqual([0, 0, 1, 1, 1, 0]);
  await expect(engine.grid(scene, { signal })).rejects.toMatchObject({ name: "InputError", field: "format" });
  await engine.close();
});

test("where no thread can start, the work is still done, and the engine says that it has one thread", async () => {
  const spawn = () => Promise.reject(new Error("refused"));
  const scenes = [
    { kind: "stitch", size: 300 },
    { kind: "turtle", bits: "random:7", steps: 1e5, size: 200 },
  ];
  for (const scene of scenes) {
    const engine = await startEngine({ cores: () => 2, pause: async () => {}, spawn });
    slowClock()();
    expect(sameBytes((await engine.render(scene, { signal })).data, (await wasm.render(scene)).data)).toBe(true);
    expect(engine.threads).toBe(1);
    vi.restoreAllMocks();
  }
});

test.each([
  ["render", { kind: "turtle", bits: "random:7", steps: 2e9 }],
  ["grid", { kind: "agreement", origin: "1e900,1e900", cells: 20000 }],
])("with one thread, a timer's abort ends the %s of %j, and the engine goes on", async (method, scene) => {
  const engine = await createEngine({ threads: 1 });
  const onProgress = vi.fn();
  await expect(engine[method](scene, { signal: AbortSignal.timeout(50), onProgress })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  expect(onProgress).not.toHaveBeenCalled();
  expect((await engine.render({ kind: "fill", size: 10 })).width).toBe(10);
  await engine.close();
});
