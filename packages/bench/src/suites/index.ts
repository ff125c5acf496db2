// The suites that go through the public API alone, and so run in Node and in Chromium alike.
import { type CreateEngine, engineSuites } from "../engineSuites.ts";
import type { Suite } from "../figure.ts";
import { abortSuites } from "./aborts.ts";
import { presetSuites } from "./presets.ts";

export async function librarySuites(createEngine: CreateEngine, cores: number): Promise<Suite[]> {
  return [...(await engineSuites(createEngine, cores)), ...presetSuites(createEngine), ...abortSuites(createEngine)];
}
