import { parse } from "shell-quote";
import { expect, test } from "vitest";
import { readScene } from "../../core/test/harness.ts";
import { commandFor } from "../src/words.ts";

test("a command has double quotes, which every shell knows, round all but plain words", () => {
  const scene = { kind: "stitch", bits: "0110", origin: "-7,7", cells: 40, margin: "5%", filled: true };
  expect(commandFor(scene, "a")).toBe(
    'fractaloom render stitch --bits "0110" --origin="-7,7" --cells 40 --margin "5%" --filled -o a.png',
  );
});

test.each(["$HOME", "%PATH%", "`x`", 'say "x"', "“x”", "a\\", "hey!", "two\nlines"])(
  "the text %j, which some shell would change, travels in a link",
  (words) => {
    const line = commandFor({ kind: "stitch", bits: `text:${words}`, cells: 9 }, "a");
    expect(line).toMatch(/^fractaloom render "#[\w=&%+]+" --cells 9 -o a.png$/);
    expect(readScene(parse(line)[2]).bits).toBe(`text:${words}`);
  },
);
