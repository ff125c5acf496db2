// Runs of pixels or cells: the parts of a picture or a lattice that fit an array.

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  left: number;
  top: number;
}

export const grow = ({ left, top, width, height }: Rect, margin: number): Rect => ({
  left: left - margin,
  top: top - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export function intersect(first: Rect, second: Rect): Rect {
  const left = Math.max(first.left, second.left);
  const top = Math.max(first.top, second.top);
  const width = Math.max(0, Math.min(first.left + first.width, second.left + second.width) - left);
  const height = Math.max(0, Math.min(first.top + first.height, second.top + second.height) - top);
  return { left, top, width, height };
}

/** Cuts `area` into tiles, by rows. */
export function* tiles(area: Rect, width: number, height = width): Generator<Rect> {
  for (let y = 0; y < area.height; y += height) {
    for (let x = 0; x < area.width; x += width) {
      yield {
        left: area.left + x,
        top: area.top + y,
        width: Math.min(width, area.width - x),
        height: Math.min(height, area.height - y),
      };
    }
  }
}

export function eachCell({ left, top, width, height }: Rect, visit: (column: number, row: number) => void): void {
  for (let row = top; row < top + height; row++)
    for (let column = left; column < left + width; column++) visit(column, row);
}
