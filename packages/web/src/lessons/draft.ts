// The lesson that the user is writing. The browser keeps it, in the format that docs/scenes.md gives.
import { signal } from "@preact/signals";
import { sceneAsLink } from "../words.ts";
import { type Keys, type Lesson, readLesson } from "./read.ts";

export interface DraftStep {
  title: string;
  /** In Markdown. */
  words: string;
  scene: Keys;
}

export interface Draft {
  title: string;
  question: string;
  steps: DraftStep[];
}

const KEY = "fractaloom.lesson";
const VERSION = 1;
export const BLANK: Draft = { title: "", question: "", steps: [] };

/** Nothing if what is stored cannot be read. It is then left as it is. */
function stored(): Draft | undefined {
  try {
    const text = localStorage.getItem(KEY);
    const { version, ...kept } = text ? JSON.parse(text) : { version: VERSION, ...BLANK };
    return version === VERSION && Array.isArray(kept.steps) ? kept : undefined;
  } catch {
    return undefined;
  }
}

export const draft = signal(stored() ?? BLANK);
export const isDraftKept = signal(true);

globalThis.addEventListener?.("storage", ({ key }) => {
  if (key === KEY) draft.value = stored() ?? draft.value;
});

export function changeDraft(changes: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changes };
  try {
    isDraftKept.value = stored() !== undefined;
    if (isDraftKept.value) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...draft.value }));
  } catch {
    isDraftKept.value = false;
  }
}

export const draftOf = ({ title, question, steps }: Lesson): Draft => ({
  title,
  question,
  steps: steps.map((step) => ({ title: step.title, words: step.source, scene: step.scene })),
});

const asText = (line: string): string => line.replace(/[\\`*_[\]<&#~]/g, "\\$&");

/** Words that would start another step, or open a block of code that swallows the next, are made plain text. */
function withinStep(words: string): string {
  const lowered = words.replace(/^#{1,2}(?= )/gm, "###");
  try {
    const { steps } = readLesson(`# t\n\n## a\n\n![](#kind=a)\n\n${lowered}\n\n## b`);
    if (steps.map(({ title }) => title).join() === "a,b") return lowered;
  } catch {
    // They are too long, which the lesson as a whole will say.
  }
  return asText(words).replace(/^[ \t]*(?=[-=])/gm, "\\");
}

export function markdownOf({ title, question, steps }: Draft): string {
  const sections = steps.flatMap(({ title: name, scene, words }, at) => [
    `## ${asText(name.trim()) || `Step ${at + 1}`}`,
    `[Picture](${sceneAsLink({ version: 1, kind: scene.kind, ...scene })})`,
    withinStep(words.trim()),
  ]);
  return `${[`# ${asText(title.trim()) || "My lesson"}`, asText(question), ...sections].filter(Boolean).join("\n\n")}\n`;
}
