import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { difference, preset, presets, readScene, wasm } from "../harness.ts";
import { expand, strayPixels, walk } from "../slowTurtle.ts";

const info = (scene) => wasm.info({ kind: "lsystem", ...scene });
const rulesText = (rules) =>
  Object.entries(rules)
    .map((rule) => rule.join("="))
    .join("; ");

async function notesOf(scene) {
  const notes = [];
  await wasm.render({ kind: "lsystem", size: 16, ...scene }, { onNote: (note) => notes.push(note) });
  return notes;
}

async function expectWalk(scene, { segments, end }) {
  const facts = info(scene);
  expect(facts.segments).toBe(String(segments.length));
  for (const [axis, coordinate] of facts.end.split(",").entries()) expect(Number(coordinate)).toBeCloseTo(end[axis], 4);
  if (segments.length > 0) expect(await strayPixels(wasm, { kind: "lsystem", ...scene }, segments)).toBe(0);
}

function wordsOf(symbols) {
  const plain = fc.array(fc.constantFrom(...symbols), { maxLength: 4 }).map((word) => word.join(""));
  return fc.tuple(plain, fc.option(plain), plain).map(([a, b, c]) => (b === null ? a + c : `${a}[${b}]${c}`));
}

describe("against writing the word out", () => {
  test("random systems in the usual notation", async () => {
    const word = wordsOf([..."FFGfXXa+-+-|"]);
    const rules = fc.record({ F: word, X: word, f: word, a: word }, { requiredKeys: ["X"] });
    const angle = fc.constantFrom(90, 60, 25.7, -33, 180);
    await fc.assert(
      fc.asyncProperty(word, rules, angle, fc.nat(4), fc.constantFrom("", "a"), (tail, all, degrees, level, draws) =>
        expectWalk(
          { axiom: `FX${tail}`, rules: rulesText(all), angle: degrees, level, draws },
          walk(expand(`FX${tail}`, all, level), { degrees, draws }),
        ),
      ),
    );
  });

  test("random entries of an .l file", async () => {
    const word = wordsOf([..."FFGDDMXX+-|!", "\\30", "/17.5", "\\Q50", "@.8", "@IQ2", "@QI.7", "C4", "<1", ">12"]);
    const rules = fc.record({ F: word, X: word, D: word }, { requiredKeys: ["X"] });
    await fc.assert(
      fc.asyncProperty(word, rules, fc.integer({ min: 3, max: 12 }), fc.nat(4), (tail, all, turns, level) => {
        const body = `Angle ${turns}\nAxiom DX${tail}\n${rulesText(all).replaceAll("; ", "\n").toLowerCase()}`;
        const scene = { ...readScene(`x {\n${body}\n}`), level };
        return expectWalk(scene, walk(expand(`DX${tail}`, all, level), { turns }));
      }),
    );
  });

  // Straight runs are single strokes, unless their colour changes along them.
  test.each(["plain", "distance"])("a spiral of ever longer sides, in %s colour", (colouring) =>
    expectWalk(
      { rules: "X=XF+A; A=AF", angle: 118, level: 60, colouring },
      walk(expand("X", { X: "XF+A", A: "AF" }, 60), { degrees: 118 }),
    ),
  );

  const usual = presets.filter(({ scene }) => scene.kind === "lsystem" && !scene.dialect);
  test.each(usual.map(({ name, scene }) => [name, scene]))("the preset %s", (_, scene) => {
    const rules = Object.fromEntries(scene.rules.split("; ").map((rule) => rule.split("=")));
    const slow = walk(expand(scene.axiom, rules, 3), { degrees: scene.angle });
    return expectWalk({ ...scene, heading: 0, level: 3 }, slow);
  });
});

test("Penrose's rhombs meet edge to edge, with φ thick ones to each thin one", () => {
  const { axiom, rules } = preset("penrose");
  const word = expand(axiom, Object.fromEntries(rules.split("; ").map((rule) => rule.split("="))), 5);
  expect(word.match(/[AB]/g).length / word.match(/[CD]/g).length).toBeCloseTo(1.618, 2);
  const uses = new Map();
  for (const [x0, y0, x1, y1] of walk(word, { degrees: 36 }).segments) {
    const middle = [x0 + x1, y0 + y1].map((twice) => Math.round(twice * 1000));
    if (Math.hypot(...middle) < 18_000) uses.set(middle.join(), (uses.get(middle.join()) ?? 0) + 1);
  }
  expect(new Set(uses.values())).toEqual(new Set([2]));
});

test("facts are exact at level 1000", () => {
  expect(info({ level: 1000 })).toMatchObject({ segments: String(5n ** 1000n), end: `${3n ** 1000n},0` });
});

test("the end of level 212, magnified 3^200 times, is the end of level 15", async () => {
  const endOf = (level, zoom) =>
    wasm.render({ kind: "lsystem", level, center: [3n ** BigInt(level), 0], zoom, size: 200 });
  const [deep, shallow, other] = [await endOf(212, 3n ** 200n), await endOf(15, 27), await endOf(15, 40)];
  expect(difference(deep.data, shallow.data)).toBeLessThan(0.1);
  expect(difference(deep.data, other.data)).toBeGreaterThan(1);
});

test("a spiral of 1000 long sides is drawn in full", async () => {
  expect(await notesOf({ rules: "X=XF+A; A=AF", angle: 91, level: 1000, size: 300 })).toEqual([]);
});

test("a heading turns the whole figure, in either dialect", () => {
  expect(info({ level: 1, heading: 90 }).end).toBe("0,3");
  expect(info({ dialect: "fractint", axiom: "FD", level: 0, heading: "90°" }).end).toBe("0,2");
});

describe("rules as people paste them", () => {
  const plant = { axiom: "X", angle: 25, level: 3 };
  const expected = info({ ...plant, rules: "X=F[+X]-X;F=FF" });

  test.each([
    "X -> F[+X]-X\nF -> FF",
    "X → F [ + X ] − X ;\r\n F → F F;",
    "X: F[+X]–X\n\nF: FF",
    "X => F[+X]-X, F => FF",
    "X=F[+X]-X F=FF",
    "rules  : (X → F[+X]-X), (F → FF)",
    "p1: X → F[+X]-X\np2: F → FF.",
    "X ::= F[+X]-X # the bud\nF --> FF // the stem",
    '{"X": "F[+X]-X", "F": "FF"}',
    "rules = {\n  'X': 'F[+X]-X',\n  'F': 'FF',\n}",
  ])("%j", (rules) => {
    expect(info({ ...plant, rules })).toEqual(expected);
  });

  test("a whole listing is a scene", () => {
    const listing = "variables : X F\nconstants : + − [ ]\nstart  : X\nrules  : (X → F[+X]−X), (F → FF)\nangle  : 25°";
    expect(info({ ...readScene(listing), level: 3 })).toEqual(expected);
    expect(() => readScene("Angle 6\nAxiom F\nF=F+F")).toThrow(/6 degrees, or 360\/6/);
  });

  test.each([
    "n=3,δ=25◦\nX\nX →F[+X]-X\nF →FF",
    "n = 3, δ = 25°\nω : X\np : X → F[+X]−X\np 2 : F → FF",
    "δ=25° n=3\nX\nX → F[+X]-X, F → FF",
    "Alphabet : X, F\nAxiom : X\nProduction rules:\nX → F[+X]−X\nF → FF\nAngle: 25\nGenerations: 3",
    "Axiom: X, Rules: X=F[+X]-X, F=FF, Angle: 25, Iterations: 3",
    'axiom = "X" # the seed\nangle = 25 # degrees\nn = 3\nX -> F[+X]-X\nF -> FF',
    "start: X\nX → A[+X]-X\nA → AA\ndraws: A\nθ = 25\nlevel: 3",
  ])("the listing %j", (listing) => {
    expect(wasm.info(readScene(listing))).toEqual(expected);
  });

  test("a listing's title is no axiom, and two systems are not one", () => {
    expect(readScene("Koch curve\nδ=60°\nF → F+F--F+F").axiom).toBeUndefined();
    expect(() => readScene("δ=60°\nF\nF → F+F\nδ=90°\nX → F")).toThrow(/angle is given twice/);
  });

  test.each(["Fl → Fl+Fr+, Fr → −Fl−Fr", "F_l=F_l+F_r+; F_r=-F_l-F_r", "Fₗ → Fₗ+Fᵣ+\nFᵣ → -Fₗ-Fᵣ"])(
    "left and right edges are two letters that draw: %j",
    (rules) => expectWalk({ rules, level: 5 }, walk(expand("F", { F: "F+G+", G: "-F-G" }, 5), { degrees: 90 })),
  );

  test("without a rule for an edge, l and r are letters of their own", () => {
    expect(info({ axiom: "Fl", rules: "l=Fl", level: 3 }).segments).toBe("4");
  });

  test("a letter that the axiom never leads to is noted", async () => {
    expect(await notesOf({ axiom: "FX", rules: "x=F+x; F=F-F", draws: "Q" })).toEqual([
      'The axiom never leads to "x Q".',
      expect.stringMatching(/Letter case matters/),
    ]);
  });

  test("digits are letters, and the first rule gives the axiom", () => {
    expect(info({ rules: "0 → 1[+0]-0; 1 → 11", draws: "0, 1", level: 3 }).segments).toBe("20");
  });

  test.each([
    ["F=F@2F", /dialect fractint/],
    ["FF=F", /rewrites one letter/],
    ["F", /is no rule/],
    ["F=F—F", /one minus sign or two/],
    ["F=F[+F", /unbalanced/],
    ["F=F]+F", /unbalanced/],
    ["F=F+F; δ=25°", /angle by their own keys/],
  ])("%j is refused by name", async (rules, message) => {
    await expect(wasm.render({ kind: "lsystem", rules })).rejects.toMatchObject({
      field: "rules",
      problem: expect.stringMatching(message),
    });
  });

  test("a sign that is passed over, and an angle that looks like radians, are noted", async () => {
    expect(await notesOf({ rules: "F=F'+F" })).toEqual([expect.stringMatching(/passes over "'"/)]);
    expect(await notesOf({ angle: "pi/3" })).toEqual([expect.stringMatching(/radians/)]);
  });
});

describe("an .l file", () => {
  const FILE = `; Café curves
{ Prose, with no name; and a "=" in it
  F=FF is how it grows.
}
About { more prose }
Zig&Zag{ ; no space before the brace
  Angle 5 {
  AXIOM=fx
  f=
  x=+fx ; the first half
  X =|fx
}
zig&zag {
  angle=4 }
Open { Angle 4
  Axiom F
  F=F[+F
}
Spare
{
  Angle 4
  {
  axiom F
  F F+F]FFF
  q=[ }
Open {
  Axiom D
  D=D\\60D`;
  const bytes = Buffer.from(`${FILE.replaceAll("\n", "\r\n")}\x1a`, "latin1");

  test("lists its entries, and not its prose", () => {
    const choices = ["Zig&Zag", "zig&zag", "Open", "Spare", "Open (2)"];
    expect(() => readScene(bytes)).toThrow(expect.objectContaining({ choices }));
  });

  test("gives a scene that stands alone", () => {
    expect(readScene(bytes, { entry: "Zig&Zag" })).toEqual({
      version: 1,
      kind: "lsystem",
      dialect: "fractint",
      axiom: "FX",
      rules: "F=; X=+FX|FX",
      angle: "72",
    });
  });

  test("does not take colour commands for a context or an arrow", () => {
    expect(readScene("x {\nAngle 4\nAxiom F\nF=<2F->2F\n}").rules).toBe("F=<2F->2F");
  });

  test("gives the line of a broken entry", () => {
    expect(() => readScene(bytes, { entry: "zig&zag" })).toThrow(/line 13: the entry has no axiom/);
    expect(() => readScene(bytes, { entry: "Open" })).toThrow(/line 17: .*unbalanced/);
    expect(() => readScene("x {\nAngle 4\nAxiom F\nA<F=FF\n}")).toThrow(/line 4: .*abop/);
    expect(() => readScene("x {\nAngle 4\nAxiom F\nF(t)=FF\n}")).toThrow(/line 4: .*abop/);
    expect(() => readScene("x {\nAxiom F+F\n}")).toThrow(/line 1: .*no angle/);
  });

  test.each([
    ["Spare", /line 24 are unbalanced/],
    ["Open (2)", /line 26 is never closed/],
  ])("tolerates %s as Fractint does, with a note", (entry, note) => {
    const notes = [];
    const scene = readScene(bytes, { entry, onNote: (told) => notes.push(told) });
    expect(info({ ...scene, level: 3 }).segments).toBe("8");
    expect(notes).toEqual([expect.stringMatching(note)]);
  });
});

test.each([
  [{}, 5],
  [{ rules: "F=F+F--F+F", angle: 60 }, 5],
  [{ rules: "F=F+G; G=F-G" }, 14],
  [{ rules: "A=+BF-AFA-FB+; B=-AF+BFB+FA-" }, 6],
  [{ axiom: "A", rules: "A=B; B=C; C=F+F" }, 3],
  [{ axiom: "F+F", rules: "" }, 0],
])("without a level, %j is drawn at level %i", (scene, level) => {
  expect(info(scene).level).toBe(String(level));
});

test("each step of an animation is the frame that it names", () => {
  const scene = { kind: "lsystem", rules: "A=+BF-AFA-FB+; B=-AF+BFB+FA-" };
  const framesOf = (animation) =>
    wasm.steps(scene, animation).map(({ time, name }) => ({ name, ...wasm.frame(scene, time, animation) }));
  expect(framesOf("growth").map(({ name, level }) => [name, level])).toEqual(
    [1, 2, 3, 4, 5, 6].map((level) => [`Level ${level}`, level]),
  );
  for (const { name, angle = 90, level } of framesOf("angle")) expect([name, level]).toEqual([`${angle}°`, 6]);
});
