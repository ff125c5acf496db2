import type { JSX } from "preact";
import { activity, pace, request, stop } from "../state/stage.ts";

export function Status(): JSX.Element {
  const fraction = pace.value?.fraction ?? 0;
  return (
    <div class="status" data-activity={activity.value}>
      <progress aria-label="Progress" value={activity.value === "done" ? 0 : fraction % 1} />
      {activity.value === "stopped" ? (
        <button type="button" onClick={() => request()}>
          Redraw
        </button>
      ) : (
        <button type="button" class="stop" disabled={activity.value === "done"} onClick={stop}>
          Stop
        </button>
      )}
    </div>
  );
}
