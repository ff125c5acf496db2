import type { Context } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { filled, fillProbe } from "./cells.ts";
import { type MeanStyle, meansLayer, type NotedLayer, type Walks } from "./means.ts";

/** The cells of `fill` in two colours, at any scale. */
export function fillLayer(walks: Walks, view: LatticeView, style: MeanStyle, context: Context): NotedLayer {
  const { columns, rows } = walks;
  return (
    meansLayer(walks, view, style, context) ?? {
      layer: { ...view.layer(filled(columns, rows), [...style.colours]), probe: fillProbe(columns, rows, view) },
      notes: [],
    }
  );
}
