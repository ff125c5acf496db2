export { addLabel, toneTotals } from "./tone";
