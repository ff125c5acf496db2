import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { createEngine, listKinds } from "../src/node.ts";

export * from "../src/node.ts";

fc.configureGlobal({ seed: 1, numRuns: 60 });

export const wasm = await createEngine({ backend: "wasm", threads: 1 });
export const js = await createEngine({ backend: "js", threads: 1 });
export const presets = listKinds().flatMap((kind) => kind.presets);
export const preset = (name) => presets.find((found) => found.name === name).scene;

export const mod = (value, modulus) => ((value % modulus) + modulus) % modulus;
export const gcd = (first, second) => (second ? gcd(second, first % second) : first);
export const range = (count) => [...Array(count).keys()];
export const table = (width, height, valueAt) => range(height).map((y) => range(width).map((x) => valueAt(x, y)));
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const sameBytes = (first, second) =>
  Buffer.from(first.buffer, first.byteOffset, first.byteLength).equals(
    Buffer.from(second.buffer, second.byteOffset, second.byteLength),
  );

/** The mean difference of two pictures' channels, out of 255. */
export const difference = (first, second) =>
  first.reduce((total, value, at) => total + Math.abs(value - second[at]), 0) / first.length;

/** A scene's grid as arrays of rows, after checking that both backends give it. */
export async function rowsOf(scene) {
  const [{ width, height, data }, other] = [await wasm.grid(scene), await js.grid(scene)];
  if (!sameBytes(data, other.data)) throw new Error(`The backends differ on ${JSON.stringify(scene)}`);
  return table(width, height, (x, y) => data[y * width + x]);
}

export async function encoded(scene, options = {}, engine = wasm) {
  const chunks = [];
  for await (const chunk of engine.encode(scene, options)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** The paths of an SVG, or of any part of one, each as its points. A closed one repeats its first. */
export function pathsIn(svg) {
  const paths = [];
  for (const [, data] of String(svg).matchAll(/ d="([^"]*)"/g)) {
    for (const [, command, text] of data.matchAll(/([a-z])([^a-z]*)/gi)) {
      const [first, second] = (text.match(/-?[\d.]+/g) ?? []).map(Number);
      const points = paths.at(-1);
      if (command === "M") paths.push([[first, second]]);
      else if (command === "z") points.push(points[0]);
      else {
        const step = { h: [first, 0], v: [0, first], l: [first, second] }[command];
        points.push(points.at(-1).map((from, axis) => Math.round((from + step[axis]) * 1000) / 1000 + 0));
      }
    }
  }
  return paths;
}

export const distance = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
export const lengthOf = (points) => sum(points.slice(1).map((point, at) => distance(points[at], point)));

/** Whether a point is inside closed paths, by the even-odd rule. */
export function encloses(paths, x, y) {
  let isInside = false;
  for (const points of paths) {
    for (let at = 1; at < points.length; at++) {
      const [[x0, y0], [x1, y1]] = [points[at - 1], points[at]];
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) isInside = !isInside;
    }
  }
  return isInside;
}

const folders = [];

/** An empty folder, which lasts until the test file ends. */
export function newFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "fractaloom-test-")));
  return folders.at(-1);
}

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const fixtures = join(root, "packages/core/test/fixtures");

/** The options of a test that is too slow for `npm test`. */
export const RELEASE = { tags: ["release"] };
