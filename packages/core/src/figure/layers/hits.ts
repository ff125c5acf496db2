import type { Colour } from "../../colour/colour.ts";
import type { Batch } from "../batch.ts";
import type { HitCounts } from "../hitCounts.ts";

export interface HitStyle {
  /** What picks among `colours`: a hit's label, its pixel, or the density there. */
  by: "label" | "pixel" | "density";
  colours: Colour[];
  gamma: number;
  opacity: number;
  dotSize: number;
}

export interface HitsLayer {
  type: "hits";
  style: HitStyle;
  /** Absent while the layer has a `game` to play. The engine then paints a copy of the layer that has them. */
  readonly counts?: HitCounts;
  readonly game?: {
    /** Equal keys give equal counts. */
    key: string;
    points: number;
    /** Rounds of batches. Each round is a fair sample of the whole picture. */
    rounds(): Iterable<Iterable<Batch>>;
    /** What users should know about their accuracy. */
    notes(): string[];
  };
}
