// `state` is seven doubles: x, y, the least x and y, the greatest x and y, and the heading. `points` gets count + 1 pairs
// of doubles x, y. The JS twins say what each kernel computes.

/** `bits` has a byte for each step. `coarse` and `fine` are pairs of doubles: cosine, sine. */
export function walkTurtle(
  state: usize,
  bits: usize,
  count: i32,
  turnOnZero: u32,
  turnOnOne: u32,
  headings: u32,
  coarse: usize,
  fine: usize,
  points: usize,
): void {
  let position = v128.load(state, 0);
  let least = v128.load(state, 16);
  let most = v128.load(state, 32);
  let heading = load<f64>(state, 48) as u32;
  const difference = turnOnOne - turnOnZero;
  v128.store(points, position);
  for (const end = bits + count; bits < end; bits++) {
    heading += turnOnZero + difference * (load<u8>(bits) as u32);
    heading -= headings & (((headings - 1 - heading) as i32) >> 31);
    let direction = v128.load(fine + ((heading & 0x7fff) << 4));
    if (heading > 0x7fff) {
      const turn = coarse + ((heading >> 15) << 4);
      const across = f64x2.mul(v128.shuffle<f64>(direction, direction, 1, 0), f64x2(-1, 1));
      direction = f64x2.add(
        f64x2.mul(direction, v128.load64_splat(turn, 0)),
        f64x2.mul(across, v128.load64_splat(turn, 8)),
      );
    }
    position = f64x2.add(position, direction);
    least = f64x2.pmin(least, position);
    most = f64x2.pmax(most, position);
    points += 16;
    v128.store(points, position);
  }
  v128.store(state, position, 0);
  v128.store(state, least, 16);
  v128.store(state, most, 32);
  store<f64>(state, heading as f64, 48);
}

/** `bits` has four bytes for each stride. `strides` has 16 entries of 64 bytes for each heading. */
export function strideTurtle(state: usize, bits: usize, count: i32, strides: usize, points: usize): void {
  let position = v128.load(state, 0);
  let least = v128.load(state, 16);
  let most = v128.load(state, 32);
  let row = (load<f64>(state, 48) as u32) << 10;
  v128.store(points, position);
  for (const end = bits + (count << 2); bits < end; bits += 4) {
    // The product gathers the low bits of the four bytes in its top byte.
    const stride = strides + (((load<u32>(bits) * 0x01020408) >>> 24) << 6) + row;
    least = f64x2.pmin(least, f64x2.add(position, v128.load(stride, 16)));
    most = f64x2.pmax(most, f64x2.add(position, v128.load(stride, 32)));
    position = f64x2.add(position, v128.load(stride, 0));
    row = load<u32>(stride, 56);
    points += 16;
    v128.store(points, position);
  }
  v128.store(state, position, 0);
  v128.store(state, least, 16);
  v128.store(state, most, 32);
  store<f64>(state, (row >> 10) as f64, 48);
}
