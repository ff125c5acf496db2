// Restricted, solid and many-map games against the plain one, in points a second.
import type { AnyScene } from "@fractaloom/core";
import { type CreateEngine, chaosScene } from "../engineSuites.ts";
import { type Figure, pairedRatio, type Suite, timeOf } from "../figure.ts";

const POINTS = 1e8;
const SIZE = 1024;
const LEAST_SHARE = 0.5;

/** Polygons, each with the rules that are timed against its own plain game. */
const POLYGONS: { name: string; vertices: number; targets?: object; rules: Record<string, string>[] }[] = [
  { name: "triangle", vertices: 3, rules: [{ restriction: "no-three" }] },
  {
    name: "square",
    vertices: 4,
    rules: [{ restriction: "no-repeat" }, { forbid: "2" }, { restriction: "no-neighbour-after-repeat" }],
  },
  {
    name: "pentagon",
    vertices: 5,
    rules: [{ restriction: "no-neighbour" }, { restriction: "no-neighbour-after-repeat" }],
  },
  { name: "60-gon", vertices: 60, rules: [{ restriction: "no-repeat" }, { restriction: "no-three" }] },
  {
    name: "hexagon with midpoints and centre",
    vertices: 6,
    targets: { ratio: 0.8, midpoints: true, centreTarget: true },
    rules: [{ restriction: "no-three" }, { restriction: "no-neighbour-after-repeat" }],
  },
];

/** The maps that shrink space by `scale` and then shift it. */
const solidMaps = (scale: string, shifts: number[][]): string =>
  shifts.map((shift) => `${scale} 0 0 0 ${scale} 0 0 0 ${scale} ${shift.join(" ")}`).join(";");

const cellsOfCube = (side: number): number[][] =>
  Array.from({ length: side ** 3 }, (_, at) => [at % side, Math.floor(at / side) % side, Math.floor(at / side ** 2)]);

const SOLIDS = {
  tetrahedron: solidMaps(
    "0.5",
    cellsOfCube(2).filter(([x, y, z]) => (x + y + z) % 2 === 0),
  ),
  "Menger sponge": solidMaps(
    "0.33333333",
    cellsOfCube(3).filter((cell) => cell.filter((part) => part === 1).length < 2),
  ),
};

export function gameSuites(createEngine: CreateEngine): Suite[] {
  /** The rate of each game as a share of the rate of `plain`. */
  function against(name: string, plain: AnyScene, games: Record<string, AnyScene>, atLeast: number): Suite {
    async function run(): Promise<Figure[]> {
      const engine = await createEngine({ backend: "wasm", threads: 1 });
      const figures: Figure[] = [];
      for (const [key, game] of Object.entries(games)) {
        const value = await pairedRatio(
          () => timeOf(() => engine.grid(plain)),
          () => timeOf(() => engine.grid(game)),
        );
        figures.push({ name: `${key}: rate ÷ ${name}'s`, value, atLeast });
      }
      await engine.close();
      return figures;
    }
    return { name: `games against the ${name}`, run };
  }

  const restricted = POLYGONS.map(({ name, vertices, targets, rules }) => {
    const plain = { ...chaosScene(vertices, POINTS, SIZE), ...targets };
    const games = rules.map((rule) => [Object.entries(rule)[0].join(" "), { ...plain, ...rule }]);
    return against(`plain ${name}`, plain, Object.fromEntries(games), LEAST_SHARE);
  });
  const solids = Object.entries(SOLIDS).map(([name, maps]) => [
    name,
    { kind: "ifs", maps, points: POINTS, size: SIZE },
  ]);
  const others = { ...Object.fromEntries(solids), "30-gon": chaosScene(30, POINTS, SIZE) };
  return [...restricted, against("pentagon", chaosScene(5, POINTS, SIZE), others, 0)];
}
