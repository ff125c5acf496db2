import { quote, refuse } from "../errors.ts";
import { limits } from "../limits.ts";
import { readDecimal } from "./decimal.ts";
import { abs } from "./integers.ts";
import { Rational } from "./rational.ts";
import { add, divide, E, fromRational, multiply, negate, PI, type Real, squareRoot } from "./real.ts";

/** Pairs, since a bundler would write the Greek keys of an object bare, and a script without a charset then fails. */
const SPELLINGS = new Map([
  ["√", "sqrt"],
  ["φ", "phi"],
  ["ϕ", "phi"],
  ["π", "pi"],
  ["×", "*"],
  ["·", "*"],
  ["÷", "/"],
  ["−", "-"],
  ["–", "-"],
]);
const TOKEN = /(?:\d+(?:_\d+)*\.?\d*|\.\d+)(?:e[+-]?\d+)?|sqrt|phi|pi|e(?![a-z])|[a-z]+|\S/gu;
const REMEDY = "Use numbers, + - * / ^, parentheses, sqrt, phi, pi and e.";

const integer = (value: bigint): Real => fromRational(new Rational(value));

function power(base: Real, exponent: Real): Real {
  const count = exponent.rational;
  if (count?.denominator !== 1n || abs(count.numerator) > limits.digits) {
    refuse(`an exponent must be a whole number up to ${limits.digits}. For roots, use sqrt.`);
  }
  let result = integer(1n);
  for (const bit of abs(count.numerator).toString(2)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, base);
  }
  return count.numerator < 0n ? divide(integer(1n), result) : result;
}

/** Parses arithmetic as people write it: `2/phi`, `(1 + √5) / 2`, `2π`. */
export function parseExpression(text: string): Real {
  if (text.length > limits.digits) refuse(`an expression may have up to ${limits.digits} characters. Shorten it.`);
  const tokens = (text.toLowerCase().match(TOKEN) ?? []).map((token) => SPELLINGS.get(token) ?? token);
  let at = 0;
  let depth = 0;

  /** Steps over the next token if it is the one given. */
  function take(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  const unexpected = (): never =>
    refuse(
      `${quote(text)} ${at < tokens.length ? `has an unexpected ${quote(tokens[at])}` : "ends too soon"}. ${REMEDY}`,
    );

  function nested(parse: () => Real): Real {
    if (++depth > limits.nesting) refuse(`an expression may nest ${limits.nesting} deep. Flatten it.`);
    const value = parse();
    depth--;
    return value;
  }

  function atom(): Real {
    if (take("sqrt")) return squareRoot(nested(atom));
    if (take("phi")) return divide(add(integer(1n), squareRoot(integer(5n))), integer(2n));
    if (take("pi")) return PI;
    if (take("e")) return E;
    if (take("(")) {
      const inner = nested(sum);
      return take(")") ? inner : unexpected();
    }
    const value = readDecimal(tokens[at]?.replaceAll("_", "") ?? "") ?? unexpected();
    at++;
    return fromRational(value);
  }

  function factor(): Real {
    if (take("-")) return negate(nested(factor));
    if (take("+")) return nested(factor);
    const base = atom();
    return take("^") ? power(base, nested(factor)) : base;
  }

  function product(): Real {
    let value = factor();
    for (let divided = false; ; ) {
      const implied = ["sqrt", "phi", "pi", "e", "("].includes(tokens[at]);
      if (implied && divided) refuse(`${quote(text)} is ambiguous after its "/". Add parentheses or a "*".`);
      divided = take("/");
      if (divided) value = divide(value, factor());
      else if (implied || take("*")) value = multiply(value, factor());
      else return value;
    }
  }

  function sum(): Real {
    let value = product();
    for (;;) {
      if (take("+")) value = add(value, product());
      else if (take("-")) value = add(value, negate(product()));
      else return value;
    }
  }

  const value = sum();
  return at < tokens.length ? unexpected() : value;
}
