import type { JSX } from "preact";
import { request, stop } from "../state/drawing.ts";
import { activity, backend, pace, view } from "../state/signals.ts";
import { paceText } from "../words.ts";

export function Status(): JSX.Element {
  const current = view.value;
  const now = pace.value;
  const fraction = now?.fraction ?? 0;
  return (
    <div class="status" data-activity={activity.value}>
      <progress aria-label="Progress" value={activity.value === "done" ? 0 : fraction % 1} />
      <span class="rate">
        {activity.value === "stopped" && "Stopped. "}
        {now && paceText(now)}
      </span>
      {activity.value === "stopped" ? (
        <button type="button" onClick={() => request()}>
          Redraw
        </button>
      ) : (
        <button type="button" class="stop" disabled={activity.value === "done"} onClick={stop}>
          Stop
        </button>
      )}
      <select
        aria-label="Backend"
        title={current?.fallbackReason}
        value={current?.backend}
        onChange={({ currentTarget }) => {
          backend.value = currentTarget.value === "js" ? "js" : "auto";
          void request();
        }}
      >
        <option value="wasm" disabled={Boolean(current?.fallbackReason)}>
          WASM
        </option>
        <option value="js">JS</option>
      </select>
    </div>
  );
}
