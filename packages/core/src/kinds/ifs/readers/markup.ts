// The source of a table in HTML or LaTeX, which is first made plain text with a row to a line.
import type { Sheet } from "../table/cells.ts";
import { readBlanks } from "./blanks.ts";
import { readDelimited } from "./delimited.ts";

/** A `\frac` may hold a `\sqrt`, and that another `\frac`. */
const DEEPEST_FORMULA = 3;

export const isLatex = (text: string): boolean => text.includes("&") && /\\(?:\\|begin\{|[dt]?frac)/.test(text);

export const isHtmlTable = (text: string): boolean => /<td[\s>]/i.test(text) && !/<svg[\s>]/i.test(text);

const grouped = (term: string): string => (/^(?:[\d.]+|sqrt\([\d.]+\))$/.test(term) ? term : `(${term})`);

export function fromLatex(source: string): string {
  let text = source
    .replace(/\\begin\{\w{1,20}\}(?:\[\w{1,4}\])?(?:\{[^\n&]{0,100}?\}(?=\s|\\|$))?|\\end\{\w{1,20}\}/g, "")
    .replace(/\\(?:caption|label)\{.{0,400}|\\(?:hline|toprule|midrule|bottomrule|centering)|\$/g, "")
    .replace(/\\%/g, "%")
    .replace(/\{,\}/g, ",")
    .replace(/\\[dt]?frac ?(\d)(\d)/g, "$1/$2")
    .replace(/\\sqrt ?(\d)/g, "sqrt($1)");
  for (let depth = 0; depth < DEEPEST_FORMULA; depth++) {
    text = text
      .replace(/\\sqrt\{([^{}]{1,100})\}/g, "sqrt($1)")
      .replace(/\\[dt]?frac\{([^{}]{1,100})\}\{([^{}]{1,100})\}/g, (_, top, low) => `${grouped(top)}/${grouped(low)}`);
  }
  return text
    .replace(/(?:\\(?:text|math)\w{0,4}|(?<=_))\{([^{}]{0,100})\}/g, "$1")
    .replace(/\\\\(?=[^&\n]{0,100}&)/g, "\n");
}

const fromHtml = (source: string): string =>
  source
    .replace(/\s+/g, " ")
    .replace(/&(?:minus|ndash|#8722|#x2212);/gi, "-")
    .replace(/&(?:nbsp|#160);/gi, " ")
    .replace(/<\/?(?:tr|p|table)\b[^<>]*>/gi, "\n")
    .replace(/<t[dh]\b[^<>]*>/gi, "|")
    // A power must not run into its base, and become other digits.
    .replace(/<sup\b[^<>]*>/gi, "^")
    .replace(/<[^<>]*>/g, "");

export function readMarkup(source: string): Sheet | undefined {
  if (!isHtmlTable(source) && !isLatex(source)) return undefined;
  const text = isHtmlTable(source) ? fromHtml(source) : fromLatex(source);
  return readDelimited(text) ?? readBlanks(text);
}
