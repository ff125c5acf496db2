import { expect, test } from "vitest";
import { readScene, sum, wasm } from "../../harness.ts";

const FILE = `; Café collection
Triangle { ; three halves
  .5 0 0 .5 0 0 .33
  .5, 0, 0, .5, 1, 0, .33
  .5 0 0
  .5 .5 1 .34 }
broken {
  .5 0 0 .5 0 0 1
  .5 0 0 oops 1 0 1
}
Tower(3d) {
  .5 0 0 0 .5 0 0 0 .5 0 1 0 1
  .5 0 0 0 .5 0 0 0 .5 1 0 -.04 1
}
bare { .5 0 0 .5 0 0
  0 0 0 .2 0 1 }
`;

const utf16 = Buffer.from(`\ufeff${FILE}`, "utf16le");

test.each([
  ["UTF-8", Buffer.from(FILE)],
  ["a byte-order mark", Buffer.from(`\ufeff${FILE}`)],
  ["CRLF, Latin-1 and Ctrl-Z", Buffer.from(`${FILE.replaceAll("\n", "\r\n")}\x1a`, "latin1")],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
])("a file with %s is read", (_, bytes) => {
  expect(readScene(bytes, { entry: "TRIANGLE" }).maps).toBe(".5 0 0 .5 0 0 .33; .5 0 0 .5 1 0 .33; .5 0 0 .5 .5 1 .34");
});

test("entries are listed, and a broken one gives its line", () => {
  expect(() => readScene(FILE)).toThrow(expect.objectContaining({ choices: ["Triangle", "broken", "Tower", "bare"] }));
  expect(() => readScene(FILE, { entry: "broken" })).toThrow(/line 9: "oops"/);
  expect(() => readScene(FILE, { entry: "towr" })).toThrow(/Did you mean "Tower"/);
  expect(wasm.info(readScene(FILE, { entry: "tower" })).maps).toBe("2, in 3 dimensions");
});

test("weights are normalised, or taken from the determinants with a floor", async () => {
  expect(wasm.info({ kind: "ifs", maps: ".5 0 0 .5 0 0 3; .5 0 0 .5 1 0 1" }).probabilities).toBe("0.75 0.25");
  expect(wasm.info(readScene(FILE, { entry: "bare" })).probabilities).toBe("0.99 0.0099");
  const notes = [];
  const scene = { kind: "ifs", maps: ".5 0 0 .5 0 0 1; .5 0 0 .5 1 1 1; 9 0 0 9 0 0 -1", points: 1000, size: 50 };
  expect(sum((await wasm.grid(scene, { onNote: (note) => notes.push(note) })).data)).toBe(1000);
  expect(notes).toEqual([expect.stringMatching(/never picked: map 3/)]);
});

test.each(["2 0 0 2 1 0 1; .9 0 0 .9 0 1 1", "1 0 0 1 1 0 1; 1 0 0 1 0 1 1"])(
  "%s is refused as diverging",
  async (maps) => {
    await expect(wasm.render({ kind: "ifs", maps })).rejects.toThrow(/maps: the system diverges/);
  },
);
