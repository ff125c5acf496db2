/** Computes a value when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** Passes each note on the first time that it comes. */
export function eachOnce(onNote: ((note: string) => void) | undefined): (note: string) => void {
  const told = new Set<string>();
  return (note) => {
    if (!told.has(note)) onNote?.(note);
    told.add(note);
  };
}
