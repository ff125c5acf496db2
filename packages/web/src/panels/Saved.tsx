import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { download } from "../download.ts";
import {
  type Entry,
  entries,
  importList,
  keep,
  keyOf,
  LARGEST_LIST,
  loadList,
  remove,
  storageProblem,
  storedText,
  takeNotice,
} from "../state/savedList.ts";
import { open, stageWorker, view } from "../state/stage.ts";
import { Dialog, type DialogProps } from "../widgets/Dialog.tsx";
import { FileButton } from "../widgets/FileButton.tsx";
import { Thumbnail } from "../widgets/Thumbnail.tsx";
import type { View } from "../worker/view.ts";

/** Takes a list, or any file that holds one scene. */
async function importFile(file: File): Promise<string> {
  const reading = await stageWorker.call("readFile", file).catch(() => undefined);
  const scene = reading?.scene;
  if (scene) keep([{ name: file.name.replace(/\.\w+$/, ""), scene }]);
  return `Scenes imported: ${scene ? 1 : importList(await file.slice(0, LARGEST_LIST).text())}.`;
}

export function Saved({ onClose }: DialogProps): JSX.Element {
  const { still: scene, name } = view.value as View;
  const outcome = useSignal<{ text: string; isError?: boolean; removed?: Entry }>({ text: takeNotice() });
  useLayoutEffect(loadList, []);

  async function attempt(work: () => string | Promise<string>, removed?: Entry): Promise<void> {
    try {
      outcome.value = { text: await work(), removed };
    } catch (error) {
      outcome.value = { text: (error as Error).message, isError: true };
    }
  }

  const add = (entry: Entry): Promise<void> =>
    attempt(() => {
      keep([entry]);
      return `Kept “${entry.name}”.`;
    });

  const discard = (entry: Entry): Promise<void> =>
    attempt(() => {
      remove(entry);
      return `Removed “${entry.name}”.`;
    }, entry);

  const { text, isError, removed } = outcome.value;
  return (
    <Dialog title="Saved scenes" onClose={onClose}>
      <form
        class="row"
        onSubmit={(event) => {
          event.preventDefault();
          void add({ name: String(new FormData(event.currentTarget).get("name")).trim() || name, scene });
        }}
      >
        <input name="name" aria-label="Name" placeholder={name} autocomplete="off" />
        <button type="submit" class="primary">
          Keep this scene
        </button>
      </form>
      <p class={isError || storageProblem.value ? "problem" : "help"} role="status">
        {storageProblem.value ?? (text || "The list stays in this browser. Export it to take it elsewhere.")}{" "}
        {removed && (
          <button type="button" onClick={() => add(removed)}>
            Undo
          </button>
        )}
      </p>
      <ul class="saved">
        {entries.value.map((entry) => (
          <li key={keyOf(entry)}>
            <button
              type="button"
              class="entry"
              onClick={({ currentTarget }) => {
                currentTarget.closest("dialog")?.close();
                void open(entry.scene);
              }}
            >
              <Thumbnail scene={entry.scene} width={72} height={72} isUrgent />
              <span>{entry.name}</span>
            </button>
            <button type="button" aria-label={`Remove ${entry.name}`} onClick={() => discard(entry)}>
              Remove
            </button>
          </li>
        ))}
      </ul>
      <div class="row">
        <button type="button" onClick={() => download(new Blob([storedText()]), "fractaloom-saved-scenes.json")}>
          Export
        </button>
        <FileButton label="Import" onFile={(file) => attempt(() => importFile(file))} />
      </div>
    </Dialog>
  );
}
