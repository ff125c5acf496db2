import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";

export function requireDrawableParts(count: number): void {
  if (count <= limits.vectorParts) return;
  throw new InputError("format", `an SVG holds up to ${limits.vectorParts} cells or segments. Draw fewer, or use png.`);
}
