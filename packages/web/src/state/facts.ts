// The scene's facts, by the type that the page needs.
import type { Fact } from "@fractaloom/core";
import { facts } from "./signals.ts";

type FactOf<Type extends string> = Extract<Fact, { type: Type }>;

export function factOfType<Type extends FactOf<string>["type"]>(
  type: Type,
  fact: Fact | undefined,
): FactOf<Type> | undefined {
  return typeof fact === "object" && fact.type === type ? (fact as FactOf<Type>) : undefined;
}

export function numberFact(name: string): number | undefined {
  const fact = facts.value.values[name];
  if (typeof fact === "number" || typeof fact === "bigint") return Number(fact);
  return factOfType("decimal", fact)?.value;
}

export const matrixFact = (name: string): FactOf<"matrix"> | undefined =>
  factOfType("matrix", facts.value.values[name]);

export const mapsFact = (name: string): FactOf<"maps"> | undefined => factOfType("maps", facts.value.values[name]);
