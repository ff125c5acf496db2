import type { JSX } from "preact";
import { backend, pace, request, view } from "../state/stage.ts";
import { paceText } from "../words.ts";

/** The switch between WebAssembly and JavaScript, and how fast the last picture came. */
export function Backend(): JSX.Element {
  const current = view.value;
  return (
    <div class="field">
      <label for="backend">Backend</label>
      <select
        id="backend"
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
      <p class="help rate">{pace.value && paceText(pace.value)}</p>
    </div>
  );
}
