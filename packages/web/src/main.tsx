import { effect } from "@preact/signals";
import { render } from "preact";
import { kinds } from "./live/signals.ts";
import { titleOf } from "./live/title.ts";
import { followLessonAndScene, Teaching } from "./panels/Teaching.tsx";
import { Stage } from "./stage/Stage.tsx";
import { flushAddress } from "./state/address.ts";
import { expectedKind } from "./state/opening.ts";
import { report, stageWorker, view } from "./state/stage.ts";
import { restoreTheme } from "./state/theme.ts";
import { later } from "./widgets/later.tsx";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/stage.css";

const Header = later(async () => (await import("./panels/Around.ts")).Header);
const Bar = later(async () => (await import("./panels/Around.ts")).Bar);
const Sheet = later(async () => (await import("./panels/Around.ts")).Sheet);
const Printout = later(async () => (await import("./panels/Around.ts")).Printout);
const Panels = later(async () => (await import("./panels/Around.ts")).Panels);

function explore(): void {
  // The worker loads while the page is laid out. Whatever goes wrong in warming it up, the first picture will report.
  stageWorker.call("warmUp", expectedKind()).catch(() => {});
  const listing = stageWorker.call("listKinds");

  restoreTheme();
  document.querySelector(".from-disk")?.remove();
  const explorer = document.body.appendChild(Object.assign(document.createElement("div"), { className: "explorer" }));
  // Each part has its place and size from the start, so the stage keeps its own as they arrive.
  render(
    <>
      <header class="card">
        <Header />
      </header>
      <main>
        <Stage />
        <div class="bar">
          <Bar />
        </div>
      </main>
      <Teaching />
      <aside class="controls card" aria-label="Controls">
        <Sheet />
      </aside>
      <Panels />
      <Printout />
    </>,
    explorer,
  );

  // The picture's background goes on behind the cards, so that the picture has no frame.
  effect(() => {
    if (!view.value) return;
    const [red, green, blue, alpha] = view.value.background;
    explorer.style.backgroundColor = alpha === 255 ? `rgb(${red} ${green} ${blue})` : "";
    const title = `${titleOf(view.value.scene)} · Fractaloom`;
    if (document.title !== title) document.title = title;
  });

  listing.then((listed) => {
    kinds.value = listed;
    addEventListener("popstate", followLessonAndScene);
    addEventListener("beforeunload", flushAddress);
    return followLessonAndScene();
  }, report);
}

if (new URLSearchParams(location.search).has("embed")) void import("./element/embed.ts").then(({ embed }) => embed());
else explore();
