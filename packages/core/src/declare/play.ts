/** A way to play with a kind's picture. The explorer implements each way once, and knows no kind by name. */
export type Play =
  /** Clicking a bit of the source `key` flips it. Its bits belong to a table whose width is `widthKey`, if any. */
  | { way: "flip"; key: string; widthKey?: string }
  /** Dragging the figure's `corner` sets the table `key`. */
  | { way: "corner"; key: string }
  /** The boundary of the table `fact` is shown. Flipping one of its bits opens one kind, and its curve another. */
  | { way: "boundary"; fact: string; flipOpens: string; curveOpens: string }
  /** Clicking a cell that has `fact` opens a scene of `kind`, with that fact as the key of the same name. */
  | { way: "open"; fact: string; kind: string }
  /** Clicking a cell sets `key` to it, or clears it again. */
  | { way: "pick"; key: string }
  /**
   * Two numerals can be added, in the system of the facts `matrix` and `digits`. A cell has the fact `numeral`, and the
   * sum is set as the key `chain`.
   */
  | { way: "add" }
  /** The affine maps of `key`, whose numbers are the fact of the same name, can be dragged, added and removed. */
  | { way: "maps"; key: string }
  /** A game of chance can be shown beside its limit, which is the same scene with `key` set to `value`. */
  | { way: "limit"; key: string; value: string };
