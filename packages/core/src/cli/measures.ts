// The commands that measure a figure: `info` and `boxes`.
import { startEngine } from "../engine/engine.ts";
import type { Engine } from "../engine/types.ts";
import { findName } from "../errors.ts";
import { measuresOf } from "../measure/index.ts";
import { nodePlatform } from "../platform/node.ts";
import { type Arguments, wholeFlag } from "./arguments.ts";
import { formatFacts } from "./facts.ts";
import { sceneFrom } from "./input.ts";
import { printText } from "./output.ts";

const measuringEngine = (): Promise<Engine> => startEngine(nodePlatform, { backend: "js", threads: 1 }, measuresOf);

export async function info({ words: [subject], flags }: Arguments): Promise<void> {
  // The 4D system is a kind of its own, but it is natural to ask about it as a flower.
  const isOrthotope = subject === "flower" && findName(flags.system ?? "", ["orthotope"]);
  const scene = isOrthotope ? { kind: "orthotope" } : await sceneFrom(subject, flags);
  await printText(formatFacts({ kind: scene.kind, ...(await measuringEngine()).info(scene) }));
}

export async function boxes(given: Arguments): Promise<void> {
  const { halvings: _halvings, ...flags } = given.flags;
  const scene = await sceneFrom(given.words[0], flags);
  const engine = await measuringEngine();
  const { grids, slope } = await engine.boxes(scene, { halvings: wholeFlag(given, "halvings", 0, 1000) });
  const rows = grids.map(({ count }, at) => [
    2 ** (at + 1),
    count,
    at > 0 ? (count / grids[at - 1].count).toFixed(2) : "",
  ]);
  const table = [["across", "boxes met", "factor"], ...rows].map((row) =>
    row
      .map((cell) => String(cell).padStart(10))
      .join("")
      .trimEnd(),
  );
  const { dimension } = engine.info(scene);
  await printText(
    [...table, formatFacts({ "fitted slope": `about ${slope.toFixed(2)}`, ...(dimension && { dimension }) })].join(
      "\n",
    ),
  );
}
