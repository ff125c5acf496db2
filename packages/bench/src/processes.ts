// Measures whole runs of Node.
import { execFile, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { timeOf } from "./figure.ts";

/** Extra certificates are read at every start of Node, and would pad both sides of a ratio. */
export const plainEnvironment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** On Linux a child's `maxRSS` starts at its parent's size, while its VmHWM counts only its own. Both are in KiB. */
const REPORT_PEAK = `process.on("exit", () => {
  const fs = require("node:fs");
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(2, "peak " + (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
});`;

/** A large process is slow to start another, which would pad both sides of a ratio. So a small one does the timing. */
const TIME_A_RUN = `const { spawnSync } = require("node:child_process");
const started = performance.now();
const { status } = spawnSync(process.execPath, process.argv.slice(1), { stdio: "inherit" });
process.stderr.write("took " + (performance.now() - started));
process.exitCode = status ?? 1;`;

/** Returns what it wrote to standard error. */
export function runNode(args: string[], folder: string): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env: plainEnvironment,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** The number that a run writes last to standard error, after `label`. */
function reportedBy(args: string[], folder: string, label: string): number {
  const reports = runNode(args, folder).split(`${label} `);
  return Number(reports.at(-1));
}

/** In milliseconds. */
export const timeCommand = (args: string[], folder: string): number =>
  reportedBy(["-e", TIME_A_RUN, "--", ...args], folder, "took");

/** The most resident memory of a run, in MB. */
export function peakMemory(args: string[], folder: string): number {
  writeFileSync(join(folder, "peak.cjs"), REPORT_PEAK);
  const kibibytes = reportedBy(["-r", "./peak.cjs", ...args], folder, "peak");
  return (kibibytes * 1024) / 1e6;
}

/** The milliseconds until some runs that start together have all ended. */
export const timeTogether = (runs: string[][], folder: string): Promise<number> =>
  timeOf(() =>
    Promise.all(
      runs.map((args) => promisify(execFile)(process.execPath, args, { cwd: folder, env: plainEnvironment })),
    ),
  );
