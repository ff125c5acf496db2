import { expect, test } from "vitest";
import { run } from "./command.ts";

test("search finds the published counts", () => {
  const { stdout } = run("search");
  expect(stdout).toMatch(/dimension 2: 16 matrices/);
  expect(stdout).toMatch(/dimension 3: 1536 matrices .* 0 of them orthogonal/);
  expect(stdout).toMatch(/only in dimensions 1, 2, 4\./);
  const listed = run("search 3")
    .stdout.split("\n")
    .filter((line) => line.includes(";"));
  expect(new Set(listed).size).toBe(1536);
  expect(listed).toContain("2,-1,0; -1,0,2; 0,-2,1");
});
