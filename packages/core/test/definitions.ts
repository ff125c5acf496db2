// The slow definitions that the engine's shortcuts are tested against. Nothing here imports the engine.

export function isqrt(value) {
  let [low, high] = [0n, 1n << BigInt(value.toString(2).length)];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (middle * middle <= value) low = middle;
    else high = middle;
  }
  return low;
}

export const rootTwoBit = (index) => Number(isqrt(2n * BigInt(index) ** 2n) % 2n);

/** The ball, bouncing. Each visit has the cell, the step, and the direction across. */
export function bounce(width, height, visit, steps = Infinity) {
  for (let step = 0, x = 0, y = 0, dx = 1, dy = 1; step < steps; step++) {
    visit(x, y, step, dx, dy);
    const [hitsSide, hitsEnd] = [x + dx < 0 || x + dx >= width, y + dy < 0 || y + dy >= height];
    if (hitsSide && hitsEnd) return;
    if (hitsSide) dx = -dx;
    else x += dx;
    if (hitsEnd) dy = -dy;
    else y += dy;
  }
}

export function walkedTable(width, height, steps) {
  const rows = Array.from({ length: height }, () => Array(width).fill(-1));
  bounce(width, height, (x, y, step) => (rows[y][x] = step % 2), steps);
  return rows;
}

export function boundaryOf(width, height) {
  const bits = Array(Math.ceil(width / 2)).fill(1);
  for (let k = 0; k < width / 2; k++) if ((k * height) % width < width / 2) bits[(k * height) % width] = 0;
  return bits;
}

export function oneMapPoints(word, level) {
  let points = [{ bit: 1, height: 0 }];
  for (let round = 0; round < level; round++) {
    points = points.flatMap(({ bit, height }) =>
      [...word].map((letter) => {
        const child = bit ? Number(letter) : 1 - Number(letter);
        return { bit: child, height: height * word.length + child };
      }),
    );
  }
  return points;
}

const rows = (text) => text.split(";").map((row) => row.split(",").map(Number));
const PLUS = "0,0;0,1;1,0;0,-1;-1,0";
export const system = (matrix, digits = PLUS) => ({ matrix: rows(matrix), digits: rows(digits) });

export const SYSTEMS = {
  ternary: system("3", "0;1;-1"),
  wallflower: system("-2,1;1,2"),
  flake: system("2,1;-1,2"),
  gosper: system("2,-1;1,3", "0,0;1,0;0,1;-1,1;-1,0;0,-1;1,-1"),
  twindragon: system("-1,-1;1,-1", "0,0;1,0"),
  quater: system("0,-2;2,0", "0,0;1,0;2,0;3,0"),
  cubeflower: system("2,-1,0;-1,0,2;0,-2,1", "0,0,0;1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1"),
  orthotope: system(
    "0,-1,-1,-1;1,0,-1,1;1,1,0,-1;1,-1,1,0",
    "0,0,0,0;1,0,0,0;0,1,0,0;0,0,1,0;0,0,0,1;-1,0,0,0;0,-1,0,0;0,0,-1,0;0,0,0,-1",
  ),
};

/** Σ Bⁱ·digit(dᵢ). */
export function cellOf({ matrix, digits }, numeral) {
  return [...numeral].reduce(
    (cell, digit) =>
      matrix.map((row, axis) =>
        row.reduce((sum, entry, along) => sum + BigInt(entry) * cell[along], BigInt(digits[digit][axis])),
      ),
    matrix.map(() => 0n),
  );
}

/** The shortest numeral of every cell of an iteration, by the cell's coordinates. */
export function iteration(chosen, level) {
  const numerals = new Map();
  const count = chosen.digits.length;
  for (let value = count ** level - 1; value >= 0; value--) {
    const numeral = value === 0 ? "" : value.toString(count);
    numerals.set(cellOf(chosen, numeral).join(), numeral);
  }
  return numerals;
}

/** Park and Miller's generator, which has nothing in common with the engine's. */
export function lehmer(seed) {
  return () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
}
