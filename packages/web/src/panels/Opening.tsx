// Opening files, and choosing among the entries of one that has several.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { BadInput, EngineWorker } from "../engineWorker.ts";
import { showPanel } from "../state/panel.ts";
import { importList, isList, LARGEST_LIST, leaveNotice } from "../state/savedList.ts";
import { open, report } from "../state/stage.ts";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";

/** A file with more entries than this gets a field to search them. */
const FEW_ENTRIES = 24;

const worker = new EngineWorker();

/** The file whose entry is yet to be chosen. */
const undecided = signal<{ file: File; names: string[] } | undefined>(undefined);

async function openEntry(file: File, entry?: string): Promise<void> {
  const { scene, notes } = await worker.call("readFile", file, entry);
  void open(scene, "", notes);
}

/** A table of maps may be Markdown too, but has no link to a scene. */
const isLesson = (name: string, text: string): boolean =>
  text.slice(0, 200).includes('id="fractaloom-lesson"') ||
  (!text.startsWith("<") && /\]\(<?[^\s)]*#[^\n]{0,40}kind=/.test(text)) ||
  (/\.(md|markdown)$/i.test(name) && !/[|\d]\s*\|/.test(text));

export async function openFile(file: File): Promise<void> {
  try {
    const text = await worker.call("textOf", file.slice(0, LARGEST_LIST));
    if (isList(text)) {
      leaveNotice(`Scenes imported: ${importList(text)}.`);
      showPanel({ name: "saved" });
    } else if (isLesson(file.name, text)) (await import("../lessons/opening.ts")).openLessonFile(text);
    else await openEntry(file);
  } catch (error) {
    if (error instanceof BadInput && error.choices) {
      undecided.value = { file, names: error.choices };
      showPanel({ name: "entries" });
    } else report(new Error(`${file.name}: ${(error as Error).message}`));
  }
}

export function Entries({ onClose }: DialogProps): JSX.Element | null {
  const problem = useSignal("");
  const search = useSignal("");
  if (!undecided.value) return null;
  const { file, names } = undecided.value;

  async function choose(entry: string): Promise<void> {
    try {
      await openEntry(file, entry);
      onClose();
    } catch (error) {
      problem.value = (error as Error).message;
    }
  }

  const found = names.filter((name) => name.toLowerCase().includes(search.value.trim().toLowerCase()));
  return (
    <Dialog title={`Entries of ${file.name}`} onClose={onClose}>
      {names.length > FEW_ENTRIES && (
        <input
          type="search"
          aria-label="Search the entries"
          placeholder={`Search ${names.length} entries`}
          onInput={({ currentTarget }) => (search.value = currentTarget.value)}
        />
      )}
      <p class="problem" role="alert">
        {problem}
      </p>
      <div class="chips entries">
        {found.map((name, at) => (
          <button type="button" key={at} onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
