/** A recursive function as a generator: it yields the calls that it wants, and gets back their results. */
export type Recursive<Result> = Generator<Recursive<Result>, Result, Result>;

/** Runs the calls on a stack of its own, since a curve of level 1000 can nest deeper than the engine's stack. */
export function recurse<Result>(call: Recursive<Result>): Result {
  const stack = [call];
  let step = call.next();
  for (;;) {
    if (!step.done) {
      stack.push(step.value);
      step = step.value.next();
      continue;
    }
    stack.pop();
    if (stack.length === 0) return step.value;
    step = stack[stack.length - 1].next(step.value);
  }
}
