import { refuse } from "../errors.ts";
import { limits } from "../limits.ts";
import { Rational } from "./rational.ts";

/** The exact value of text such as `-12.5e3`, or nothing if it has another form. */
export function readDecimal(text: string): Rational | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, decimals = "", power = "0"] = match;
  if (!whole && !decimals) return undefined;
  if (whole.length + decimals.length + Math.abs(Number(power)) > limits.digits) {
    refuse(`numbers may have up to ${limits.digits} digits. Use a shorter one.`);
  }
  const exponent = Number(power) - decimals.length;
  const digits = BigInt(`${sign}${whole}${decimals}`);
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(digits, scale) : new Rational(digits * scale);
}
