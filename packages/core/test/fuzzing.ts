// Each input gives a result or an InputError. FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "./harness.ts";

const runs = Number(process.env.FUZZ_RUNS ?? 600);
const seed = Number(process.env.FUZZ_SEED ?? 1);

/** `share` is the part of the runs that slow inputs get. */
export function fuzz(name, inputs, use, share = 1) {
  const numRuns = Math.ceil(share * runs);
  test(name, { timeout: 200 * runs }, async () => {
    let results = 0;
    const attempt = async (input) => {
      try {
        await use(input);
        results++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    };
    await fc.assert(fc.asyncProperty(inputs, attempt), { seed, numRuns });
    // Inputs that were all refused, or none, would have missed half of the parser.
    expect(results).toBeGreaterThan(0);
    expect(results).toBeLessThan(numRuns);
  });
}

export const NUMBERS =
  "0 1 2 3 4 5 7 12 60 -1 -7 0.5 .001 1e-9 1/3 2.5 100 1000 1e9 1e30 -1e30 1e250 1e-400 1e1900 1e9999".split(" ");
const TOKENS = [
  ...NUMBERS,
  ...'+ - * / ^ ( ) sqrt √ phi π e , ; : x { } [ ] " \\ % & = # @ _ \n \0 \x1a é 😀 \ud800'.split(" "),
  " ",
];
export const number = fc.constantFrom(...NUMBERS);
export const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 8 }).map((tokens) => tokens.join(""));

/** A sample with a few stretches cut out or replaced. */
export const damaged = (samples) =>
  fc
    .tuple(samples, fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...TOKENS)), { maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [place, length, token]) =>
          text.slice(0, place % (text.length + 1)) + token + text.slice((place % (text.length + 1)) + length),
        sample,
      ),
    );
