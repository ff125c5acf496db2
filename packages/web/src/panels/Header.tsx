import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CONTENTS } from "../state/lesson.ts";
import { showPanel } from "../state/panel.ts";
import { report, view } from "../state/signals.ts";
import { toggleTheme } from "../state/theme.ts";
import { FileButton } from "../widgets/FileButton.tsx";
import { IconButton } from "../widgets/IconButton.tsx";
import { LessonLink } from "../widgets/LessonLink.tsx";

/** Titles by the name of the panel that they open. */
const BUTTONS = { saved: "Saved", share: "Share", save: "Save as" };

function openFile(file: File): void {
  import("./Opening.tsx").then((opening) => opening.openFile(file)).catch(report);
}

function acceptDrops(): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(file);
  });
}

export function Header(): JSX.Element {
  const hasNoScene = useComputed(() => !view.value);
  useEffect(acceptDrops, []);
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={20} height={20} />
        <span>Fractaloom</span>
      </h1>
      <LessonLink place={CONTENTS} class="button to-lessons">
        Lessons
      </LessonLink>
      <FileButton label="Open" onFile={openFile} />
      {Object.entries(BUTTONS).map(([name, title]) => (
        <button
          type="button"
          key={name}
          class={name === "save" ? "primary" : ""}
          disabled={hasNoScene}
          onClick={() => showPanel({ name })}
        >
          {title}
        </button>
      ))}
      <IconButton
        label="Light or dark"
        icon="M10 3a7 7 0 000 14 7 7 0 000-14v14M10 7h5M10 10h7M10 13h5"
        onClick={toggleTheme}
      />
    </header>
  );
}
