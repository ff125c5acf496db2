// What tilings cost: far out, and against a recursion that fills each polygon in turn.
import type { CreateEngine } from "../engineSuites.ts";
import { bestTimes, type Figure, type Suite } from "../figure.ts";

const [WIDTH, HEIGHT] = [1920, 1080];
const SPECTRES = 100_000;
const SPECTRE_AREA = 8.196152;
/** Pixels to an edge. */
const SCALE = Math.sqrt((WIDTH * HEIGHT) / SPECTRES / SPECTRE_AREA);

type Point = [number, number];
type Matrix = [number, number, number, number, number, number];
interface Cluster {
  parts: { cluster: Cluster; matrix: Matrix }[];
  radius: number;
}

const place = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [a * x + b * y + e, c * x + d * y + f];
const times = (outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix => [
  outer[0] * a + outer[1] * c,
  outer[0] * b + outer[1] * d,
  outer[2] * a + outer[3] * c,
  outer[2] * b + outer[3] * d,
  ...place(outer, [e, f]),
];

function turn(degrees: number, [x, y]: Point = [0, 0]): Matrix {
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle), x, y];
}

const CORNERS: Point[] = [[0, 0]];
for (const degrees of [0, 300, 30, 90, 0, 60, 150, 210, 120, 180, 180, 240, 330])
  CORNERS.push(place(turn(degrees, CORNERS.at(-1)), [1, 0]));

const clusterOf = (parts: Cluster["parts"]): Cluster => ({
  parts,
  radius: Math.max(5, ...parts.map(({ cluster, matrix }) => cluster.radius + Math.hypot(matrix[4], matrix[5]))),
});

function supertile(level: number): Cluster {
  const tile = clusterOf([]);
  let single = tile;
  let pair = clusterOf([turn(0), turn(30, CORNERS[8])].map((matrix) => ({ cluster: tile, matrix })));
  let keys = [3, 5, 7, 11].map((at) => CORNERS[at]);
  for (let step = 0; step < level; step++) {
    const matrices = [turn(0)];
    for (const [degrees, own, earlier] of [
      [60, 1, 3],
      [60, 0, 2],
      [120, 1, 3],
      [180, 1, 3],
      [180, 0, 2],
      [240, 1, 3],
      [120, 3, 3],
    ]) {
      const [to, from] = [place(matrices[matrices.length - 1], keys[earlier]), place(turn(degrees), keys[own])];
      matrices.push(turn(degrees, [to[0] - from[0], to[1] - from[1]]));
    }
    const parts = matrices.map((matrix, copy) => ({
      cluster: copy === 7 ? pair : single,
      matrix: times([-1, 0, 0, 1, 0, 0], matrix),
    }));
    keys = [
      [6, 2],
      [5, 1],
      [3, 2],
      [0, 1],
    ].map(([copy, key]) => place(parts[copy].matrix, keys[key]));
    [single, pair] = [clusterOf(parts), clusterOf(parts.filter((_, copy) => copy !== 2))];
  }
  return single;
}

/** The usual program, with `samples` each way to a pixel. Returns how many tiles had their first corner in the picture. */
function fillInTurn(samples: number): number {
  const [width, height] = [WIDTH * samples, HEIGHT * samples];
  const shades = new Uint8Array(width * height);
  let count = 0;
  function fill(corners: Point[], shade: number): void {
    const heights = corners.map(([, y]) => y);
    for (let row = Math.max(0, Math.round(Math.min(...heights))); row < Math.min(height, Math.max(...heights)); row++) {
      const crossings: number[] = [];
      for (let at = 0; at < corners.length; at++) {
        const [from, to] = [corners[at], corners[(at + 1) % corners.length]];
        if (from[1] > row + 0.5 !== to[1] > row + 0.5)
          crossings.push(from[0] + ((row + 0.5 - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
      }
      crossings.sort((first, second) => first - second);
      for (let at = 0; at < crossings.length; at += 2) {
        for (let x = Math.max(0, Math.round(crossings[at])); x < Math.min(width, Math.round(crossings[at + 1])); x++)
          shades[row * width + x] = shade;
      }
    }
  }
  function draw({ parts, radius }: Cluster, matrix: Matrix): void {
    const [reach, x, y] = [radius * SCALE * samples, matrix[4], matrix[5]];
    if (x + reach < 0 || x - reach > width || y + reach < 0 || y - reach > height) return;
    if (parts.length === 0)
      fill(
        CORNERS.map((corner) => place(matrix, corner)),
        100 + 50 * (count % 3),
      );
    if (parts.length === 0 && x >= 0 && x < width && y >= 0 && y < height) count++;
    for (const part of parts) draw(part.cluster, times(matrix, part.matrix));
  }
  // The last copy of the last copy lies well inside.
  const whole = supertile(9);
  const { matrix: first, cluster } = whole.parts[6];
  const [x, y] = place(times(first, cluster.parts[6].matrix), place(cluster.parts[6].cluster.parts[6].matrix, [0, 0]));
  const unit = SCALE * samples;
  draw(whole, [unit, 0, 0, unit, width / 2 - unit * x, height / 2 - unit * y]);
  const pixels = new Uint32Array(WIDTH * HEIGHT);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      pixels[((row / samples) | 0) * WIDTH + ((column / samples) | 0)] += shades[row * width + column];
  }
  return count;
}

export function tilingSuites(createEngine: CreateEngine): Suite[] {
  async function run(): Promise<Figure[]> {
    const engine = await createEngine({ backend: "wasm", threads: 1 });
    const size = `${WIDTH}x${HEIGHT}`;
    const spectres = { kind: "tiling", system: "spectre", size, cells: `${WIDTH / SCALE}x${HEIGHT / SCALE}` };
    if (Math.abs(fillInTurn(1) / SPECTRES - 1) > 0.01)
      throw new Error("The textbook does not fill the picture with spectres.");
    const times = await bestTimes({
      ours: () => engine.render(spectres),
      smooth: () => fillInTurn(4),
      jagged: () => fillInTurn(1),
    });
    const figures: Figure[] = [
      { name: "100,000 spectres: speed ÷ textbook with 4×4 samples", value: times.smooth / times.ours, atLeast: 10 },
      { name: "100,000 spectres: speed ÷ textbook with jagged edges", value: times.jagged / times.ours, atLeast: 0 },
    ];
    for (const system of ["penrose", "spectre"]) {
      // Another tiling or two in between leave nothing of this one at hand.
      const cold = (origin: string) => async (): Promise<unknown> => {
        for (const other of ["chair", "sphinx"]) engine.page({ kind: "tiling", system: other });
        return engine.render({ kind: "tiling", system, size, origin });
      };
      const { near, far } = await bestTimes({ near: cold("0,0"), far: cold("1e100,1e100") });
      figures.push({ name: `${system} at 10^100: time ÷ at the origin`, value: far / near, atMost: 3 });
    }
    return figures;
  }
  return [{ name: "tilings", run }];
}
