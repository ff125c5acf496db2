// Runs the examples of the README and the manual, and checks what they say they print.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { loadBackend } from "../src/backend/load.ts";
import { readWindow } from "../src/figure/cells.ts";
import { runLine } from "./cli/command.ts";
import { newFolder, presets, root } from "./harness.ts";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true }).flatMap((name) =>
    name.endsWith(".md") ? [join("docs", name)] : [],
  ),
];
const textOf = (page) => readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");

/** A page's fenced blocks. One that has a name after its language is a file that the page's examples read. */
const blocksIn = (page) =>
  [...textOf(page).matchAll(/^```(\w+)(?: (\S+))?\n(.*?)^```$/gms)].map(([, language, name, body]) => ({
    language,
    name,
    body,
  }));
const blocksOf = (page, language) =>
  blocksIn(page).flatMap((block) => (block.language === language && !block.name ? [block.body] : []));

test.each(pages)("every fence of %s is found, so no example is passed over", (page) => {
  const fences = readFileSync(join(root, page), "utf8").split("```").length - 1;
  expect(2 * blocksIn(page).length).toBe(fences);
});

const isNote = (line) => line.startsWith("fractaloom: ");

describe.each(pages)("%s", (page) => {
  let cwd = "";
  beforeAll(() => {
    cwd = newFolder();
    mkdirSync(join(cwd, "node_modules"));
    // On Windows, only a junction needs no special rights.
    symlinkSync(root, join(cwd, "node_modules/fractaloom"), "junction");
    for (const { name, body } of blocksIn(page)) if (name) writeFileSync(join(cwd, name), body);
  });

  const steps = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  for (const [line, ...printed] of steps.map((step) => step.split("\n"))) {
    test(line, () => {
      expect(runLine(line, { cwd })).toMatchObject({
        status: 0,
        stdout: printed.filter((text) => !isNote(text)).join("\n"),
        stderr: printed
          .filter(isNote)
          .map((note) => `${note}\n`)
          .join(""),
      });
    });
  }

  for (const [index, input] of blocksOf(page, "js").entries()) {
    test(`program ${index + 1}`, () => {
      const stdout = [...input.matchAll(/console\.log.*; \/\/ (.*\n)/g)].map(([, printed]) => printed).join("");
      expect(
        spawnSync(process.execPath, ["--input-type=module"], { cwd, input, encoding: "utf8", timeout: 100_000 }),
      ).toMatchObject({
        status: 0,
        stdout,
        stderr: "",
      });
    });
  }

  test("its links lead somewhere", () => {
    const targets = [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

test("the architecture page's kind draws Pascal's triangle", async () => {
  const file = join(newFolder(), "pascal.ts");
  const source = join(root, "packages/core/src/").replaceAll("\\", "/");
  writeFileSync(file, blocksOf("docs/architecture.md", "ts")[0].replaceAll("../../", source));
  const [{ pascal }, { backend }] = [await import(file), await loadBackend("js")];
  const options = Object.fromEntries(
    Object.entries(pascal.parameters).map(([key, own]) => [key, own.default && own.parse(own.default)]),
  );
  const { grid } = pascal.figure(options, { backend, vector: false });
  expect(readWindow(grid.lattice, 0n, 0n, 4, 4, backend).join("")).toBe("1111101011001000");
});

test("the gallery has every preset", () => {
  const shown = [...textOf("docs/gallery.md").matchAll(/<br>`(.*?)`/g)].map(([, name]) => name);
  expect(shown).toEqual(presets.map(({ name }) => name));
});
