import { createEngine, type Engine } from "@fractaloom/core";

export type BackendChoice = "auto" | "wasm" | "js";

const engines = new Map<BackendChoice, Promise<Engine>>();

export function engineFor(backend: BackendChoice): Promise<Engine> {
  const engine = engines.get(backend) ?? createEngine({ backend });
  engines.set(backend, engine);
  return engine;
}
