// The hologram's kernel against the loop that anyone would write first.
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Suite } from "../figure.ts";

const SIDE = 4096;

/** Doubles serve only this near the origin. */
function textbookHologram(scale: number, shear: number, cells: Int8Array): Int8Array {
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) cells[y * SIDE + x] = Math.floor(scale * (x * x + shear * x * y + y * y)) % 2;
  }
  return cells;
}

export function hologramSuites(createEngine: CreateEngine): Suite[] {
  const suite = (name: string, shear: number): Suite => ({
    name,
    async run() {
      const engine = await createEngine({ backend: "wasm", threads: 1 });
      const scene = { kind: "hologram", scale: "sqrt(2)", shear, origin: "0,0", cells: SIDE };
      const into = (await engine.grid(scene)).data;
      const cells = textbookHologram(Math.SQRT2, shear, new Int8Array(into.length));
      // The rounding of doubles may spoil a cell or two.
      if (cells.filter((value, at) => value !== into[at]).length > 2)
        throw new Error(`${name}: the textbook loop and the engine disagree`);
      const times = await bestTimes({
        ours: () => engine.grid(scene, { into }),
        textbook: () => textbookHologram(Math.SQRT2, shear, cells),
      });
      await engine.close();
      return [{ name: `${name}: WASM ÷ textbook`, value: times.textbook / times.ours, atLeast: 10 }];
    },
  });
  return [suite("hologram", 0), suite("hologram, sheared", 1)];
}
