// Reads a lesson from Markdown. It may be a stranger's, so what comes out is text, a few plain tags, and scenes.
import MarkdownIt from "markdown-it";

/** In characters, and in steps. An hour's lesson has a few thousand, and a dozen. */
export const LONGEST_LESSON = 500_000;
export const MOST_STEPS = 200;

/** Texts by scene key. An empty one removes its key. */
export type Keys = Record<string, string>;

const TAGS = [
  "p",
  "em",
  "strong",
  "s",
  "code",
  "pre",
  "br",
  "ul",
  "ol",
  "li",
  "blockquote",
  "table",
  "thead",
  "tbody",
  "tr",
  "th",
  "td",
] as const;

export type Words =
  | string
  | { tag: (typeof TAGS)[number] | "buttons"; children: Words[] }
  | { tag: "a"; href: string; children: Words[] }
  | Button;

export interface Button {
  tag: "button";
  /** With a kind, these are a whole scene. Without one they change the step's. */
  keys: Keys;
  animation?: string;
  children: Words[];
}

export interface Step {
  title: string;
  scene: Keys;
  words: Words[];
  /** The Markdown of its words. */
  source: string;
}

export interface Lesson {
  title: string;
  /** What stands between the title and the first step. */
  question: string;
  steps: Step[];
  source: string;
}

type Token = ReturnType<typeof markdown.parse>[number];

const markdown = new MarkdownIt("commonmark", { html: false }).enable(["strikethrough", "table"]);
// A scene's link is taken as it was typed.
markdown.normalizeLink = (link) => link;

/** In a link that a program wrote, "+" is a blank. In one that a person typed, it is a plus. */
function keysIn(fragment: string): Keys {
  const isWritten = /^version=\d+(?:&\w+=[\w%+.,:/*-]*)*$|%2B|%3D/i.test(fragment);
  const plain = fragment.replace(/=text:[^&]*/g, (text) => text.replaceAll("+", " "));
  return Object.fromEntries(new URLSearchParams(isWritten ? fragment : plain.replaceAll("+", "%2B")));
}

/** A link to a scene, in this explorer or any other, is a button. Any other is followed only if it is to the web. */
function linkTo(address: string, children: Words[]): Words[] {
  const [site, fragment = ""] = address.split(/#(.*)/s);
  const { animation, ...keys } = keysIn(fragment);
  const isButton = site === "" ? fragment.includes("=") : "kind" in keys;
  if (isButton) return [{ tag: "button", keys, animation, children }];
  return /^https?:\/\//i.test(address) ? [{ tag: "a", href: address, children }] : children;
}

const isButton = (words: Words): words is Button => typeof words !== "string" && words.tag === "button";

function closed(opening: Token, children: Words[]): Words[] {
  if (opening.tag === "a") return linkTo(String(opening.attrGet("href")), children);
  // The paragraphs of a tight list are not shown as such.
  if (opening.hidden) return children;
  const isRow =
    children.some(isButton) &&
    children.every((child) => isButton(child) || (typeof child === "string" && /^[\s,|·]*$/.test(child)));
  if (opening.tag === "p" && isRow) return [{ tag: "buttons", children: children.filter(isButton) }];
  if (/^h\d$/.test(opening.tag)) return [{ tag: "p", children: [{ tag: "strong", children }] }];
  const tag = TAGS.find((known) => known === opening.tag);
  return tag ? [{ tag, children }] : children;
}

function leaf(token: Token): Words[] {
  const { type, content, children } = token;
  if (type === "inline") return wordsOf(children ?? []);
  // No picture is loaded. One that is a scene's is a button, and any other leaves its description.
  if (type === "image")
    return linkTo(String(token.attrGet("src")), [content]).map((words) => (isButton(words) ? words : content));
  if (type === "code_inline") return [{ tag: "code", children: [content] }];
  if (type === "fence" || type === "code_block") return [{ tag: "pre", children: [content] }];
  if (type === "hardbreak") return [{ tag: "br", children: [] }];
  return [type === "softbreak" ? " " : content];
}

/** Tags that nest deeper than this are dropped, and their words kept. */
const DEEPEST = 20;

function wordsOf(tokens: Token[]): Words[] {
  const open: { token?: Token; children: Words[] }[] = [{ children: [] }];
  const append = (words: Words[]): void => {
    for (const each of words) open[open.length - 1].children.push(each);
  };
  let dropped = 0;
  for (const token of tokens) {
    if (token.nesting === 0) append(leaf(token).filter((words) => words !== ""));
    else if (token.nesting === 1 && open.length > DEEPEST) dropped++;
    else if (token.nesting === 1) open.push({ token, children: [] });
    else if (dropped > 0) dropped--;
    else {
      const { token: opening, children } = open.pop() as Required<(typeof open)[number]>;
      append(closed(opening, children));
    }
  }
  return open[0].children;
}

export const textOf = (words: Words[]): string =>
  words.map((each) => (typeof each === "string" ? each : textOf(each.children))).join("");

export const buttonsIn = (words: Words[]): Button[] =>
  words.flatMap((each) => (isButton(each) ? [each] : typeof each === "string" ? [] : buttonsIn(each.children)));

/** `tokens` start with the step's heading, and `lines` are those of the whole file. */
function stepOf(tokens: Token[], lines: string[], end: number, before: Step | undefined): Step {
  const [heading, name, , ...body] = tokens;
  const title = textOf(leaf(name));
  const all = wordsOf(body);
  const link = buttonsIn(all).find(({ keys }) => "kind" in keys);
  const scene = link?.keys ?? before?.scene;
  if (!scene)
    throw new Error(`The step “${title.slice(0, 60)}” has no picture. Give it a link such as [picture](#kind=chaos).`);
  // The link to the scene is not shown if it stands alone on its line.
  const words = all.flatMap((block): Words[] => {
    if (typeof block === "string" || block.tag !== "buttons" || link?.animation) return [block];
    const others = block.children.filter((child) => child !== link);
    return others.length > 0 ? [{ tag: "buttons", children: others }] : [];
  });
  const own = lines.slice(heading.map?.[1], end);
  const linkLine = own.findIndex((line) => /^ *!?\[[^\]]*\]\(.*kind=.*\) *$/.test(line));
  return {
    title,
    scene,
    words,
    source: own
      .filter((_, at) => at !== linkLine)
      .join("\n")
      .trim(),
  };
}

/** Markdown ends a link at a blank, unless it is between < and >. A line that is one link to a scene needs no such care. */
const withWholeLink = (line: string): string =>
  line.replace(/^(!?\[[^\]]*\]\()(#\w+=[^<>"]*)\) *$/, (whole, start, link) =>
    link.includes("](") ? whole : `${start}<${link}>)`,
  );

/** An address that was pasted on a line of its own. */
const withBareLinks = (line: string): string => line.replace(/^https?:\/\/[^\s<>]+(?= *$)/, "<$&>");

/** A single heading above all the others is the lesson's title. Each of the highest that remain starts a step. */
export function readLesson(source: string): Lesson {
  if (source.length > LONGEST_LESSON)
    throw new Error(`A lesson may have ${LONGEST_LESSON} characters. Split it in two.`);
  const lines = source
    .replace(/^\uFEFF/, "")
    // A comment is the teacher's own.
    .replace(/<!--(?:(?!<!--).){0,5000}?-->/gs, "")
    .replace(/^---\r?\n(?:\w+:.*\r?\n){1,30}---\r?\n/, "")
    .split(/\r\n?|\n/);
  const tokens = markdown.parse(lines.map(withWholeLink).map(withBareLinks).join("\n"), {});
  const headings = [...tokens.keys()].filter((at) => tokens[at].type === "heading_open" && tokens[at].level === 0);
  const [first, ...others] = headings;
  const hasTitle = others.length > 0 && others.every((at) => tokens[at].tag > tokens[first].tag);
  const candidates = hasTitle ? others : headings;
  const [highest] = candidates.map((at) => tokens[at].tag).sort();
  const starts = candidates.filter((at) => tokens[at].tag === highest);
  if (starts.length === 0)
    throw new Error("This lesson has no steps. Start each with a heading, such as “## One rule”.");
  if (starts.length > MOST_STEPS) throw new Error(`A lesson may have ${MOST_STEPS} steps. Split it in two.`);

  const steps: Step[] = [];
  for (const [at, start] of starts.entries()) {
    const next = starts.at(at + 1);
    const end = next === undefined ? lines.length : (tokens[next].map?.[0] as number);
    steps.push(stepOf(tokens.slice(start, next), lines, end, steps.at(-1)));
  }
  const opening = wordsOf(tokens.slice(hasTitle ? first + 3 : 0, starts[0]));
  const question = opening.map((block) => textOf([block])).join(" ");
  return { title: hasTitle ? textOf(leaf(tokens[first + 1])) : "A lesson", question, steps, source };
}
