import { type JSX, render } from "preact";
import { followLessonAndScene, Gallery } from "./panels/Gallery.tsx";
import { Header } from "./panels/Header.tsx";
import { Panels } from "./panels/Panels.tsx";
import { Stage } from "./stage/Stage.tsx";
import { Status } from "./stage/Status.tsx";
import { expectedKind } from "./state/actions.ts";
import { flushAddress } from "./state/address.ts";
import { stageWorker } from "./state/drawing.ts";
import { kinds, message, report } from "./state/signals.ts";
import { restoreTheme } from "./state/theme.ts";
import { later } from "./widgets/later.tsx";
import { capitalised } from "./words.ts";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/stage.css";
import "./styles/bar.css";

const Controls = later(async () => (await import("./controls/Controls.tsx")).Controls);
const Player = later(async () => (await import("./stage/Player.tsx")).Player);

function Message(): JSX.Element {
  return (
    <div class="message" role="alert">
      {message.value && (
        <>
          <p>{capitalised(message.value)}</p>
          <button type="button" onClick={() => (message.value = undefined)}>
            Dismiss
          </button>
        </>
      )}
    </div>
  );
}

// The worker loads while the page is laid out. Whatever goes wrong in warming it up, the first picture will report.
stageWorker.call("warmUp", expectedKind()).catch(() => {});
const listing = stageWorker.call("listKinds");

restoreTheme();
render(
  <>
    <Header />
    <main>
      <Stage />
      <Message />
      <div class="bar">
        <Player />
        <Status />
      </div>
    </main>
    <Gallery />
    <aside class="controls" aria-label="Controls">
      <Controls />
    </aside>
    <Panels />
  </>,
  document.body.appendChild(Object.assign(document.createElement("div"), { className: "explorer" })),
);

listing.then((listed) => {
  kinds.value = listed;
  addEventListener("popstate", followLessonAndScene);
  addEventListener("beforeunload", flushAddress);
  return followLessonAndScene();
}, report);
