import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CONTENTS, lessonPlace } from "../state/lesson.ts";
import { showPanel } from "../state/panel.ts";
import { printing } from "../state/printing.ts";
import { report, view } from "../state/stage.ts";
import { toggleTheme } from "../state/theme.ts";
import { FileButton } from "../widgets/FileButton.tsx";
import { Icon } from "../widgets/Icon.tsx";
import { BOOKMARK, QUESTION } from "../widgets/icons.ts";
import "../styles/header.css";
import { LessonLink } from "../widgets/LessonLink.tsx";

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

/** The lesser actions. They are icons on a wide screen, and a menu on a narrow one. */
function Menu(): JSX.Element {
  const isOpen = useSignal(false);
  useEffect(() => {
    const close = ({ target, type }: Event): void => {
      if (type === "keydown" || !(target as Element).closest(".opener")) isOpen.value = false;
    };
    addEventListener("click", close);
    addEventListener("keydown", (event) => event.key === "Escape" && close(event));
  }, []);
  const item = (title: string, icon: string, onClick: () => void): JSX.Element => (
    <button type="button" title={title} onClick={onClick}>
      <Icon path={icon} />
      <span>{title}</span>
    </button>
  );
  return (
    <div class="menu">
      <button
        type="button"
        class="square opener"
        aria-label="More"
        aria-expanded={isOpen.value}
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        <Icon path="M3 5h14M3 10h14M3 15h14" />
      </button>
      <div class="items">
        <FileButton label="Open" onFile={openFile}>
          <Icon path="M3 16V4h5l2 2h6v3M3 16l2.5-7H18l-2.5 7z" />
          <span>Open</span>
        </FileButton>
        {item("Saved", BOOKMARK, () => showPanel({ name: "saved" }))}
        {item("Print", "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11h8v6H6z", () => printing.start())}
        {item("Light or dark", "M16.5 11.5A7 7 0 018.5 3.5a7 7 0 108 8z", toggleTheme)}
        {item("Help", QUESTION, () => showPanel({ name: "help" }))}
      </div>
    </div>
  );
}

export function Header(): JSX.Element {
  const hasNoScene = useComputed(() => !view.value);
  useEffect(acceptDrops, []);
  const opener = (name: string, title: string, look = ""): JSX.Element => (
    <button type="button" class={look} disabled={hasNoScene} onClick={() => showPanel({ name })}>
      {title}
    </button>
  );
  return (
    <>
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Fractaloom</span>
      </h1>
      <nav aria-label="Main">
        {opener("gallery", "Gallery")}
        <LessonLink place={CONTENTS} class="button to-lessons">
          Lessons
        </LessonLink>
        {opener("share", "Share")}
        {opener("save", "Save as", lessonPlace.value === undefined ? "primary" : "")}
      </nav>
      <Menu />
    </>
  );
}
