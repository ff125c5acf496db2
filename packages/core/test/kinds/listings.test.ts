import { expect, test } from "vitest";
import { readScene, wasm } from "../harness.ts";
import { LISTINGS } from "../listings.ts";

test.each(Object.entries(LISTINGS))("a listing with %s", (_, text) => {
  const scene = readScene(text);
  // Three sides of four segments, twice more rewritten, which close up only at 60°.
  expect(wasm.info(scene)).toMatchObject({ level: "3", segments: "192", end: "0,0" });
  expect(wasm.info(readScene(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)))).toEqual(wasm.info(scene));
});

test("a key that has no use is named in a note", () => {
  const notes = [];
  readScene(LISTINGS["other keys"], { onNote: (note) => notes.push(note) });
  expect(notes).toEqual([expect.stringMatching(/thickness/i)]);
});

test("a listing gets the book's dialect when it needs it", () => {
  expect(readScene("n=2\n#define R 2\nω: A(1)\np1: A(s) → F(s)[+A(s/R)]").dialect).toBe("abop");
  expect(readScene(LISTINGS["a title"]).dialect).toBeUndefined();
});
