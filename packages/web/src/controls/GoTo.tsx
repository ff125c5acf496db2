import type { JSX } from "preact";
import { navigation, problems } from "../state/stage.ts";
import { capitalised } from "../words.ts";

export function GoTo(): JSX.Element {
  const problem = problems.value.to;
  return (
    <form
      class="field"
      onSubmit={(event) => {
        event.preventDefault();
        void navigation.goTo(String(new FormData(event.currentTarget).get("to")));
      }}
    >
      <label for="go-to">Go to</label>
      <div class="row">
        <input id="go-to" name="to" placeholder="X,Y" autocomplete="off" aria-describedby="go-to-about" />
        <button type="submit">Go</button>
      </div>
      <p id="go-to-about" class={problem ? "problem" : "help"} aria-live="polite">
        {capitalised(problem ?? "drag to pan. Wheel, pinch, double-click or shift-drag a box to zoom")}
      </p>
    </form>
  );
}
