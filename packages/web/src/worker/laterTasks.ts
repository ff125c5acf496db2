// The tasks that a first picture does not need.

export { livePage } from "@fractaloom/core/on-demand";
export * from "./files.ts";
export { layOut } from "./layout.ts";
export * from "./mathematics.ts";
export * from "./measures.ts";
export { race } from "./race.ts";
export { surprise } from "./surprise.ts";
