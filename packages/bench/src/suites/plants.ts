// Plants with chance and parameters: against npm's lindenmayer, and their memory.
import LSystem, { type Letter } from "lindenmayer";
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, isHurried, type Suite } from "../figure.ts";
import { peakMemory } from "../processes.ts";

/** Level n has 2^n − 1 segments. */
const RULES = "A(l) (.5) -> F(l)[+A(l*.7)][-A(l*.8)]; A(l) (.5) -> F(l)[+A(l*.8)][-A(l*.7)]";
const PLANT = { kind: "lsystem", dialect: "abop", axiom: "A(1)", rules: RULES, angle: 25, size: 1024 };
const MILLION = 20;
/** Both are past the size up to which marks are kept. The second takes minutes, so the check uses the first. */
const LARGE = { hurried: 23, usual: 27 };

function derive(level: number): Letter[] {
  const branch = (turn: string, length: number): Letter[] => [
    { symbol: "[" },
    { symbol: turn },
    { symbol: "A", params: [length] },
    { symbol: "]" },
  ];
  function fork({ params: [length] }: { params: number[] }): Letter[] {
    const left = Math.random() < 0.5 ? 0.7 : 0.8;
    return [{ symbol: "F", params: [length] }, ...branch("+", length * left), ...branch("-", length * (1.5 - left))];
  }
  return new LSystem({ axiom: [{ symbol: "A", params: [1] }], productions: { A: fork } }).iterate(level);
}

/** `command` is the path of the command's script, and `folder` is for the files that it writes. */
export function plantSuites(createEngine: CreateEngine, command: string, folder: string): Suite[] {
  async function speed(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    // A new seed each time leaves nothing to be remembered.
    let seed = 0;
    const { ours, theirs } = await bestTimes({
      ours: () => engine.render({ ...PLANT, level: MILLION, seed: seed++ }),
      theirs: () => derive(MILLION),
    });
    return [{ name: "a plant of 10^6 segments: speed ÷ lindenmayer's word", value: theirs / ours, atLeast: 5 }];
  }

  async function memory(): Promise<Figure[]> {
    const level = isHurried() ? LARGE.hurried : LARGE.usual;
    const flags = Object.entries({ ...PLANT, level })
      .slice(1)
      .flatMap(([key, value]) => [`--${key}`, String(value)]);
    const value = peakMemory([command, "render", "lsystem", ...flags, "-o", "plant.png"], folder);
    return [{ name: `a plant of 2^${level} segments: peak memory`, value, unit: "MB", atMost: 400 }];
  }

  return [
    { name: "plant speed", run: speed },
    { name: "plant memory", run: memory },
  ];
}
