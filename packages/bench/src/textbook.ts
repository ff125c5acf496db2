// The loops that a competent programmer would write first: typed arrays, no allocation in a loop, nothing cleverer.

interface Vertex {
  x: number;
  y: number;
}

function polygon(count: number): Vertex[] {
  return Array.from({ length: count }, (_, index) => ({
    x: Math.sin((2 * Math.PI * index) / count),
    y: Math.cos((2 * Math.PI * index) / count),
  }));
}

const kissing = (odd: number): number => 1 / (1 + 2 * Math.sin(Math.PI / (2 * odd)));

export function chaos(vertexCount: number, points: number, size: number): Uint32Array {
  const vertices = polygon(vertexCount);
  const ratio = kissing(vertexCount);
  const hits = new Uint32Array(size * size);
  let { x, y } = vertices[0];
  for (let point = 0; point < points; point++) {
    const vertex = vertices[Math.floor(Math.random() * vertexCount)];
    x += (vertex.x - x) * ratio;
    y += (vertex.y - y) * ratio;
    hits[Math.floor((0.5 - 0.48 * y) * size) * size + Math.floor((0.5 + 0.48 * x) * size)]++;
  }
  return hits;
}

/** Sums each point's colour, and divides at the end. */
export function chaosByVertex(vertexCount: number, points: number, size: number): Uint8ClampedArray {
  const vertices = polygon(vertexCount).map((vertex, index) => ({
    ...vertex,
    red: 50 * index,
    green: 200 - 40 * index,
    blue: 128,
  }));
  const ratio = kissing(vertexCount);
  const sums = new Uint32Array(4 * size * size);
  let { x, y } = vertices[0];
  for (let point = 0; point < points; point++) {
    const vertex = vertices[Math.floor(Math.random() * vertexCount)];
    x += (vertex.x - x) * ratio;
    y += (vertex.y - y) * ratio;
    const at = 4 * (Math.floor((0.5 - 0.48 * y) * size) * size + Math.floor((0.5 + 0.48 * x) * size));
    sums[at] += vertex.red;
    sums[at + 1] += vertex.green;
    sums[at + 2] += vertex.blue;
    sums[at + 3]++;
  }
  const pixels = new Uint8ClampedArray(sums.length);
  for (let at = 0; at < sums.length; at += 4) {
    if (sums[at + 3] === 0) continue;
    for (let channel = 0; channel < 3; channel++) pixels[at + channel] = sums[at + channel] / sums[at + 3];
    pixels[at + 3] = 40 * Math.log(1 + sums[at + 3]);
  }
  return pixels;
}

export function squareWithoutRepeats(points: number, size: number): Uint32Array {
  const vertices = polygon(4);
  const hits = new Uint32Array(size * size);
  let { x, y } = vertices[0];
  for (let point = 0, last = 0; point < points; point++) {
    let pick = last;
    while (pick === last) pick = Math.floor(Math.random() * 4);
    last = pick;
    x += (vertices[pick].x - x) * 0.5;
    y += (vertices[pick].y - y) * 0.5;
    hits[Math.floor((0.5 - 0.48 * y) * size) * size + Math.floor((0.5 + 0.48 * x) * size)]++;
  }
  return hits;
}

const FERN = [
  { a: 0, b: 0, c: 0, d: 0.16, f: 0, below: 0.01 },
  { a: 0.85, b: 0.04, c: -0.04, d: 0.85, f: 1.6, below: 0.86 },
  { a: 0.2, b: -0.26, c: 0.23, d: 0.22, f: 1.6, below: 0.93 },
  { a: -0.15, b: 0.28, c: 0.26, d: 0.24, f: 0.44, below: 1 },
];

export function fern(points: number, size: number): Uint32Array {
  const hits = new Uint32Array(size * size);
  for (let point = 0, x = 0, y = 0; point < points; point++) {
    const random = Math.random();
    let pick = 0;
    while (random >= FERN[pick].below) pick++;
    const map = FERN[pick];
    const nextX = map.a * x + map.b * y;
    y = map.c * x + map.d * y + map.f;
    x = nextX;
    hits[Math.floor((0.97 - 0.094 * y) * size) * size + Math.floor((0.5 + 0.094 * x) * size)]++;
  }
  return hits;
}

/** For a coprime table. */
export function billiard(width: number, height: number, cells: Int8Array): Int8Array {
  for (let step = 0, x = 0, y = 0, dx = 1, dy = 1; step < width * height; step++) {
    cells[y * width + x] = step & 1;
    if (x + dx < 0 || x + dx === width) dx = -dx;
    else x += dx;
    if (y + dy < 0 || y + dy === height) dy = -dy;
    else y += dy;
  }
  return cells;
}

export function fill(size: number, cells: Int8Array): Int8Array {
  const heights = new Int32Array(size);
  for (let index = 1; index < size; index++)
    heights[index] = heights[index - 1] + (Math.floor(index * Math.SQRT2) % 2 ? 1 : -1);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) cells[y * size + x] = (((heights[x] + heights[y]) % 4) + 4) % 4 < 2 ? 1 : 0;
  }
  return cells;
}

/** The root-two curve. It is given its scale, where the engine has to walk once more to find it. */
export function turtle(steps: number, size: number, scale: number): Uint8Array {
  const pixels = new Uint8Array(size * size);
  for (let step = 0, x = 1, y = 0, heading = 0; step < steps; step++) {
    heading += Math.floor(step * Math.SQRT2) % 2 ? -Math.PI / 2 : Math.PI / 2;
    x += Math.cos(heading);
    y += Math.sin(heading);
    pixels[Math.floor(size / 2 - y * scale) * size + Math.floor(size / 2 + x * scale)] = 255;
  }
  return pixels;
}

/** Levels about the origin for the base [a, b; c, d], whose digits are told apart by (x + slope · y) mod |det|. It stops when `cells` is full. */
export function flower(
  [a, b, c, d]: number[],
  digits: number[][],
  slope: number,
  size: number,
  cells: Int8Array,
): Int8Array {
  const determinant = a * d - b * c;
  const count = Math.abs(determinant);
  const digitX = new Int32Array(count);
  const digitY = new Int32Array(count);
  for (const [x, y] of digits) {
    const at = (((x + slope * y) % count) + count) % count;
    [digitX[at], digitY[at]] = [x, y];
  }
  for (let cell = 0; cell < cells.length; cell++) {
    let x = (cell % size) - (size >> 1);
    let y = (size >> 1) - Math.floor(cell / size);
    let level = 0;
    for (; x !== 0 || y !== 0; level++) {
      const at = (((x + slope * y) % count) + count) % count;
      const restX = x - digitX[at];
      const restY = y - digitY[at];
      x = ((d * restX - b * restY) / determinant) | 0;
      y = ((a * restY - c * restX) / determinant) | 0;
    }
    cells[cell] = level;
  }
  return cells;
}

/** The inverse of the base is −B/3, and two coordinates of B·v mod 3 tell the nine digits apart. It stops when `cells` is full. */
export function orthotope(radius: number, cells: Int8Array): Int8Array {
  const side = 2 * radius + 1;
  const classOf = (x: number, y: number, z: number, w: number): number =>
    3 * ((((y + z + w) % 3) + 3) % 3) + ((((x - z + w) % 3) + 3) % 3);
  const digits = new Int32Array(36);
  for (let digit = 0; digit < 8; digit++) {
    const unit = [0, 1, 2, 3].map((axis) => (axis === digit % 4 ? 1 - 2 * (digit >> 2) : 0));
    digits.set(unit, 4 * classOf(unit[0], unit[1], unit[2], unit[3]));
  }
  for (let row = 0, cell = 0; cell < cells.length; row++) {
    for (let column = 0; column < side * side; column++) {
      let x = (column % side) - radius;
      let y = radius - (row % side);
      let z = Math.floor(column / side) - radius;
      let w = radius - Math.floor(row / side);
      let level = 0;
      for (; x !== 0 || y !== 0 || z !== 0 || w !== 0; level++) {
        const at = 4 * classOf(x, y, z, w);
        const restX = x - digits[at];
        const restY = y - digits[at + 1];
        const restZ = z - digits[at + 2];
        const restW = w - digits[at + 3];
        x = ((restY + restZ + restW) / 3) | 0;
        y = ((restZ - restX - restW) / 3) | 0;
        z = ((restW - restX - restY) / 3) | 0;
        w = ((restY - restX - restZ) / 3) | 0;
      }
      cells[cell++] = level;
    }
  }
  return cells;
}
