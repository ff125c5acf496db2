// A phase is z mod 2 in 32 bits, so 2^31 stands for 1 and sums wrap round as z does. The phase of the cell (x, row) is
//
//     across[x] + down[row] + x · slopes[row]
//
//   across    u32 for each column, and on to the next multiple of 16
//   down      u32 for each row
//   slopes    u32 for each row
//   out       i8 for each cell, row after row with no padding
//   closest   u32 for each row: the greatest of its phases once the bits that chose their values are shifted out. Near
//             2^32, some cell of the row lies just short of the next value. The columns of the padding count too.

type Rows = [
  across: Uint32Array,
  down: Uint32Array,
  slopes: Uint32Array,
  width: number,
  rows: number,
  out: Int8Array,
  closest: Uint32Array,
];

/** Each cell is the entry of `values` at the top `valueBits` of its phase. */
function writeRows(
  [across, down, slopes, width, rows, out, closest]: Rows,
  values: Int8Array,
  valueBits: number,
): void {
  const padded = (width + 15) & ~15;
  const withinValue = (-1 >>> valueBits) | 0;
  for (let row = 0; row < rows; row++) {
    const slope = slopes[row] | 0;
    const start = row * width;
    let ramp = down[row] | 0;
    let greatest = 0;
    for (let x = 0; x < padded; x++) {
      const phase = (across[x] + ramp) | 0;
      if (x < width) out[start + x] = values[phase >>> (32 - valueBits)];
      if ((phase & withinValue) > greatest) greatest = phase & withinValue;
      ramp = (ramp + slope) | 0;
    }
    closest[row] = greatest << valueBits;
  }
}

const BITS = Int8Array.of(0, 1);

/** Each cell is floor(z) mod 2: the top bit of its phase. */
export function hologramBits(...rows: Rows): void {
  writeRows(rows, BITS, 1);
}

/** Each cell is the entry of `shades`, 1024 of i8, at the top ten bits of its phase. */
export function hologramShades(...given: [...Rows, shades: Int8Array]): void {
  const [across, down, slopes, width, rows, out, closest, shades] = given;
  writeRows([across, down, slopes, width, rows, out, closest], shades, 10);
}
