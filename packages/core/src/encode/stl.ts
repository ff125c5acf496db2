import { openFaces } from "../figure/faces.ts";

const VOXELS_TO_A_CHUNK = 4096;

/** Binary STL of the faces that have no neighbour, with one unit to a voxel. */
export function* stlChunks(voxels: Int32Array): Generator<Uint8Array> {
  const open = openFaces(voxels);
  const sidesOf = (mask: number): number[] => [0, 1, 2, 3, 4, 5].filter((side) => mask & (1 << side));
  const trianglesIn = (masks: Uint8Array): number => masks.reduce((count, mask) => count + 2 * sidesOf(mask).length, 0);
  const header = new Uint8Array(84);
  header.set(new TextEncoder().encode("Fractaloom voxels"));
  new DataView(header.buffer).setUint32(80, trianglesIn(open), true);
  yield header;

  for (let first = 0; first < open.length; first += VOXELS_TO_A_CHUNK) {
    const masks = open.subarray(first, first + VOXELS_TO_A_CHUNK);
    const out = new DataView(new ArrayBuffer(50 * trianglesIn(masks)));
    let at = 0;
    const write = (axis: number, values: number[], voxel?: number): void => {
      for (let turn = 0; turn < 3; turn++) {
        const coordinate = (axis + turn) % 3;
        out.setFloat32(
          at + 4 * coordinate,
          values[turn] + (voxel === undefined ? 0 : voxels[4 * voxel + coordinate]),
          true,
        );
      }
      at += 12;
    };
    masks.forEach((mask, index) => {
      for (const side of sidesOf(mask)) {
        const outward = side < 3 ? 1 : -1;
        // Two triangles, the second a half turn of the first, both anticlockwise from outside.
        for (const half of [0.5, -0.5]) {
          write(side % 3, [outward, 0, 0]);
          for (const [along, across] of [
            [-1, -1],
            [1, -1],
            [1, 1],
          ])
            write(side % 3, [outward / 2, along * half, across * half * outward], first + index);
          at += 2;
        }
      }
    });
    yield new Uint8Array(out.buffer);
  }
}
