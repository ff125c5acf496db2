// What curves cost: against their number of steps, and against expanding a string and walking it.
import type { AnyScene } from "@fractaloom/core";
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, type Suite } from "../figure.ts";

const SIDE = 1024;

interface Example {
  name: string;
  axiom: string;
  rules: Record<string, string>;
  level: number;
}

/** Each has about 10^7 segments, and turns by right angles. */
const SYSTEMS: Example[] = [
  { name: "Koch curve", axiom: "F", rules: { F: "F+F-F-F+F" }, level: 10 },
  { name: "dragon", axiom: "FX", rules: { X: "X+YF+", Y: "-FX-Y" }, level: 23 },
];

/** The usual program: rewrite the string, walk it once for its bounds, and once more to plot a pixel at each step. */
function expandAndWalk({ axiom, rules, level }: Example): Uint8Array {
  let word = axiom;
  for (let round = 0; round < level; round++) {
    const next: string[] = [];
    for (const letter of word) next.push(rules[letter] ?? letter);
    word = next.join("");
  }
  const walk = (visit: (x: number, y: number) => void): void => {
    for (let at = 0, x = 0, y = 0, heading = 0; at < word.length; at++) {
      if (word[at] === "+") heading += Math.PI / 2;
      else if (word[at] === "-") heading -= Math.PI / 2;
      else if (word[at] === "F") {
        x += Math.cos(heading);
        y += Math.sin(heading);
        visit(x, y);
      }
    }
  };
  const box = { left: 0, right: 0, bottom: 0, top: 0 };
  walk((x, y) => {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  });
  const scale = (SIDE - 1) / Math.max(box.right - box.left, box.top - box.bottom);
  const pixels = new Uint8Array(SIDE * SIDE);
  walk((x, y) => {
    pixels[Math.floor((box.top - y) * scale) * SIDE + Math.floor((x - box.left) * scale)] = 255;
  });
  return pixels;
}

const TURTLES = [
  { bits: "floor:sqrt(2)", turn: 90 },
  { bits: "floor:2/phi", turn: 120 },
  { bits: "thue-morse", turn: 60 },
  { bits: "1", turn: 90 },
  { bits: "floor:pi", turn: 90 },
  { bits: "floor:sqrt(3)", turn: 90 },
];

export function curveSuites(createEngine: CreateEngine): Suite[] {
  /** Gives `measure` a way to draw whose every scene is new, so that no figure is ever remembered. */
  async function withEngine(measure: (draw: (scene: AnyScene) => unknown) => Promise<Figure[]>): Promise<Figure[]> {
    const engine = await createEngine({ threads: 1 });
    let drawn = 0;
    const figures = await measure((scene) =>
      engine.render({ ...scene, size: SIDE, background: `rgb(0 0 ${drawn++ % 256})` }),
    );
    await engine.close();
    return figures;
  }

  const steps = (): Promise<Figure[]> =>
    withEngine(async (draw) => {
      const figures: Figure[] = [];
      for (const turtle of TURTLES) {
        const times = await bestTimes({
          few: () => draw({ kind: "turtle", ...turtle, steps: "1e6" }),
          many: () => draw({ kind: "turtle", ...turtle, steps: "1e100" }),
        });
        const name = `turtle of ${turtle.bits}, 10^100 steps over 10^6`;
        figures.push({ name, value: times.many / times.few, atMost: 5 });
      }
      return figures;
    });

  const levels = (): Promise<Figure[]> =>
    withEngine(async (draw) => {
      const figures: Figure[] = [];
      for (const system of SYSTEMS) {
        const { name, axiom, level } = system;
        const rules = Object.entries(system.rules).map((rule) => rule.join("="));
        const times = await bestTimes({
          engine: () => draw({ kind: "lsystem", axiom, rules: rules.join(";"), angle: 90, level }),
          textbook: () => expandAndWalk(system),
        });
        figures.push({
          name: `${name} of 10^7 segments, against its string`,
          value: times.textbook / times.engine,
          atLeast: 20,
        });
      }
      return figures;
    });

  return [
    { name: "turtle steps", run: steps },
    { name: "L-system levels", run: levels },
  ];
}
