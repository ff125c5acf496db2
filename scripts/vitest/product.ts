// The set-up of tests that start the command or the explorer, which must be built from the source as it is now.
import type { TestProject } from "vitest/node";
import { requireChromium } from "../chromium.mjs";
import { turbo } from "../setUp.mjs";

export default function setUp(project: TestProject): void {
  const build = (): void => turbo("build");
  build();
  project.onTestsRerun(build);
  // Here, so that the test files do not all try to install it at once.
  requireChromium();
}
