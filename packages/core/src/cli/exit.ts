/** A smaller heap is still short of V8's limit. A larger one is seldom near its limit, and slow to collect. */
const LEAST_HEAP = 14 << 20;
const MOST_HEAP = 512 << 20;

function collector(): () => void {
  if (globalThis.gc) return globalThis.gc;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--expose-gc");
  const collect = process.getBuiltinModule("node:vm").runInNewContext("gc");
  setFlagsFromString("--no-expose-gc");
  return collect;
}

/**
 * Node 20 can hang for ever on its way out: it waits for the background compiler, which, if the heap is at its limit,
 * waits for the main thread to collect garbage. Collecting first leaves the compiler room.
 */
export function prepareToExit(): void {
  // New buffers count toward the heap's limit too.
  const { heapTotal, arrayBuffers } = process.memoryUsage();
  if (heapTotal + arrayBuffers > LEAST_HEAP && heapTotal < MOST_HEAP) collector()();
}
