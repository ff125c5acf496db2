import { defineKind } from "../../declare/kind.ts";
import { levelAtTime, levelSteps } from "../../declare/levels.ts";
import { pullBackSteps, pulledBack, type Range } from "../../declare/pullBack.ts";
import type { Facts } from "../../facts.ts";
import { requestedSize } from "../../figure/page.ts";
import { ancestorsOf } from "./ancestors.ts";
import { levelOfTiles, tilingFigure } from "./figure.ts";
import { SIMILAR } from "./named.ts";
import { parameters, ruleOf, type TilingOptions } from "./parameters.ts";
import type { Rule, Supertile } from "./supertile.ts";

/** Without a level of its own, growth ends at about this many tiles, or at those of this many pixels each. */
const GROWN_TILES = 3000;
const GROWN_TILE_PIXELS = 40;
const PULL_BACK: Range = [1, 7];
/** At this level the shares of the kinds have settled to six places. */
const LATE_LEVEL = 60;

function lastLevel(options: TilingOptions): number {
  const size = requestedSize(options);
  const room = size ? (size.width * size.height) / GROWN_TILE_PIXELS : Infinity;
  return options.level ?? levelOfTiles(ruleOf(options), Math.min(GROWN_TILES, room));
}

/** The hat's second tile in a pair is mirrored, and the spectre's is turned by 30°. */
function labelOf({ name, isHalf, tone, fixedCorners }: Supertile, isMonotile: boolean): string {
  if (isMonotile && fixedCorners && tone === 2) return name === "hat" ? "mirrored hats" : "odd spectres";
  return isMonotile ? `${name === "hat" ? "plain hat" : "even spectre"}s` : `${name} ${isHalf ? "halves" : "tiles"}`;
}

/** The tiles in the first tile's supertile of a level, by their label. Every level above the first is put together alike. */
function countTiles(rule: Rule, level: number): Map<string, bigint> {
  const ancestors = ancestorsOf(rule, 1);
  const kinds = ancestors.kindsAt(0);
  const { chain } = rule;
  let counts = kinds.map((_, kind) => BigInt(kind === chain[(level + chain.length - 1) % chain.length].parent));
  for (let rest = level; rest > 0; rest--) {
    const below = kinds.map(() => 0n);
    for (const [kind, { parts }] of ancestors.kindsAt(1).entries())
      for (const { shape } of parts) below[shape.tone] += counts[kind];
    counts = below;
  }
  const byLabel = new Map<string, bigint>();
  for (const [kind, cluster] of kinds.entries()) {
    for (const tile of cluster.sides ? cluster.parts.map(({ shape }) => shape) : [cluster]) {
      const label = labelOf(tile, Boolean(cluster.sides));
      byLabel.set(label, (byLabel.get(label) ?? 0n) + counts[kind]);
    }
  }
  return byLabel;
}

const sumOf = (counts: Map<string, bigint>): bigint => [...counts.values()].reduce((sum, count) => sum + count);

function info(options: TilingOptions): Facts {
  const rule = ruleOf(options);
  const decimal = (value: number): Facts[string] => ({ type: "decimal", value, places: 6 });
  const counts = countTiles(rule, options.level ?? LATE_LEVEL);
  const hasHalves = [...counts.keys()].some((label) => label.endsWith("halves"));
  const shares = [...counts].map(([label, count]) => [
    `share of ${label}`,
    decimal(Number((count << 40n) / sumOf(counts)) / 2 ** 40),
  ]);
  const written = options.rules ? undefined : SIMILAR[options.system as keyof typeof SIMILAR];
  return {
    scale: decimal(rule.growth),
    ...(options.level === undefined
      ? counts.size > 1 && Object.fromEntries(shares)
      : { [hasHalves ? "pieces" : "tiles"]: sumOf(counts), ...(counts.size > 1 && Object.fromEntries(counts)) }),
    ...(written && { rules: written.replace(/\n +/g, "\n") }),
    ...(rule.notes.length > 0 && { fault: rule.notes.join("\n") }),
  };
}

export const tiling = defineKind({
  name: "tiling",
  title: "Endless tiling",
  about:
    "A few tiles join into larger ones, and those into larger ones again, so the pattern fills the plane and never repeats. Click a tile to see its ancestors, or go as far as you like.",
  palette: "lagoon",
  parameters,
  controls: {
    main: ["system", "colour", "outlines", "level", "palette"],
    idle: ({ system, rules, colour }) => ({
      system: Boolean(rules),
      lengths: system !== "hat" || Boolean(rules),
      supertile: colour !== "supertile",
    }),
  },
  plays: [{ way: "pick", key: "highlight" }],
  presets: {
    "penrose-rhombs": { title: "Penrose rhombs", scene: { system: "penrose", palette: "indigo" } },
    "penrose-light": {
      title: "Penrose rhombs, by direction",
      scene: { system: "penrose", colour: "direction", cells: "24x24", palette: "ember" },
    },
    kites: { title: "Kites and darts", scene: { system: "kites", colour: "direction", palette: "orchid" } },
    "ammann-beenker": { title: "Ammann–Beenker", scene: { system: "ammann-beenker", colour: "direction" } },
    hat: { title: "The hat", scene: { system: "hat", palette: "indigo" } },
    "turtle-tiles": {
      title: "The turtle",
      scene: { system: "hat", lengths: "sqrt(3),1", colour: "direction", palette: "meadow" },
    },
    spectre: {
      title: "The spectre",
      scene: { system: "spectre", curved: true, colour: "direction", cells: "44x44", palette: "orchid" },
    },
    "spectre-supertile": {
      title: "4401 spectres",
      scene: { system: "spectre", level: 4, colour: "supertile", outlines: "2", palette: "ember" },
    },
    pinwheel: { title: "Pinwheel", scene: { system: "pinwheel", cells: "40x40", palette: "ember" } },
    sphinx: {
      title: "Sphinx",
      scene: { system: "sphinx", level: 4, colour: "supertile", supertile: 1, outlines: "2", palette: "orchid" },
    },
    chair: { title: "Chair", scene: { system: "chair" } },
    "far-hats": {
      title: "Hats at 10¹⁰⁰",
      scene: { system: "hat", origin: "1e100,1e100", colour: "supertile", supertile: 1 },
    },
  },
  figure: tilingFigure,
  info,
  animations: {
    growth: (options, time) => ({
      level: levelAtTime(time, lastLevel(options)).level,
      ...(options.level === undefined && { cells: "auto", origin: "auto" }),
    }),
    "pull-back": (options, time) => pulledBack(requestedSize(options) ?? { width: 1, height: 1 }, time, PULL_BACK),
  },
  steps: { growth: (options) => levelSteps(lastLevel(options)), "pull-back": () => pullBackSteps(PULL_BACK) },
});
