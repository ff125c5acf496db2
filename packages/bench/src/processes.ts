// Measures whole runs of Node.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Extra certificates are read at every start of Node, and would pad both sides of a ratio. */
export const plainEnvironment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const REPORT_PEAK =
  'process.on("exit", () => require("node:fs").writeSync(2, "peak " + process.resourceUsage().maxRSS))';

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

/** In milliseconds. */
export function timeCommand(args: string[], folder: string): number {
  const started = performance.now();
  runNode(args, folder);
  return performance.now() - started;
}

/** The most resident memory of a run, in MB. */
export function peakMemory(args: string[], folder: string): number {
  writeFileSync(join(folder, "peak.cjs"), REPORT_PEAK);
  const kibibytes = Number(
    runNode(["-r", "./peak.cjs", ...args], folder)
      .split("peak ")
      .pop(),
  );
  return (kibibytes * 1024) / 1e6;
}
