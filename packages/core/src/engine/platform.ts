/** One end of the line to a thread. */
export interface Thread {
  post(message: unknown): void;
  /** Whether the thread should keep the process alive. */
  hold(isHeld: boolean): void;
  stop(): void;
}

/** What differs between Node and browsers. */
export interface Platform {
  cores(): number;
  /** Lets timers, signals and messages in. */
  pause(): Promise<void>;
  spawn(onMessage: (message: unknown) => void, onDeath: (reason: string) => void): Promise<Thread>;
}
