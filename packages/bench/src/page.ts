// The engine's suites, for a page in Chromium.
import { createEngine } from "@fractaloom/core";
import { engineSuites } from "./engineSuites.ts";

export const suites = await engineSuites(createEngine, navigator.hardwareConcurrency);
