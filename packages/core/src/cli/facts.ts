import type { Facts } from "../facts.ts";
import { factsAsText } from "../facts.ts";
export const formatFacts = (facts: Facts): string =>
  Object.entries(factsAsText(facts))
    .map(([name, value]) => `${name}:${value.includes("\n") ? `\n${value}`.replaceAll("\n", "\n  ") : ` ${value}`}`)
    .join("\n");
