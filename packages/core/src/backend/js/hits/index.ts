export { addLabel, toneTotals } from "./tone.ts";
