import { checkpoint } from "../interruption.ts";

/** What shrinks by only 1% a round is down to 10^−13 after this many. */
const MOST_ROUNDS = 3000;

/** The fixed point of `step`, by iteration. `isSettled` compares the outcome of a round with what it began from. */
export function settle<Value>(
  start: Value,
  step: (value: Value) => Value,
  isSettled: (next: Value, last: Value) => boolean,
): Value {
  let value = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    checkpoint();
    const last = value;
    value = step(last);
    if (isSettled(value, last)) break;
  }
  return value;
}
