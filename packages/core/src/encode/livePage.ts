// One HTML file that holds live pictures, and needs nothing else.
import { inertJson } from "./embedded.ts";

export interface LivePage {
  title: string;
  /** What the page opens as again: its `fractaloom-scene`, or its `fractaloom-lesson`. */
  held: { id: string; value: unknown };
  /** Markup, in which any text of a user's is already escaped. */
  body: string;
  /** The code of the element `fractaloom-view`. */
  element: string;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page may load nothing. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; worker-src blob:";

export function livePage({ title, held, body, element }: LivePage): string {
  // In a script, only these could end the element early. They stand in strings or patterns, where the escape is the same sign.
  const script = element.replace(/<(?=\/?script|!--)/gi, "\\x3c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<script type="application/json" id="${held.id}">${inertJson(held.value)}</script>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="${POLICY}">
<title>${escaped(title)}</title>
<body style="margin: 0">
${body}
<noscript>This page draws its pictures with JavaScript. Please turn it on.</noscript>
<script type="module">${script}</script>
</body>
</html>
`;
}

/** A page that is all picture. `link` is the scene's. */
export function pageOfScene(scene: object, link: string, title: string, element: string, animation?: string): string {
  const playing = animation ? ` animation="${escaped(animation)}"` : "";
  const body = `<fractaloom-view scene="${escaped(link)}"${playing} gestures="all" style="height: 100dvh"></fractaloom-view>`;
  return livePage({ title, held: { id: "fractaloom-scene", value: scene }, body, element });
}
