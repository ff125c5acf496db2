import base from "../styles/base.css?inline";
import element from "../styles/element.css?inline";
import fields from "../styles/fields.css?inline";
import stage from "../styles/stage.css?inline";

let sheet: CSSStyleSheet | undefined;

/** The explorer's own styles, for a shadow root. A sheet that a script makes is allowed by every policy. */
export function styleSheet(): CSSStyleSheet {
  if (sheet) return sheet;
  const rules = [base, stage, fields, element].join("").replaceAll(":root", ".guest");
  sheet = new CSSStyleSheet();
  // A rem would follow the page's own size of type.
  sheet.replaceSync(rules.replace(/([\d.]+)rem/g, (_, rems) => `${16 * rems}px`));
  return sheet;
}
