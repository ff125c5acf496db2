// What is known about a scene or a cell. Facts stay values until the edge, where people read them.

export type Fact =
  | string
  | bigint
  | number
  | { type: "decimal"; value: number; places: number; isUpperBound?: boolean; isEstimate?: boolean }
  | { type: "table"; width: bigint; height: bigint }
  | { type: "point"; coordinates: readonly (bigint | number | string)[] }
  | { type: "list"; values: readonly number[] }
  | { type: "matrix"; rows: readonly (readonly (bigint | number)[])[] }
  /** Affine maps, each in Fractint's order with its probability last, and a box around their attractor. */
  | {
      type: "maps";
      rows: readonly (readonly number[])[];
      dimensions: 2 | 3;
      bounds: Record<`${"min" | "max"}${"X" | "Y" | "Z"}`, number>;
    };

/** By name. */
export type Facts = Record<string, Fact>;

/** As a flag would take it, where one does. */
export function factText(fact: Fact): string {
  if (typeof fact !== "object") return String(fact);
  switch (fact.type) {
    case "decimal":
      return `${fact.isUpperBound ? "at most " : ""}${fact.isEstimate ? "about " : ""}${fact.value.toFixed(fact.places)}`;
    case "table":
      return `${fact.width}x${fact.height}`;
    case "point":
      return fact.coordinates.join(",");
    case "list":
      return fact.values.join(" ");
    case "maps":
      return `${fact.rows.length}, in ${fact.dimensions} dimensions`;
    case "matrix":
      return fact.rows.map((row) => row.join(",")).join("; ");
  }
}

export const factsAsText = (facts: Facts): Record<string, string> =>
  Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, factText(fact)]));
