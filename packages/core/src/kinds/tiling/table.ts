// The tiles that meet a window, as a table.
import { InputError } from "../../errors.ts";
import { encloses } from "../../geometry/polygon.ts";
import { grow, type Rect, type Size, tiles } from "../../geometry/rect.ts";
import { clipSegment } from "../../geometry/segment.ts";
import { outlinesIn } from "./mosaic.ts";
import { type Patch, placedOutline } from "./patch.ts";
import type { Rule, Supertile } from "./supertile.ts";

/** The patch of a table has this many pixels to an edge, so that the descent's rounding is far below the places written. */
export const TABLE_SCALE = 4096;
const PLACES = 6;
/** In edges. A tile that reaches less far into the window only touches it. */
const TOUCH = 1e-7;

const MOST_ROWS = 1e7;
const ROWS_TO_A_STRIP = 20_000;

function meets(corners: number[], window: Rect): boolean {
  const { length } = corners;
  for (let at = 0; at < length; at += 2)
    if (clipSegment(window, corners[at], corners[at + 1], corners[(at + 2) % length], corners[(at + 3) % length]))
      return true;
  return encloses(corners, window.left, window.top);
}

/** `size` is the window's in edges, and the patch has its top-left corner at the pixel 0. */
export function* tableRows(patch: Patch, shapes: Supertile[], size: Size, { tileArea }: Rule): Generator<string[]> {
  const count = (size.width * size.height) / tileArea;
  if (!(count <= MOST_ROWS))
    throw new InputError("cells", `a table may have about ${MOST_ROWS} tiles. Choose a smaller window.`);
  const outlineOf = outlinesIn({ fineness: { smallest: 0, steps: 1 }, scale: TABLE_SCALE });
  const columns = Math.max(...shapes.map((shape) => outlineOf({ shape, isCut: false }).length));
  yield ["kind", ...Array.from({ length: columns }, (_, at) => `${"xy"[at % 2]}${1 + (at >> 1)}`)];

  const window = { left: 0, top: 0, width: size.width * TABLE_SCALE, height: size.height * TABLE_SCALE };
  const inner = grow(window, -TOUCH * TABLE_SCALE);
  // A strip's edge at this odd place passes through no corner.
  const stripHeight = Math.max(TABLE_SCALE, window.height / Math.ceil(count / ROWS_TO_A_STRIP)) * 1.0137;
  for (const strip of tiles(window, window.width, stripHeight)) {
    const rows: string[][] = [];
    patch.eachTile(strip, (tile) => {
      const corners = placedOutline(outlineOf(tile), tile);
      // A tile is listed with the strip that has its highest point in the window.
      const highest = Math.max(0, Math.min(...corners.filter((_, at) => at % 2 === 1)));
      if (Math.floor(highest / stripHeight) !== Math.round(strip.top / stripHeight) || !meets(corners, inner)) return;
      const numbers = corners.map((value) => String(+(value / TABLE_SCALE).toFixed(PLACES)));
      rows.push([
        `${tile.isCut ? "half " : ""}${tile.shape.name}`,
        ...numbers,
        ...Array(columns - numbers.length).fill(""),
      ]);
    });
    yield* rows;
  }
}
