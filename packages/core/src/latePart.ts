// Code that the command and the explorer load only when a scene needs it.

/** A browser cannot wait for a script. Whoever catches this waits for `loading`, and tries again. */
export class NotLoaded extends Error {
  constructor(readonly loading: Promise<void>) {
    super("A part of the engine is not loaded yet.");
    // Only whoever waits for it hears of a failure.
    loading.catch(() => {});
  }
}

export class LatePart<Value> {
  private value: Value | undefined;

  /** `loader` waits for nothing in Node. */
  constructor(private readonly loader: () => Value | Promise<Value>) {}

  async load(): Promise<void> {
    this.value ??= await this.loader();
  }

  get(): Value {
    const value = this.value ?? this.loader();
    if (!(value instanceof Promise)) return value;
    const keep = (loaded: Value): void => {
      this.value = loaded;
    };
    throw new NotLoaded(value.then(keep));
  }
}
