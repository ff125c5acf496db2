// WASM cannot tell where an array ends, and would run on into its neighbour. A twin reaches the same elements, and
// through a proxy it shows every one that is out of bounds.

import { expect, test } from "vitest";
import { Backend, MEMORY_BYTES } from "../../src/backend/backend.ts";
import * as twins from "../../src/backend/js/index.ts";
import { loadBackend } from "../../src/backend/load.ts";
import { drawingOf } from "../../src/engine/jobs.ts";
import { Painter } from "../../src/engine/painter.ts";
import { Scheduler } from "../../src/engine/scheduler.ts";
import { presets, RELEASE } from "../harness.ts";

function bounded(array, name) {
  const check = (key) => {
    if (typeof key === "string" && !Number.isNaN(Number(key)) && !(key in array))
      throw new Error(`${name} has ${array.length} elements, and element ${key} was used.`);
  };
  return new Proxy(array, {
    get(_, key) {
      check(key);
      return typeof array[key] === "function" && key !== "constructor" ? array[key].bind(array) : array[key];
    },
    set(_, key, value) {
      check(key);
      array[key] = value;
      return true;
    },
  });
}

/** Proxies are slow, so only this many calls of each kernel are watched in each picture. */
const WATCHED_CALLS = 3;

function watchedBackend(memory) {
  const kernels = Object.entries(twins).map(([name, twin]) => {
    let calls = 0;
    const watch = (arg, at) => (typeof arg === "number" ? arg : bounded(arg, `Argument ${at + 1} of ${name}`));
    return [name, (...args) => twin(...(calls++ < WATCHED_CALLS ? args.map(watch) : args))];
  });
  return new Backend("js", Object.fromEntries(kernels), memory);
}

const memory = new ArrayBuffer(MEMORY_BYTES);

test.each(presets.map(({ name, scene }) => [name, scene]))(
  "no kernel is given a short array for %s",
  RELEASE,
  async (_, scene) => {
    const backend = watchedBackend(memory);
    const painter = new Painter(new Scheduler(backend, { pause: async () => {} }, 1));
    const chunks = [];
    for await (const chunk of painter.png(drawingOf({ ...scene, size: "61x47" }, backend), {})) chunks.push(chunk);
    expect(Buffer.from(chunks.at(-1)).toString("latin1")).toContain("IEND");
  },
);

test("a short array is noticed", () => {
  const backend = watchedBackend(memory);
  const [cells, colours, pixels] = [Int8Array, Uint32Array, Uint32Array].map((Type) =>
    backend.scratch(Type, 256).fill(0),
  );
  expect(() => backend.kernels.colourCells(cells, 256, colours, pixels.subarray(1))).toThrow(/Argument 4 .* 255/);
});

test.each(["wasm", "js"])("the %s backend refuses an array from outside its memory", async (name) => {
  const { backend } = await loadBackend(name);
  const colours = backend.scratch(Uint32Array, 256);
  expect(() => backend.kernels.colourCells(new Int8Array(4), 4, colours, backend.scratch(Uint32Array, 4))).toThrow(
    /Argument 1 of the kernel colourCells is not a scratch array/,
  );
});
