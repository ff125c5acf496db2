import {
  createScanner,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser/lib/esm/main.js";
import { InputError, quote } from "../errors.ts";
import { limits } from "../limits.ts";

/** A scene with a thousand maps in 3D, as nested lists, has under a third as many. */
const MOST_TOKENS = 100_000;

/** The parser recurses, and builds a node for every token. */
function requireModest(text: string): void {
  const scanner = createScanner(text, true);
  let depth = 0;
  for (let tokens = 0; scanner.getPosition() < text.length; tokens++) {
    scanner.scan();
    const mark = text[scanner.getTokenOffset()];
    if (mark === "[" || mark === "{") depth++;
    if ((mark === "]" || mark === "}") && depth > 0) depth--;
    if (depth > limits.nesting || tokens > MOST_TOKENS) {
      throw new InputError(
        "scene",
        `the JSON nests over ${limits.nesting} deep or has over ${MOST_TOKENS} parts. A scene is one flat object.`,
      );
    }
  }
}

/** The value of a node. `field` is the key that it is under, for messages. */
function plainValue(node: Node, text: string, field: string): unknown {
  const children = node.children ?? [];
  if (node.type === "array") return children.map((child) => plainValue(child, text, field));
  if (node.type === "object") {
    const object: Record<string, unknown> = Object.create(null);
    for (const { children: [key, value] = [] } of children) {
      const name = quote(key.value).slice(1, -1);
      if (key.value in object) throw new InputError(name, "this key is given twice. Keep one.");
      object[key.value] = plainValue(value, text, name);
    }
    return object;
  }
  if (node.type !== "number") return node.value;
  const written = text.slice(node.offset, node.offset + node.length);
  // Text keeps every digit of a decimal. A long integer is refused, since other tools will already have rounded it.
  if (!/^-?\d+$/.test(written)) return String(node.value) === written ? node.value : written.replace(/\.0+$/, "");
  if (Number.isSafeInteger(node.value)) return node.value;
  throw new InputError(
    field,
    `the integer ${quote(written)} is too long for a JSON number to hold exactly. Write it as a string, in quotes.`,
  );
}

/** JSON as people save it, with comments and trailing commas. */
export function parseJson(text: string): unknown {
  requireModest(text);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (tree && errors.length === 0) return plainValue(tree, text, "scene");
  const [{ error, offset }] = errors;
  const problem = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, " $&")
    .toLowerCase();
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  throw new InputError(
    "scene",
    `line ${line}: ${problem}, at ${quote(text.slice(offset, offset + 20))}. Correct the JSON.`,
  );
}
