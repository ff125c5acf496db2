// Runs the examples of the README and the manual, and checks what they say they print.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadBackend } from "../src/backend/load.ts";
import { readWindow } from "../src/figure/cells.ts";
import { command, newFolder, root } from "./harness.ts";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, own, body]) => (own === language ? [body] : []));

describe.each(pages)("%s", (page) => {
  const cwd = newFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/fractaloom"));

  const steps = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  for (const [line, ...printed] of steps.map((step) => step.split("\n"))) {
    test(line, () => {
      const script = `fractaloom() { "${process.execPath}" "${command}" "$@"; }\n${line}`;
      expect(spawnSync("sh", ["-c", script], { cwd, encoding: "utf8", timeout: 100_000 })).toMatchObject({
        status: 0,
        stdout: printed.join("\n"),
        stderr: "",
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
  writeFileSync(file, blocksOf("docs/architecture.md", "ts")[0].replaceAll("../../", join(root, "packages/core/src/")));
  const [{ pascal }, { backend }] = [await import(file), await loadBackend("js")];
  const options = Object.fromEntries(
    Object.entries(pascal.parameters).map(([key, own]) => [key, own.default && own.parse(own.default)]),
  );
  const { grid } = pascal.figure(options, { backend, vector: false });
  expect(readWindow(grid.lattice, 0n, 0n, 4, 4, backend).join("")).toBe("1111101011001000");
});
