import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixtures, range, readScene, sameBytes, wasm } from "../../harness.ts";

const folder = join(fixtures, "maps");
const sample = (name) => readFileSync(join(folder, name));

const SPRIG = [
  [0.5, 0, 0, 0.5, 0, 0, 0.2],
  [0.5, 0, 0, 0.5, 0.5, 0, 0.3],
  [0.3, -0.4, 0.4, 0.3, 0.5, 0.5, 0.5],
];
const WEIGHTLESS = SPRIG.map((row) => row.slice(0, 6));

const quotient = (text) => text.split("/").reduce((top, bottom) => top / bottom);
const numbersOf = ({ maps }) =>
  maps.split("; ").map((map) => map.split(/[ ,]/).map((entry) => Number(quotient(entry))));
const lines = (write, rows = SPRIG) => rows.map((row, at) => write(row, at + 1)).join("\n");
const commas = (row) => row.map((entry) => String(entry).replace(".", ","));
const pictureOf = async (scene) => (await wasm.grid({ ...scene, points: 2000, size: 32 })).data;

function read(text, options = {}) {
  const notes = [];
  const scene = readScene(text, { ...options, onNote: (note) => notes.push(note) });
  return { rows: numbersOf(scene), notes };
}

const clean = await pictureOf(readScene(sample("clean.ifs")));
const flat = readdirSync(folder).filter((name) => name !== "solid-unmarked.ifs");

test.each(flat)("%s holds the three maps", async (name) => {
  const note = { "running-sums.txt": /read as running sums/, "from-a-web-page.txt": /"Part drawn" was left out/ }[name];
  const notes = note ? [expect.stringMatching(note)] : [];
  expect(read(sample(name))).toEqual({ rows: SPRIG, notes });
  expect(sameBytes(await pictureOf(readScene(sample(name))), clean)).toBe(true);
});

test("rows of twelve are maps in 3D, though the entry is not marked", () => {
  const { rows, notes } = read(sample("solid-unmarked.ifs"));
  expect(rows.map((row) => row.length)).toEqual([12, 12, 12, 12]);
  expect(notes).toEqual([expect.stringMatching(/no \(3D\)/)]);
});

test.each([
  ["a closing Ctrl-Z", `${lines((row) => row.join(" ")).replaceAll("\n", "\r\n")}\r\n\x1a`],
  ["Fractint's comments", `; 1 2 3 4 5 6 7\n${lines((row, n) => `${row.join(" ")} ; part ${n} of 3`)}`],
  ["tabs that line columns up", lines((row, n) => row.join("\t".repeat(n)))],
  ["commas and blanks", lines((row) => `${row.join(", ")},`)],
  ["semicolons with decimal commas", lines((row) => commas(row).join(";"))],
  ["semicolons with decimal points", lines((row) => row.join("; "))],
  ["tabs with decimal commas", lines((row) => commas(row).join("\t"))],
  ["blanks with decimal commas", lines((row) => commas(row).join(" "))],
  ["commas of both kinds", lines((row) => commas(row).join(", "))],
  ["decimal commas on one line", SPRIG.map((row) => commas(row).join(" ")).join("; ")],
  ["quoted decimal commas", lines((row) => `"${commas(row).join('","')}"`)],
  ["a spreadsheet's hint", `sep=;\n${lines((row) => commas(row).join(";"))}`],
  ["percentages", lines((row) => `${row.slice(0, 6).join(" ")} ${100 * row[6]} %`)],
  ["typeset characters", lines((row) => row.join("\u00a0").replaceAll("0.5", "½").replace("-", "–"))],
  ["numbered rows", lines((row, n) => `${n} ${row.join(" ")}`)],
  ["a numbered list", lines((row, n) => `${n}) ${row.join(" ")}`)],
  ["labels with blanks", `a b c d e f p\n${lines((row, n) => `Map ${n} ${row.join(" ")} the leaf`)}`],
  ["a label above each row", lines((row) => `A leaf:\n${row.join(" ")}`)],
  ["a title, and a source", `Table 3.8, page 86 (1988)\n\n${lines((row) => row.join(" "))}\nFrom a book of 1988`],
  ["a count, and a total", `3\n${lines((row) => row.join(","))}\n,,,,,,1`],
  ["a row of totals", `n,a,b,c,d,e,f,p\n${lines((row, n) => `${n}.0,${row}`)}\nTotal,1.3,-0.4,0.4,1.3,1,0.5,1`],
  ["a line break in a label", lines((row) => `${row},"a\nleaf"`)],
  ["a data frame", `,0,1,2,3,4,5,6\n${lines((row, n) => `${n - 1},${row}`)}`],
  ["another order", `a b e c d f p\n${lines(([a, b, c, d, e, f, p]) => [a, b, e, c, d, f, p].join(" "))}`],
  ["a header in a comment", `# p a b c d e f\n${lines((row) => [row[6], ...row.slice(0, 6)].join(" "))}`],
  ["other names", `#,tx,ty,a11,a12,a21,a22,Weight\n${lines(([a, b, c, d, e, f, p], n) => [n, e, f, a, b, c, d, p])}`],
  ["Markdown", `| a | b | c | d | e | f | p |\n|${"---|".repeat(7)}\n${lines((row) => `| ${row.join(" | ")} |`)}`],
  ["LaTeX", `$a$ & $b$ & $c$ & $d$ & $e$ & $f$ & $p$ \\\\ \\hline\n${lines((row) => `${row.join(" & ")} \\\\`)}`],
  ["a column for each map", [..."abcdefp"].map((name, at) => [name, ...SPRIG.map((row) => row[at])]).join("\n")],
  ["maps over two lines", lines((row) => `${row.slice(0, 4).join(" ")}\n${row.slice(4).join(" ")}`)],
  ["indented JSON", JSON.stringify(SPRIG, null, 2)],
  ["JSON with only maps", JSON.stringify({ maps: SPRIG })],
  [
    "JSON records",
    JSON.stringify(
      SPRIG.map(([a, b, c, d, e, f, p]) => ({ p, a, b, c, d, e, f })),
      null,
      1,
    ),
  ],
  ["named numbers", lines((row) => row.map((entry, at) => `${"abcdefp"[at]} = ${entry}`).join(", "))],
  ["tuples", `maps = [\n${lines((row) => `(${row.join(", ")}),`)}\n]`],
  ["NumPy's print", `[${lines((row) => `[${row.join(" ")}]`)}]`],
  ["NumPy's array", `np.array(${JSON.stringify(SPRIG)}, dtype=float)`],
  ["MATLAB", `M = [${SPRIG.map((row) => row.join(" ")).join("; ")}];`],
  ["C", `float m[3][7] = { /* sprig */\n${lines((row) => `{${row.map((entry) => `${entry.toFixed(1)}f`)}},`)}\n};`],
  ["Mathematica", JSON.stringify(SPRIG).replaceAll("[", "{").replaceAll("]", "}")],
  ["a matrix and a vector", `[${lines(([a, b, c, d, e, f, p]) => `[[[${a},${b}],[${c},${d}]],[${e},${f}],${p}],`)}]`],
  ["augmented matrices", `[${lines(([a, b, c, d, e, f, p]) => `[[[${a},${b},${e}],[${c},${d},${f}]],${p}],`)}]`],
  [
    "calls of dict on one line",
    `[${SPRIG.map((row) => `dict(${row.map((entry, at) => `${"abcdefp"[at]}=${entry}`)})`)}]`,
  ],
  [
    "a weight before the matrix",
    `[${lines(([a, b, c, d, e, f, p]) => `(${p}, [[${a},${b}],[${c},${d}]], [${e},${f}]),`)}]`,
  ],
  ["a weight before the list", `[${lines((row) => `(${row[6]}, [${row.slice(0, 6)}]),`)}]`],
  ["a weight and a label after the list", `[${lines((row) => `([${row.slice(0, 6)}], ${row[6]}, "leaf"),`)}]`],
  ["the weights in a list of their own", `p = [.2, .3, .5]\nmaps = ${JSON.stringify(WEIGHTLESS)}`],
  [
    "lists of matrices, vectors and weights",
    `A = np.array([${SPRIG.map(([a, b, c, d]) => `[[${a},${b}],[${c},${d}]]`)}], dtype=float)

b = np.array(${JSON.stringify(SPRIG.map((row) => row.slice(4, 6)))})

p = [.2, .3, .5]`,
  ],
  ["a list for each letter", [..."abcdefp"].map((name, at) => `${name} = [${SPRIG.map((row) => row[at])}]`).join("\n")],
  [
    "LaTeX's environment and fractions",
    `\\begin{tabular}{c|ccccccc}\n${lines((row, n) => `$w_{${n}}$ & $${row.join("$ & $")}$ \\\\`).replaceAll("0.5", "\\frac{1}{2}")}\n\\end{tabular}`,
  ],
  [
    "HTML",
    `<table>${lines((row) => `<tr>\n<td>${row.join("</td>\n<td>")}</td></tr>`).replace("-", "&minus;")}</table>`,
  ],
  ["the usual formula", `x' = ax + by + e, y' = cx + dy + f\n${lines((row) => row.join(" "))}`],
  ["a map called sum", lines((row) => `sum,${row}`)],
  [
    "formulas",
    lines(([a, b, c, d, e, f, p], n) => `f${n}(x,y) = (${a}x + ${b}y + ${e}, ${c}*x+${d}*y+${f}), p = ${p}`),
  ],
  [
    "shortened formulas",
    "(x, y) -> (x/2, y/2) 20%\n(x, y) -> ((x + 1)/2, .5y) 30%\n(x,y) ↦ (.3x − .4y + ½, .5 + .3y + .4x) 50%",
  ],
  [
    "equations",
    lines(([a, b, c, d, e, f, p], n) => `Map ${n}:\nx' = ${a}x + ${b}y + ${e}\ny' = ${c}x + ${d}y + ${f}\np = ${p}`),
  ],
  [
    "LaTeX's equations",
    lines(
      ([a, b, c, d, e, f, p]) =>
        `$x_{n+1} = ${a} x_n + ${b} y_n + ${e}, y_{n+1} = ${c} x_n + ${d} y_n + ${f}$ (p = ${p})`,
    ).replaceAll("0.5", "\\frac{1}{2}"),
  ],
  ["3×3 matrices", lines(([a, b, c, d, e, f, p]) => `${a} ${b} ${e}\n${c} ${d} ${f}\n0 0 1\np = ${p}\n`)],
  ["3×3 matrices, a line each", lines(([a, b, c, d, e, f, p]) => [a, b, e, c, d, f, 0, 0, 1, p].join(" "))],
  ["3×3 matrices in lists", `[${lines(([a, b, c, d, e, f, p]) => `([[${[a, b, e]}],[${[c, d, f]}],[0,0,1]],${p}),`)}]`],
  [
    "Sedgewick and Wayne's blocks",
    `3\n  .2 .3 .5\n3 3\n${lines(([a, b, , , e]) => `${a} ${b} ${e}`)}\n3 3\n${lines(([, , c, d, , f]) => `${c} ${d} ${f}`)}`,
  ],
  [
    "JavaScript's objects",
    `const maps = [\n${lines(([a, b, c, d, e, f, p]) => `{ id: '#c=1', a: ${a}, b: ${b}, c: ${c}, d: ${d}, e: ${e}, f: ${f}, p: ${p} },`)}];`,
  ],
  ["prose before an entry", `{ Some maps, of 1991 }\nsprig{\n${lines((row) => row.join(" "))}\n}`],
])("a table with %s is read, as a file and as the key", async (_, text) => {
  expect(read(text)).toEqual({ rows: SPRIG, notes: [] });
  if (!text.startsWith('{"maps"')) expect(sameBytes(await pictureOf({ kind: "ifs", maps: text }), clean)).toBe(true);
});

test("six numbers with decimal commas are not twelve whole ones", () => {
  const text = lines((row) => commas(row.map((entry) => entry.toFixed(1))).join(" "), WEIGHTLESS);
  expect(read(text).rows).toEqual(WEIGHTLESS);
  expect(wasm.info({ kind: "ifs", maps: text }).maps).toBe("3, in 2 dimensions");
});

test.each([
  [lines((row, n) => `${n} ${row.join(" ")}`, WEIGHTLESS), /may number the rows.*or be the a/],
  ["1/2 0 0 1/2 0,1 1\n1/2 0 0 1/2 1,1 0", /line 1: "0,1" may be one number.*or two/],
  ["0.5;0;0;0.5;1,000;0\n0.5;0;0;0.5;0;0", /line 1: .*"1,000".*decimals or thousands/],
  [range(42).fill(".1").join("\n"), /maps of 7 numbers or of 6/],
  [`Fern\n${lines((row) => row.join(" "))}\nTree\n${lines((row) => row.join(" "))}`, /line 5: "Tree".*another table/],
  ["r s theta phi e f\n.5 .5 0 0 0 0\n.5 .5 90 90 1 0", /line 1: .*angles/],
  [".5,,0,.5,0,0,.5\n.5,,0,.5,1,0,.5", /line 1: a cell is empty/],
  ["\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 0", /line 3 has 6 numbers, where a map has 7/],
  [".5 0 0 .5 0 0 .5x\n.5 0 0 .5 1 0 .5x", /line 1: ".5x" is not a number/],
  ["a,b,c,d,e,f\n02-Jan,0,0,.5,0,0", /line 2: "02-Jan" is not a number/],
  ["a b c d e f\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 0 .5", /line 2 has 7 cells, and the header on line 1 has 6/],
  [".5,0,0,.5,0,0\n.3,(0.4),.4,.3,1,0", /line 2: "\(0.4\)" may be negative.*or positive/],
  [".5,0,0,.5,0,0\n#REF!,0,0,.5,1,0", /line 2: "#REF!" is not a number/],
  ["p,a,b,c,d,e\n.5,.5,0,0,.5,0\n.5,.5,0,0,.5,1", /line 1: the header lacks/],
  [lines((row) => [row[6], ...row.slice(0, 6)].join(" ")), /first column.*or the last/],
  [".5 0 0\n0 .5 0\n\n.5 0 1\n0 .5 0\n\n.5 0 0\n0 .5 1", /rows of a matrix.*or a map that runs on/],
  [".5*cos(30) -.5*sin(30) .5*sin(30) .5*cos(30) 0 0\n.5 0 0 .5 1 0", /line 1: .*Write its value/],
  [".5 0 0 .5 1 0\ncos(1)/2 -sin(1)/2 sin(1)/2 cos(1)/2 0 0", /line 2: .*Write its value/],
  ["[[[.5,0],[0,.5]], [[.4,0],[0,.5]], [[.3,0],[0,.5]]]", /no translations/],
  ["x {,\n}", /give 1 to 1000 maps/],
  ["f(x,y) = (x*y, y/2)", /"x\*y" is not a sum of multiples/],
  ["2\n.5 .5\n2 3\n.5 0 0\n.5 0 1\n2 3\n0 .5 0", /two blocks/],
  ["[[.5,0,0,.5,0,0],\n[.5,0,0,.5,1,0]", /line 1: a list is never closed/],
])("%j is refused, naming the cause", (text, message) => {
  expect(() => readScene(text)).toThrow(message);
});

test("a formula above the table says what its letters stand for", () => {
  const table = lines(([a, b, c, d, e, f, p]) => [a, b, e, c, d, f, p].join(" "));
  expect(read(`x' = ax + by + c, y' = dx + ey + f\na b c d e f p\n${table}`)).toEqual({
    rows: SPRIG,
    notes: [expect.stringMatching(/own formula/)],
  });
});

test("a line of two maps that starts with 0 is not a numbered map in 3D", () => {
  expect(read("0,0,0,.16,0,0,.1, .8,0,0,.8,0,1,.9").rows).toEqual([
    [0, 0, 0, 0.16, 0, 0, 0.1],
    [0.8, 0, 0, 0.8, 0, 1, 0.9],
  ]);
});

test("a column of numbers that is not used is named", () => {
  const { rows, notes } = read(`a,b,c,d,e,f,Anteil\n${lines(String)}`);
  expect(rows).toEqual(WEIGHTLESS);
  expect(notes).toEqual([expect.stringMatching(/"Anteil" was left out/)]);
});

test("plain maps in a scene keep their meaning, and say what else they might be", async () => {
  const scene = { kind: "ifs", maps: String(sample("running-sums.txt")), size: 8, points: 10 };
  expect(wasm.info(scene).probabilities).toBe("0.118 0.294 0.588");
  const notes = [];
  await wasm.render(scene, { onNote: (note) => notes.push(note) });
  expect(notes).toContainEqual(expect.stringMatching(/read as weights/));
  expect(wasm.info({ kind: "ifs", maps: ".5 0 0 .5 0 0 .2; .5 0 0 .5 1 0 .2" }).probabilities).toBe("0.5 0.5");
});

const entryWith = (weights) => `x {\n${weights.map((weight, map) => `.5 0 0 .5 ${map} 0 ${weight}`).join("\n")}\n}`;

test("an entry's chances are those of Fractint's own loop", () => {
  const hundredths = fc.array(fc.integer({ min: -20, max: 60 }), { minLength: 2, maxLength: 5 });
  const fitting = hundredths.filter((all) => all.reduce((a, b) => a + b) <= 105 && all.some((weight) => weight > 0));
  fc.assert(
    fc.property(fitting, (weights) => {
      const picks = weights.map(() => 0);
      for (const draw of range(100)) {
        let map = 0;
        for (let sum = weights[0]; sum < draw + 0.5 && map < weights.length - 1; sum += weights[map]) map++;
        picks[map]++;
      }
      const chances = read(entryWith(weights.map((weight) => weight / 100))).rows.map((row) => Math.max(0, row[6]));
      const total = chances.reduce((a, b) => a + b);
      for (const [map, chance] of chances.entries()) expect(chance / total).toBeCloseTo(picks[map] / 100, 9);
    }),
  );
});

test("weights that sum to well over 1 stay as they are", () => {
  expect(read(entryWith([0.2, 0.5, 1]))).toMatchObject({ rows: [{ 6: 0.2 }, { 6: 0.5 }, { 6: 1 }], notes: [] });
  expect(read(entryWith([0.2, 0.2, 0.2])).notes).toEqual([expect.stringMatching(/sum to 0.6.*Fractint/)]);
});

test("a block that was copied from Markdown is read without its fence", () => {
  expect(read(`\`\`\`\n${lines(String)}\n\`\`\`\n`).rows).toEqual(SPRIG);
  expect(readScene('```json\r\n{"kind": "chaos"}\r\n```').kind).toBe("chaos");
});

test("a thousand maps are read, and no more", () => {
  const tableOf = (count) =>
    `n,a,b,c,d,e,f,p\n${range(count)
      .map((map) => `${map},1/2,0,0,1/2,${map},0,1%`)
      .join("\n")}`;
  expect(read(tableOf(1000)).rows).toHaveLength(1000);
  expect(() => readScene(tableOf(1001))).toThrow(/1 to 1000 maps/);
});

test("a broken entry is listed, and gives its line", () => {
  const file = `bad { 1 x }\n${entryWith([1])}`;
  expect(() => readScene(file)).toThrow(expect.objectContaining({ choices: ["bad", "x"] }));
  expect(() => readScene(file, { entry: "bad" })).toThrow(/line 1: "x" is not a number/);
});

test("two entries of one name can each be chosen", () => {
  const file = `${entryWith([1])}\n${entryWith([1, 1])}`;
  expect(() => readScene(file)).toThrow(expect.objectContaining({ choices: ["x", "x (2)"] }));
  expect(["x", "x (2)"].map((entry) => read(file, { entry }).rows.length)).toEqual([1, 2]);
});

test.each([
  ["matrix(", ")"],
  ["ctx.transform(", ");"],
  ["  context.setTransform(", "); // a copy"],
  ["new DOMMatrix([", "])"],
])("%s…%s goes down the columns", (before, after) => {
  const text = lines(([a, b, c, d, e, f]) => `${before}${[a, c, b, d, e, f]}${after}`);
  expect(read(text)).toEqual({ rows: WEIGHTLESS, notes: [expect.stringMatching(/ax \+ cy \+ e/)] });
});

test.each([
  [lines((row, n) => `${["left", "right", "sum"][n - 1]},${row}`), /labels .*"left"/],
  [lines((row) => `${row.join(" ")} colour 0.5`), /labels .*"colour 0.5"/],
  [`${lines((row) => row.join(" "))}\nscales: 0.1 0.2`, /Line 4 has numbers/],
])("what %j has besides its maps is named", (text, note) => {
  expect(read(text)).toEqual({ rows: SPRIG, notes: [expect.stringMatching(note)] });
});
