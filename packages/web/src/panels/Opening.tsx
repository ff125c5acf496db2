// Opening files, by the button or by dropping them anywhere.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { open } from "../state/actions.ts";
import { report } from "../state/signals.ts";
import { Refusal, Thread } from "../thread.ts";
import { Dialog } from "./Dialog.tsx";
import { FileButton } from "./FileButton.tsx";

const thread = new Thread();

/** An .ifs file whose entry is yet to be chosen. */
const undecided = signal<{ file: File; names: string[]; problem?: string } | undefined>(undefined);

async function openFile(file: File, entry?: string): Promise<void> {
  try {
    const scene = await thread.call("readFile", file, entry);
    undecided.value = undefined;
    await open(scene);
  } catch (error) {
    const problem = (error as Error).message;
    if (entry !== undefined && undecided.value) undecided.value = { ...undecided.value, problem };
    else if (error instanceof Refusal && error.choices) undecided.value = { file, names: error.choices };
    else report(new Error(`${file.name}: ${problem}`));
  }
}

export function Opening(): JSX.Element {
  useEffect(() => {
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void openFile(file);
    });
  }, []);
  const choice = undecided.value;
  return (
    <>
      <FileButton label="Open" onFile={openFile} />
      {choice && (
        <Dialog title={`Entries of ${choice.file.name}`} onClose={() => (undecided.value = undefined)}>
          <p class="problem" role="alert">
            {choice.problem}
          </p>
          <div class="chips">
            {choice.names.map((name, at) => (
              <button type="button" key={at} onClick={() => openFile(choice.file, name)}>
                {name}
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
