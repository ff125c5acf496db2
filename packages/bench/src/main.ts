import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { compareWith } from "./against.ts";
import { browserSuites } from "./browserSuites.ts";
import { checkSuite, type Recorded, type Verdict, worstOfRuns } from "./check.ts";
import { engineSuites } from "./engineSuites.ts";
import { processSuites } from "./processSuites.ts";
import { figureRow, row } from "./table.ts";

const USAGE = `npm run bench -- [flags]
  --only PATTERN   run the suites whose names match
  --chromium       run the engine's suites in Chromium instead of Node
  --json FILE      also write the figures as JSON
  --check          compare with record.json: report a drop of 15%, fail on one of 40% in three runs
  --record         write the worst ratios of three runs to record.json
  --against REF    compare the checkout with a commit, in alternating runs`;

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
const { values: flags } = parseArgs({
  options: { only: text, json: text, against: text, tree: text, chromium: flag, check: flag, record: flag, help: flag },
});
const root = fileURLToPath(new URL("../../..", import.meta.url));
const recordPath = join(root, "packages/bench/record.json");

function writeJson(content: object): void {
  const machine = { cpu: cpus()[0]?.model, cores: availableParallelism(), node: process.version };
  if (flags.json)
    writeFileSync(
      resolve(process.env.INIT_CWD ?? ".", flags.json),
      `${JSON.stringify({ machine, ...content }, null, 2)}\n`,
    );
}

async function measure(folder: string): Promise<void> {
  const dist = join(flags.tree ?? root, "packages/core/dist");
  const { createEngine } = await import(pathToFileURL(join(dist, "node/index.js")).href);
  const command = join(dist, "cli/fractaloom.cjs");
  const inNode = await engineSuites(createEngine, availableParallelism());
  const browser = browserSuites(command, inNode);
  const all = flags.chromium
    ? browser.engine
    : [...inNode, ...processSuites(createEngine, command, folder), browser.explorer];
  const suites = all.filter(({ name }) => new RegExp(flags.only ?? "", "i").test(name));
  if (suites.length === 0)
    throw new Error(`--only: no suite matches. They are:\n${all.map(({ name }) => name).join("\n")}`);

  const record: Recorded = JSON.parse(readFileSync(recordPath, "utf8"));
  const verdicts: Verdict[] = [];
  console.log(row("", "measured", "target"));
  for (const suite of suites) {
    const verdict = flags.check
      ? await checkSuite(suite, record)
      : { figures: await (flags.record ? worstOfRuns(suite) : suite.run()), reports: [], failures: [] };
    console.log(verdict.figures.map(figureRow).join("\n"));
    verdicts.push(verdict);
  }

  const figures = verdicts.flatMap((verdict) => verdict.figures);
  writeJson({ figures });
  if (flags.record) {
    for (const { name, value, unit, atLeast = 0, isUnsteady } of figures) {
      if (value !== undefined && !unit) record[name] = isUnsteady ? atLeast : +value.toPrecision(3);
    }
    writeFileSync(recordPath, `${JSON.stringify(record, null, 2)}\n`);
  }
  for (const report of verdicts.flatMap((verdict) => verdict.reports)) console.log(`Slower: ${report}`);
  for (const failure of verdicts.flatMap((verdict) => verdict.failures)) {
    console.log(`FAILED, in three runs: ${failure}`);
    process.exitCode = 1;
  }
}

const folder = mkdtempSync(join(tmpdir(), "fractaloom-bench-"));
try {
  if (flags.help) console.log(USAGE);
  else if (flags.against && flags.chromium) throw new Error("--against compares in Node. Leave out --chromium.");
  else if (flags.against)
    writeJson({ comparison: compareWith(flags.against, root, folder, flags.only ? ["--only", flags.only] : []) });
  else await measure(folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
