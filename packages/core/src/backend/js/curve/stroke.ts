/**
 * Raises `coverage` to ink · clamp(reach − distance) around each segment (x0, y0, x1, y1, with pixel centres on the
 * integers). Keeping the maximum gives round joins and makes the order of segments irrelevant.
 */
export function strokeSegments(
  segments: Float64Array,
  count: number,
  reach: number,
  ink: number,
  coverage: Uint8Array,
  width: number,
  height: number,
): void {
  for (let at = 0; at < count * 4; at += 4) {
    const x0 = segments[at];
    const y0 = segments[at + 1];
    const dx = segments[at + 2] - x0;
    const dy = segments[at + 3] - y0;
    const squared = dx * dx + dy * dy;
    const inverse = squared > 0 ? 1 / squared : 0;
    const slope = dy === 0 ? 0 : dx / dy;
    const spread = dy === 0 ? Math.abs(dx) + reach : Math.abs(slope) * reach + reach;
    const leftmost = Math.max(0, Math.ceil(x0 + Math.min(dx, 0) - reach));
    const rightmost = Math.min(width - 1, Math.floor(x0 + Math.max(dx, 0) + reach));
    const lastRow = Math.min(height - 1, Math.floor(y0 + Math.max(dy, 0) + reach)) | 0;
    for (let y = Math.max(0, Math.ceil(y0 + Math.min(dy, 0) - reach)) | 0; y <= lastRow; y++) {
      const down = y - y0;
      const middle = x0 + down * slope;
      const last = Math.min(rightmost, Math.floor(middle + spread)) | 0;
      for (let x = Math.max(leftmost, Math.ceil(middle - spread)) | 0; x <= last; x++) {
        const across = x - x0;
        const along = Math.min(Math.max((across * dx + down * dy) * inverse, 0), 1);
        const gapX = across - along * dx;
        const gapY = down - along * dy;
        const value = (Math.min(reach - Math.sqrt(gapX * gapX + gapY * gapY), 1) * ink) | 0;
        if (value > coverage[y * width + x]) coverage[y * width + x] = value;
      }
    }
  }
}

/**
 * Snaps one point in `every` to the grid `seen` by `placement` (scale x, scale y, shift x, shift y), copies the spots that are new
 * to `dots`, and returns their number. Placed points must stay below 2^31.
 */
export function markDots(
  points: Float64Array,
  count: number,
  every: number,
  placement: Float64Array,
  seen: Uint8Array,
  width: number,
  height: number,
  dots: Float64Array,
): number {
  const [scaleX, scaleY, shiftX, shiftY] = placement;
  let found = 0;
  for (let at = 0; at < count * 2; at += 2 * every) {
    const x = Math.floor(points[at] * scaleX + shiftX) | 0;
    const y = Math.floor(points[at + 1] * scaleY + shiftY) | 0;
    if (x < 0 || x >= width || y < 0 || y >= height || seen[y * width + x]) continue;
    seen[y * width + x] = 1;
    dots[2 * found] = x;
    dots[2 * found++ + 1] = y;
  }
  return found;
}
