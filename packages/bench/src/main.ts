import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createEngine } from "@fractaloom/core";
import { inChromium } from "./browserSuites.ts";
import { buildOf, commandOf, timerInChromium, timerInNode } from "./builds.ts";
import { breaksBound, checkSuite, misses } from "./check.ts";
import { measureExplorer } from "./explorer.ts";
import { type Figure, hurry, type Suite } from "./figure.ts";
import { type Comparison, compare, hasFailed, type Timer } from "./gate.ts";
import { processSuites } from "./processSuites.ts";
import { fileSuites } from "./suites/files.ts";
import { filmSuites } from "./suites/films.ts";
import { librarySuites } from "./suites/index.ts";
import { limitSuites } from "./suites/limit.ts";
import { plantSuites } from "./suites/plants.ts";
import { threadSuites } from "./suites/threads.ts";
import { comparisonRow, figureRow, row } from "./table.ts";
import { WORKLOADS } from "./workloads.ts";

const USAGE = `npm run bench -- [flags]
  --only PATTERN   run the suites and workloads whose names match
  --chromium       run the library's suites and workloads in Chromium instead of Node
  --json FILE      also write the results as JSON
  --against REF    time the workloads in turn with a commit's, and fail on a slowdown of 25% that repeats
  --check          the same against the commit in baseline.json; then the suites, failing on a broken bound`;

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const { values: flags } = parseArgs({
  options: { only: text, json: text, against: text, chromium: flag, check: flag, help: flag },
});
const root = fileURLToPath(new URL("../../..", import.meta.url));

const isChosen = ({ name }: { name: string }): boolean => new RegExp(flags.only ?? "", "i").test(name);

async function allSuites(folder: string): Promise<Suite[]> {
  const ofLibrary = await librarySuites(createEngine, availableParallelism());
  if (flags.chromium) return ofLibrary.map((suite) => inChromium(suite, root));
  const command = commandOf(root);
  return [
    ...ofLibrary,
    ...processSuites(createEngine, command, folder),
    ...limitSuites(createEngine, command, folder),
    ...fileSuites(command, folder),
    ...filmSuites(createEngine, command, folder),
    ...threadSuites(createEngine, command, folder),
    ...plantSuites(createEngine, command, folder),
    { name: "explorer", run: () => measureExplorer(command) },
  ];
}

async function compareWith(ref: string, folder: string): Promise<Comparison[]> {
  const workloads = WORKLOADS.filter(isChosen).filter(({ call }) => !(flags.chromium && call === "command"));
  if (workloads.length === 0) return [];
  const other = buildOf(ref, root, folder);
  const timerOf = (tree: string): Promise<Timer> =>
    flags.chromium ? timerInChromium(tree) : timerInNode(tree, folder);
  const comparisons = await compare(workloads, { baseline: () => timerOf(other), checkout: () => timerOf(root) });
  console.log(
    [row(`Time ÷ that of ${ref.slice(0, 10)}`, "ratio", "rounds"), ...comparisons.map(comparisonRow), ""].join("\n"),
  );
  return comparisons;
}

async function measure(suites: Suite[]): Promise<Figure[]> {
  const figures: Figure[] = [];
  if (suites.length > 0) console.log(row("", "measured", "target"));
  for (const suite of suites) {
    const measured = await (flags.check ? checkSuite(suite) : suite.run());
    console.log(measured.map(figureRow).join("\n"));
    figures.push(...measured);
  }
  return figures;
}

function summarise(comparisons: Comparison[], figures: Figure[]): void {
  const slower = comparisons.filter(hasFailed).map(comparisonRow);
  const broken = flags.check ? figures.filter(breaksBound).map(figureRow) : [];
  const missed = figures.filter(misses).map(figureRow);
  if (slower.length > 0) console.log(["", "FAILED, slower than the baseline:", ...slower].join("\n"));
  if (broken.length > 0) console.log(["", "FAILED, past a bound in three runs:", ...broken].join("\n"));
  if (slower.length + broken.length > 0) process.exitCode = 1;
  if (figures.length > 0)
    console.log(missed.length > 0 ? ["", "Targets missed:", ...missed].join("\n") : "\nNo target was missed.");
}

async function bench(folder: string): Promise<void> {
  if (flags.check) hurry();
  const baseline = JSON.parse(readFileSync(join(root, "packages/bench/baseline.json"), "utf8")).commit;
  const ref: string | undefined = flags.against ?? (flags.check ? baseline : undefined);
  const known = flags.against && !flags.check ? [] : await allSuites(folder);
  const comparisons = ref === undefined ? [] : await compareWith(ref, folder);
  const figures = await measure(known.filter(isChosen));
  if (comparisons.length + figures.length === 0) {
    const names = [...(ref === undefined ? [] : WORKLOADS), ...known].map(({ name }) => name);
    throw new Error(`--only: nothing matches. The names are:\n${names.join("\n")}`);
  }
  if (flags.json) {
    const machine = { cpu: cpus()[0]?.model, cores: availableParallelism(), node: process.version };
    const results = JSON.stringify({ machine, comparisons, figures }, null, 2);
    writeFileSync(resolve(process.env.INIT_CWD ?? ".", flags.json), `${results}\n`);
  }
  summarise(comparisons, figures);
}

const folder = mkdtempSync(join(tmpdir(), "fractaloom-bench-"));
try {
  if (flags.help) console.log(USAGE);
  else await bench(folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
