import { expect, test } from "vitest";
import { listKinds } from "../../core/test/harness.ts";
import { helpFor, meaningOfFact } from "../src/glossary.ts";

const kinds = listKinds();
const kindNamed = (name) => kinds.find((kind) => kind.name === name);
test("hard words are explained, but never with another kind's meaning", () => {
  const help = (kind, key, text = "") =>
    helpFor(
      kind,
      kindNamed(kind).parameters.find((parameter) => parameter.key === key),
      text,
    );
  expect(help("stack", "modulus")).toMatch(/width/);
  expect(help("flower", "residue")).toMatch(/remainder/);
  expect(help("ifs", "gamma")).toMatch(/^Brightness/);
  expect(help("fill", "bits", "floor:sqrt(2)")).toMatch(/^The sequence\. Multiply sqrt\(2\) by 0, 1, 2/);
  expect(help("fill", "bits", "0110")).toBe("The sequence");
  expect(meaningOfFact("billiard", "gcd")).toMatch(/divides both sides/);
  expect(helpFor("pascal", { key: "modulus", help: "the divisor", control: { type: "text" } }, "")).toBe("The divisor");
});
