// The set-up of tests that run against the source. Only the kernels cannot run as they are written.
import type { TestProject } from "vitest/node";
import { turbo } from "../setUp.mjs";

export default function setUp(project: TestProject): void {
  const build = (): void => turbo("build", "@fractaloom/wasm");
  build();
  project.onTestsRerun(build);
}
