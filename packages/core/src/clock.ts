const host = globalThis.process;

/**
 * Milliseconds on a clock that never goes back. Node loads several modules on the first use of `performance`, which a
 * short command would feel.
 */
export const now: () => number = host?.versions?.node ? () => 1000 * host.uptime() : () => performance.now();
