import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { draftOf, markdownOf } from "../../src/lessons/draft.ts";
import { LESSONS } from "../../src/lessons/places.ts";
import { buttonsIn, LONGEST_LESSON, readLesson, textOf } from "../../src/lessons/read.ts";

const manual = readFileSync(new URL("../../../../docs/lessons.md", import.meta.url), "utf8");
const [, EXAMPLE] = /```md\n(.*?)```/s.exec(manual);

test("the manual's lesson has its steps, scenes and buttons", () => {
  const { title, question, steps } = readLesson(EXAMPLE);
  expect([title, question]).toEqual(["Snowflakes", "How long is a coast?"]);
  expect(steps.map(({ scene }) => scene.rules)).toEqual(["F=F+F--F+F", "F=F+F--F+F"]);
  expect(buttonsIn(steps[1].words)).toMatchObject([{ keys: { level: "4" } }, { keys: {}, animation: "growth" }]);
});

test.each([
  ["Windows line ends and a byte order mark", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["front matter", (text) => `---\ntitle: x\n---\n${text}`],
  ["a comment", (text) => text.replace("Each of", "<!-- the answer is 16 -->Each of")],
  ["a bare address", (text) => text.replace(/\[Picture\]\((.*)\)/, "https://example.org/$1")],
  ["deeper headings", (text) => text.replace(/^#/gm, "##")],
  ["underlined headings", (text) => text.replace(/^## (.*)/gm, "$1\n---").replace(/^# (.*)/, "$1\n===")],
  ["whole addresses", (text) => text.replace("(#kind", "(https://example.org/fractals/#kind")],
])("%s change nothing", (_, change) => {
  const essence = ({ title, steps }) => [title, steps.map((step) => [step.title, step.scene, step.words])];
  expect(essence(readLesson(change(EXAMPLE)))).toEqual(essence(readLesson(EXAMPLE)));
});

test("markup stays text, and no picture or script is let in", () => {
  const words = "<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.org/b.png) [c](file:///c)";
  const [step] = readLesson(`# One\n\n[p](#kind=chaos)\n\n${words}`).steps;
  expect(step.words).toEqual([
    { tag: "p", children: expect.toSatisfy((all) => all.every((each) => typeof each === "string")) },
  ]);
  expect(textOf(step.words)).toContain("<img src=x");
});

test.each([
  ["only words", /no steps/],
  ["# One\n\nwords", /“One” has no picture/],
  ["x".repeat(LONGEST_LESSON + 1), /500000 characters/],
  ["# a\n[p](#kind=fill)\n".repeat(201), /200 steps/],
])("what is no lesson is refused with the remedy %#", (text, problem) =>
  expect(() => readLesson(text)).toThrow(problem),
);

test.each([...LESSONS])("%s is the same after it has been through the writer", (_, lesson) => {
  const again = readLesson(markdownOf(draftOf(lesson)));
  expect(again.steps).toMatchObject(lesson.steps.map(({ title, scene, words }) => ({ title, scene, words })));
});

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: Number(process.env.FUZZ_SEED ?? 1) };
const pieces = fc.constantFrom(
  ..."# ,## ,\n,\n\n,[,],(,),![,<,>,*,_,`,```,~~~,> ,- ,1. ,===,---,#kind=chaos,&level=2,%,\\,    ,[p](#kind=fill),javascript:,https://a.b,<script>".split(
    ",",
  ),
);
const scraps = fc.array(fc.oneof(pieces, fc.string({ maxLength: 4 })), { maxLength: 60 }).map((all) => all.join(""));

test("any text is a lesson of known tags, or is refused in plain words", () => {
  const isSafe = (words) =>
    typeof words === "string" ||
    (/^(p|em|strong|s|code|pre|br|[uo]l|li|blockquote|t(able|head|body|[rhd])|buttons?|a)$/.test(words.tag) &&
      (words.tag !== "a" || /^https?:/i.test(words.href)) &&
      words.children.every(isSafe));
  const check = (text) => {
    try {
      return readLesson(`# s\n[p](#kind=fill)\n${text}`).steps.every(({ words }) => words.every(isSafe));
    } catch (error) {
      return error.constructor === Error && /step|lesson/.test(error.message);
    }
  };
  fc.assert(fc.property(scraps, check), RUNS);
});

test("whatever is typed into a step stays in that step", () => {
  const check = (words) => {
    const steps = ["fill", "stack"].map((kind) => ({ title: `*${kind}*`, words, scene: { kind } }));
    const read = readLesson(markdownOf({ title: "#", question: "", steps }));
    expect(read.steps.map(({ title, scene }) => title + scene.kind)).toEqual(["*fill*fill", "*stack*stack"]);
  };
  fc.assert(fc.property(scraps, check), RUNS);
});
