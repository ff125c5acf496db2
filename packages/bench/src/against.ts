import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Figure } from "./figure.ts";
import { formatValue, row } from "./table.ts";

const ROUNDS = 3;

/** Builds a commit in `folder`, then runs today's suites on it and on the checkout in turn, and compares the medians. */
export function compareWith(
  ref: string,
  root: string,
  folder: string,
  flags: string[],
): { name: string; before?: number; after?: number }[] {
  const other = join(folder, "other");
  mkdirSync(other);
  execFileSync("git", ["archive", "-o", join(folder, "other.tar"), "--end-of-options", ref], {
    cwd: root,
    stdio: "inherit",
  });
  execFileSync("tar", ["-xf", "../other.tar"], { cwd: other });
  execFileSync(process.execPath, ["scripts/run.mjs", "build"], { cwd: other, stdio: ["ignore", 2, 2] });

  const runs: Figure[][][] = [[], []];
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [side, tree] of [other, root].entries()) {
      console.error(`Round ${round} of ${ROUNDS}: ${side ? "the checkout" : ref}`);
      const json = join(folder, "figures.json");
      execFileSync(process.execPath, [process.argv[1], "--tree", tree, "--json", json, ...flags], {
        stdio: ["ignore", "ignore", 2],
      });
      runs[side].push(JSON.parse(readFileSync(json, "utf8")).figures);
    }
  }
  console.log(row("", ref.slice(0, 10), "checkout", "change"));
  return runs[1][0].map((figure, at) => {
    const [before, after] = runs.map(
      (side) => side.map((figures) => figures[at].value).sort((first = 0, second = 0) => first - second)[ROUNDS >> 1],
    );
    const gain = before && after && (figure.atMost === undefined ? after / before : before / after) - 1;
    const change = gain === undefined ? "" : `${gain < 0 ? "" : "+"}${Math.round(100 * gain)}%`;
    console.log(
      row(figure.name, formatValue({ ...figure, value: before }), formatValue({ ...figure, value: after }), change),
    );
    return { name: figure.name, before, after };
  });
}
