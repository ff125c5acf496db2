// A sheet has a 16-bit cell for each pixel of a band: the coverage in the high byte, and 255 − tone in the low. Each
// row has 8 spare cells before it and 8 after. A frame is eight doubles: xx, yx, xy, yy, tx, ty, toneBase, toneGain.
// The JS twins say what each kernel computes.
import { hoisted } from "../hoisted";

const MARGIN_BYTES = 16;

/** The point of two doubles at `point`, in the picture's pixels. */
function placed(point: usize, frame: usize): v128 {
  const fromX = f64x2.mul(v128.load(frame, 0), v128.load64_splat(point, 0));
  const fromY = f64x2.mul(v128.load(frame, 16), v128.load64_splat(point, 8));
  return f64x2.add(f64x2.add(fromX, fromY), v128.load(frame, 32));
}

function shadeOf(tone: f64, frame: usize): i32 {
  return 255 - (((load<f64>(frame, 48) + load<f64>(frame, 56) * tone) as i32) & 255);
}

/** From four pixels, given by their offsets from a segment's middle, to the segment. `half` is half its length. */
function distanceOf(across: v128, down: v128, cosine: v128, sine: v128, half: v128, zero: v128): v128 {
  const along = f32x4.add(f32x4.mul(across, cosine), f32x4.mul(down, sine));
  const beyond = f32x4.pmax(f32x4.sub(f32x4.abs(along), half), zero);
  const aside = f32x4.sub(f32x4.mul(across, sine), f32x4.mul(down, cosine));
  return f32x4.sqrt(f32x4.add(f32x4.mul(beyond, beyond), f32x4.mul(aside, aside)));
}

/** Raises four cells to ink · clamp(share). The last four arguments are the caller's hoisted constants. */
function raise(
  cells: usize,
  share: v128,
  ink: v128,
  shade: v128,
  zero: v128,
  one: v128,
  magic: v128,
  toHighBytes: v128,
): void {
  const coverage = f32x4.add(f32x4.floor(f32x4.mul(f32x4.pmin(f32x4.pmax(share, zero), one), ink)), magic);
  const value = v128.or(i8x16.swizzle(coverage, toHighBytes), shade);
  v128.store64_lane(cells, i16x8.max_u(v128.load64_zero(cells), value), 0);
}

/** `segments` are six doubles each: x0, y0, x1, y1, tone, nib. `nibs` are two doubles each: reach, ink. */
export function stampSegments(
  segments: usize,
  count: i32,
  frame: usize,
  nibs: usize,
  sheet: usize,
  width: i32,
  height: i32,
  firstColumn: i32,
  top: i32,
): void {
  const stride = (width << 1) + 2 * MARGIN_BYTES;
  const zero = hoisted(f32x4.splat(0));
  const one = hoisted(f32x4.splat(1));
  const lanes = hoisted(f32x4(0, 1, 2, 3));
  const four = hoisted(f32x4.splat(4));
  // Adding 2^23 leaves a whole number in the low bits of a single, and adding 1.5 · 2^52 in those of a double.
  const singleMagic = hoisted(f32x4.splat(8388608));
  const magic = hoisted(f64x2.splat(6755399441055744));
  const toHighBytes = hoisted(i8x16(-1, 0, -1, 4, -1, 8, -1, 12, -1, -1, -1, -1, -1, -1, -1, -1));
  const bothWays = hoisted(f64x2(-1, 1));
  const grains = hoisted(f64x2.splat(256));
  const grain = hoisted(f64x2.splat(1.0 / 256));
  const rounding = hoisted(f64x2.splat(0.501));
  const firstCentre = hoisted(f64x2((firstColumn as f64) + 0.5, (top as f64) + 0.5));
  const lastPixel = hoisted(f64x2((width - 1) as f64, (height - 1) as f64));
  for (const end = segments + count * 48; segments < end; segments += 48) {
    const fromGrains = f64x2.floor(f64x2.add(f64x2.mul(placed(segments, frame), grains), rounding));
    const toGrains = f64x2.floor(f64x2.add(f64x2.mul(placed(segments + 16, frame), grains), rounding));
    const from = f64x2.sub(f64x2.mul(fromGrains, grain), firstCentre);
    const to = f64x2.sub(f64x2.mul(toGrains, grain), firstCentre);
    const nib = nibs + ((load<f64>(segments, 40) as i32) << 4);
    const reaches = v128.load64_splat(nib);
    const least = f64x2.pmax(f64x2.ceil(f64x2.sub(f64x2.pmin(from, to), reaches)), zero);
    const most = f64x2.pmin(f64x2.floor(f64x2.add(f64x2.pmax(from, to), reaches)), lastPixel);
    if (v128.any_true(f64x2.gt(least, most))) continue;
    const left = i32x4.extract_lane(f64x2.add(least, magic), 0);
    const firstRow = i32x4.extract_lane(f64x2.add(least, magic), 2);
    const right = i32x4.extract_lane(f64x2.add(most, magic), 0);
    const lastRow = i32x4.extract_lane(f64x2.add(most, magic), 2);

    const dx = f64x2.extract_lane(f64x2.sub(to, from), 0);
    const dy = f64x2.extract_lane(f64x2.sub(to, from), 1);
    const length = sqrt(dx * dx + dy * dy);
    const inverse = length > 0 ? 1 / length : 0;
    const cosine = f32x4.splat(length > 0 ? ((dx * inverse) as f32) : 1);
    const sine = f32x4.splat((dy * inverse) as f32);
    const half = f32x4.splat((length * 0.5) as f32);
    const middleX = f64x2.extract_lane(f64x2.add(from, to), 0) * 0.5;
    const middleY = f64x2.extract_lane(f64x2.add(from, to), 1) * 0.5;
    const reach = load<f64>(nib);
    const singleReach = f32x4.splat(reach as f32);
    const ink = f32x4.splat(load<f64>(nib, 8) as f32);
    const shade = i16x8.splat(shadeOf(load<f64>(segments, 32), frame) as i16);
    const isSlanted = right - left >= 8 && dy !== 0;
    const firstCell = sheet + firstRow * stride + MARGIN_BYTES;
    if (!isSlanted && length < 1024) {
      // Single precision holds these offsets exactly, so going by columns gives the same, with less work in each row.
      const firstDown = f32x4.splat(((firstRow as f64) - middleY) as f32);
      let across = f32x4.add(f32x4.splat(((left as f64) - middleX) as f32), lanes);
      for (let x = left; x <= right; x += 4, across = f32x4.add(across, four)) {
        let down = firstDown;
        for (let y = firstRow, cells = firstCell + (x << 1); y <= lastRow; y++, cells += stride) {
          const distance = distanceOf(across, down, cosine, sine, half, zero);
          raise(cells, f32x4.sub(singleReach, distance), ink, shade, zero, one, singleMagic, toHighBytes);
          down = f32x4.add(down, one);
        }
      }
      continue;
    }
    // A row's run of pixels is kept as (−first, last), so that one floor and one minimum serve both ends.
    const slope = isSlanted ? dx / dy : 0;
    const spreads = f64x2.splat(isSlanted ? abs(slope) * reach + reach : Infinity);
    const limits = f64x2(-left, right);
    let below = (firstRow as f64) - middleY;
    for (let y = firstRow, row = firstCell; y <= lastRow; y++, row += stride, below += 1) {
      const crossings = f64x2.mul(f64x2.splat(middleX + below * slope), bothWays);
      const run = f64x2.pmin(f64x2.floor(f64x2.add(crossings, spreads)), limits);
      if (f64x2.extract_lane(run, 0) + f64x2.extract_lane(run, 1) < 0) continue;
      const lastCell = row + (i32x4.extract_lane(f64x2.add(run, magic), 2) << 1);
      const down = f32x4.splat(below as f32);
      let offset = -f64x2.extract_lane(run, 0) - middleX;
      let cells = row - (i32x4.extract_lane(f64x2.add(run, magic), 0) << 1);
      for (; cells <= lastCell; cells += 8, offset += 4) {
        const distance = distanceOf(f32x4.add(f32x4.splat(offset as f32), lanes), down, cosine, sine, half, zero);
        raise(cells, f32x4.sub(singleReach, distance), ink, shade, zero, one, singleMagic, toHighBytes);
      }
    }
  }
}

/**
 * `dots` are four doubles each: x, y, tone, nib. `brushes` has four for each nib, of 8 rows of 8 cells each. `seen` has
 * a byte for each quarter of a pixel, of the band and of 4 pixels all round.
 */
export function brushDots(
  dots: usize,
  count: i32,
  frame: usize,
  brushes: usize,
  radius: i32,
  seen: usize,
  sheet: usize,
  width: i32,
  height: i32,
  firstColumn: i32,
  top: i32,
): void {
  const stride = (width << 1) + 2 * MARGIN_BYTES;
  const halvesAcross = (width + 8) << 1;
  const halvesDown = (height + 8) << 1;
  const two = hoisted(f64x2.splat(2));
  const nudge = hoisted(f64x2.splat(1e-6));
  const magic = hoisted(f64x2.splat(6755399441055744));
  const toMargin = hoisted(f64x2.add(magic, f64x2((8 - (firstColumn << 1)) as f64, (8 - (top << 1)) as f64)));
  for (const end = dots + (count << 5); dots < end; dots += 32) {
    const halves = f64x2.add(f64x2.floor(f64x2.add(f64x2.mul(placed(dots, frame), two), nudge)), toMargin);
    const halfX = i32x4.extract_lane(halves, 0);
    const halfY = i32x4.extract_lane(halves, 2);
    if ((halfX as u32) >= (halvesAcross as u32) || (halfY as u32) >= (halvesDown as u32)) continue;
    const nib = i32x4.extract_lane(f64x2.add(v128.load(dots, 16), magic), 2);
    const quarter = seen + halfY * halvesAcross + halfX;
    if ((load<u8>(quarter) as i32) >= 255 - nib) continue;
    store<u8>(quarter, 255 - nib);

    const upper = ((halfY + 1) >> 1) - 8;
    const firstRow = max(0, upper + 4 - radius);
    const lastRow = min(height - 1, upper + 3 + radius);
    const shade = i16x8.splat(shadeOf(load<f64>(dots, 16), frame) as i16);
    let from = brushes + (((nib << 2) + ((halfY & 1) << 1) + (halfX & 1)) << 7) + ((firstRow - upper) << 4);
    let to = sheet + firstRow * stride + MARGIN_BYTES + ((((halfX + 1) >> 1) - 8) << 1);
    for (let row = firstRow; row <= lastRow; row++, from += 16, to += stride) {
      v128.store(to, i16x8.max_u(v128.load(to), v128.or(v128.load(from), shade)));
    }
  }
}

/** Products of two bytes, over 255 and rounded, in the high byte of each lane: t + (t >> 8), with t = product + 128. */
function over255(products: v128, half: v128): v128 {
  const raised = i16x8.add(products, half);
  return i16x8.add(raised, i16x8.shr_u(raised, 8));
}

/** Each channel of four colours times share / 255. A colour's share is in both 16-bit halves of its lane. */
function scaled(colours: v128, shares: v128, half: v128, lowBytes: v128): v128 {
  const even = over255(i16x8.mul(v128.and(colours, lowBytes), shares), half);
  const odd = over255(i16x8.mul(i16x8.shr_u(colours, 8), shares), half);
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, lowBytes));
}

function colourAt(cell: usize, colours: usize): usize {
  return colours + ((255 - (load<u8>(cell) as i32)) << 2);
}

function coloursAt(cells: usize, colours: usize): v128 {
  let four = v128.load32_zero(colourAt(cells, colours));
  four = v128.load32_lane(colourAt(cells + 2, colours), four, 1);
  four = v128.load32_lane(colourAt(cells + 4, colours), four, 2);
  return v128.load32_lane(colourAt(cells + 6, colours), four, 3);
}

/** Lays four colours over four pixels. */
function layFour(colours: v128, coverages: v128, pixels: usize, half: v128, lowBytes: v128): void {
  const tints = scaled(colours, coverages, half, lowBytes);
  const clearness = i32x4.shr_u(v128.not(tints), 24);
  const kept = scaled(v128.load(pixels), v128.or(clearness, i32x4.shl(clearness, 16)), half, lowBytes);
  v128.store(pixels, i8x16.add(kept, tints));
}

/** Whether 32 cells in a row have no coverage. */
function isBlank(cells: usize, lowBytes: v128): bool {
  const front = v128.or(v128.load(cells), v128.load(cells, 16));
  return !v128.any_true(v128.andnot(v128.or(front, v128.or(v128.load(cells, 32), v128.load(cells, 48))), lowBytes));
}

/**
 * `colours` are 256 premultiplied ones, by tone, and unless `hasTones` is set the first serves for all. `pixels` are the
 * rows under the sheet, `stride` apart. The sheet is read up to 31 cells past a row.
 */
export function tonesOver(
  sheet: usize,
  width: i32,
  height: i32,
  colours: usize,
  hasTones: i32,
  pixels: usize,
  stride: i32,
): void {
  const half = hoisted(i16x8.splat(128));
  const lowBytes = hoisted(i16x8.splat(255));
  const plain = v128.load32_splat(colours);
  for (let y = 0; y < height; y++, pixels += stride << 2) {
    const row = sheet + y * ((width << 1) + 2 * MARGIN_BYTES) + MARGIN_BYTES;
    // With the margin clear, a vector that overruns the row leaves the pixels beyond as they are.
    v128.store(row + (width << 1), i16x8.splat(0));
    for (let run = 0; run < width; run += 32) {
      if (isBlank(row + (run << 1), lowBytes)) continue;
      for (let x = run, end = min(width, run + 32); x < end; x += 8) {
        const cells = row + (x << 1);
        const coverages = i16x8.shr_u(v128.load(cells), 8);
        if (!v128.any_true(coverages)) continue;
        let front = plain;
        let back = plain;
        if (hasTones) {
          front = coloursAt(cells, colours);
          back = coloursAt(cells + 8, colours);
        }
        const to = pixels + (x << 2);
        layFour(front, v128.shuffle<u16>(coverages, coverages, 0, 0, 1, 1, 2, 2, 3, 3), to, half, lowBytes);
        layFour(back, v128.shuffle<u16>(coverages, coverages, 4, 4, 5, 5, 6, 6, 7, 7), to + 16, half, lowBytes);
      }
    }
  }
}
