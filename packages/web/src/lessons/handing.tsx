// A lesson as a file, a link or a page, and back again.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { render } from "preact";
import { download } from "../download.ts";
import { EngineWorker } from "../engineWorker.ts";
import { edited } from "../live/findView.ts";
import { elementSource } from "../state/offline.ts";
import pageStyle from "../styles/lessonPage.css?inline";
import { sceneAsLink } from "../words.ts";
import { OPENED } from "./places.ts";
import { type Button, type Keys, type Lesson, LONGEST_LESSON, type Step } from "./read.ts";
import { Telling } from "./Telling.tsx";

const PAGE_ID = "fractaloom-lesson";

/** A character is at most three bytes of UTF-8. */
const MOST_BYTES = 3 * LONGEST_LESSON + 1;

const fileName = ({ title }: Lesson, extension: string): string =>
  `${
    title
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "lesson"
  }.${extension}`;

export const saveMarkdown = (lesson: Lesson): void => download(new Blob([lesson.source]), fileName(lesson, "md"));

/** The whole lesson is after the `#`, deflated and in base64url, so no server sees it. */
export function linkOf({ source }: Lesson, number = 1): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(source)), true));
  const text = packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(`${location.pathname}?lesson=${OPENED}/${number}#lesson=${text}`, location.href).href;
}

export function lessonInLink(text: string): string {
  try {
    const packed = strToU8(atob(text.slice(0, LONGEST_LESSON).replaceAll("-", "+").replaceAll("_", "/")), true);
    return strFromU8(inflateSync(packed, { out: new Uint8Array(MOST_BYTES) }));
  } catch {
    throw new Error("The lesson in this link is damaged or cut short. Copy the whole link again.");
  }
}

/** The Markdown of a page that `savePage` wrote. */
export function lessonInPage(html: string): string | undefined {
  const json = new RegExp(`id="${PAGE_ID}">([^<]*)<`).exec(html)?.[1];
  return json && String(JSON.parse(json));
}

/** The scene that one of a step's buttons leads to. A seed of "any" is a new one at each press. */
export function sceneAfter({ scene }: Step, keys: Keys): Keys {
  const seed = keys.seed === "any" && { seed: String(1 + Math.floor(Math.random() * 9999)) };
  return edited({ kind: "", ...("kind" in keys ? {} : scene) }, { ...keys, ...seed }) as Keys;
}

/** Runs in the page. A button changes its step's picture, and a clicker's keys go between the steps. */
const PAGE_SCRIPT = `
addEventListener("click", ({ target }) => {
  const button = target.closest("button[data-scene]");
  if (!button) return;
  const view = button.closest("section").querySelector("fractaloom-view");
  view.scene = button.dataset.scene.replace("seed=any", "seed=" + Math.ceil(Math.random() * 9999));
  if (button.dataset.animation) view.play(button.dataset.animation);
});
addEventListener("keydown", (event) => {
  const way = { PageDown: 1, PageUp: -1 }[event.key];
  if (!way) return;
  event.preventDefault();
  event.stopPropagation();
  const steps = [...document.querySelectorAll("section")];
  steps[steps.findIndex((step) => step.getBoundingClientRect().bottom > innerHeight / 2) + way]?.scrollIntoView();
}, true);`;

export async function savePage(lesson: Lesson): Promise<void> {
  const linkTo = (scene: Keys): string => sceneAsLink({ version: 1, kind: scene.kind, ...scene });
  const sections = lesson.steps.map((step, at) => {
    const leadsTo = ({ keys }: Button): string =>
      linkTo({ ...sceneAfter(step, keys), ...(keys.seed && { seed: keys.seed }) });
    return (
      <section key={at}>
        <div class="picture" data-scene={linkTo(step.scene)} />
        <div class="telling">
          <p class="place">{`${lesson.title} · ${at + 1} of ${lesson.steps.length}`}</p>
          {at === 0 && lesson.question && <p>{lesson.question}</p>}
          <h2>{step.title}</h2>
          <Telling
            words={step.words}
            button={(link, label) => (
              <button type="button" data-scene={leadsTo(link)} data-animation={link.animation}>
                {label}
              </button>
            )}
          />
        </div>
      </section>
    );
  });
  const holder = document.createElement("main");
  render(sections, holder);
  for (const place of holder.querySelectorAll<HTMLElement>(".picture")) {
    const view = place.appendChild(document.createElement("fractaloom-view"));
    view.setAttribute("scene", place.dataset.scene as string);
    // Every picture has to be there when the page is printed.
    view.setAttribute("loading", "eager");
  }
  const body = `<style>${pageStyle}</style>\n${holder.outerHTML}\n<script>${PAGE_SCRIPT}</script>`;
  const worker = new EngineWorker();
  try {
    const page = {
      title: lesson.title,
      held: { id: PAGE_ID, value: lesson.source },
      body,
      element: await elementSource(),
    };
    download(new Blob([await worker.call("livePage", page)]), fileName(lesson, "html"));
  } finally {
    worker.end();
  }
}
