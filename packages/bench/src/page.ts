// What runs in a page of Chromium.
import { createEngine } from "@fractaloom/core";
import type { Figure } from "./figure.ts";
import { librarySuites } from "./suites/index.ts";

export { timerOf } from "./workloads.ts";

export async function runSuite(name: string): Promise<Figure[] | undefined> {
  const suites = await librarySuites(createEngine, navigator.hardwareConcurrency);
  return suites.find((suite) => suite.name === name)?.run();
}
