// The scene's facts. They have a worker of their own, so that no picture waits for them.
import type { Fact } from "@fractaloom/core";
import { computed, effect, signal } from "@preact/signals";
import { EngineWorker } from "../engineWorker.ts";
import { without } from "../live/signals.ts";
import type { KnownFacts } from "../worker/measures.ts";
import { hasPicture, kind, view, viewKeys } from "./stage.ts";

const NO_FACTS: KnownFacts = { values: {}, texts: {} };
/** Milliseconds that facts may still take once their figure has gone. */
const DEADLINE = 1000;

const worker = new EngineWorker();
const known = signal({ kind: "", facts: NO_FACTS });

/** Those of the last figure stay until the next one's have come, unless that is of another kind. */
export const facts = computed(() => (known.value.kind === kind.value?.name ? known.value.facts : NO_FACTS));

const figure = computed(
  () => view.value && JSON.stringify(without(view.value.scene, [...viewKeys.value, "palette", "background"])),
);

let isLearning = false;
let lateTimer: number | undefined;

async function learn(): Promise<void> {
  isLearning = true;
  for (let asked: string | undefined; asked !== figure.peek(); ) {
    asked = figure.peek() as string;
    const scene = JSON.parse(asked);
    known.value = { kind: scene.kind, facts: await worker.call("facts", scene).catch(() => NO_FACTS) };
    clearTimeout(lateTimer);
    lateTimer = undefined;
  }
  isLearning = false;
}

effect(() => {
  if (!figure.value || !hasPicture.value) return;
  if (isLearning) lateTimer ??= window.setTimeout(() => worker.end(), DEADLINE);
  else void learn();
});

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
