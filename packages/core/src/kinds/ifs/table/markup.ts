// The source of a table in LaTeX or HTML, as plain text with a row to a line.

/** A `\frac` may hold a `\sqrt`, and that another `\frac`. */
const DEEPEST_FORMULA = 3;

const isLatex = (text: string): boolean => text.includes("&") && /\\(?:\\|begin\{|[dt]?frac)/.test(text);

export const isHtmlTable = (text: string): boolean => /<td[\s>]/i.test(text) && !/<svg[\s>]/i.test(text);

const grouped = (term: string): string => (/^(?:[\d.]+|sqrt\([\d.]+\))$/.test(term) ? term : `(${term})`);

function fromLatex(source: string): string {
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

/** Any other text stays as it is. */
export function withoutMarkup(text: string): string {
  if (isHtmlTable(text)) return fromHtml(text);
  return isLatex(text) ? fromLatex(text) : text;
}
