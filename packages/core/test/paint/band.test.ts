// The painters skip what a clip hides, and move the rest to its place. That may not show.
import { expect, test } from "vitest";
import { js, range, sameBytes, wasm } from "../harness.ts";

const SIDE = 120;
const SURROUND = 37;

/** The pixels of each row, as words. */
function rowsOf({ width, height, data }) {
  const pixels = new Uint32Array(data.buffer);
  return range(height).map((y) => pixels.subarray(y * width, (y + 1) * width));
}

test.each([
  { kind: "fill", cells: 120 },
  { kind: "fill", cells: 47 },
  { kind: "fill", cells: "1e20" },
  { kind: "rebuild", style: "regions", cells: 20 },
  { kind: "rebuild", style: "regions", cells: "1e9" },
  { kind: "rebuild", style: "dashes", highlight: "longest", cells: 15, strokeWidth: 2 },
  { kind: "flower", cells: 10, labels: "numerals", copies: 1, strokeWidth: 1 },
  { kind: "flower", cells: "1e9" },
])("the square window of %j is the same in a wide picture and a tall one, on both backends", async (given) => {
  const scene = { ...given, origin: "-3,5", background: "#010203" };
  const square = rowsOf(await wasm.render({ ...scene, size: SIDE }));
  const long = SIDE + 2 * SURROUND;
  const ground = (count) => Array(count).fill(0xff030201);
  const wide = square.flatMap((row) => [...ground(SURROUND), ...row, ...ground(SURROUND)]);
  const tall = [...ground(SIDE * SURROUND), ...square.flatMap((row) => [...row]), ...ground(SIDE * SURROUND)];
  for (const engine of [wasm, js]) {
    const drawn = async (size) => (await engine.render({ ...scene, size })).data;
    expect(sameBytes(await drawn(`${long}x${SIDE}`), Uint32Array.from(wide))).toBe(true);
    expect(sameBytes(await drawn(`${SIDE}x${long}`), Uint32Array.from(tall))).toBe(true);
  }
});
