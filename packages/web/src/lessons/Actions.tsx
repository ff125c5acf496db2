import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { printing } from "../state/printing.ts";
import { report } from "../state/stage.ts";
import { linkOf, saveMarkdown, savePage } from "./handing.tsx";
import type { Lesson } from "./read.ts";

/** The ways to hand a lesson on. */
export function Actions({ lesson }: { lesson: Lesson }): JSX.Element {
  const copied = useSignal("");
  async function copy(): Promise<void> {
    const link = linkOf(lesson);
    try {
      await navigator.clipboard.writeText(link);
      copied.value = lesson.source;
    } catch {
      prompt("The link to this lesson", link);
    }
  }
  return (
    <div class="chips">
      <button type="button" onClick={() => saveMarkdown(lesson)}>
        Save as Markdown
      </button>
      <button type="button" onClick={() => savePage(lesson).catch(report)}>
        Save as a page
      </button>
      <button type="button" aria-live="polite" onClick={copy}>
        {copied.value === lesson.source ? "Link copied" : "Copy its link"}
      </button>
      <button type="button" onClick={() => printing.start()}>
        Print a handout
      </button>
    </div>
  );
}
