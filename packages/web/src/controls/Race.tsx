import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { EngineWorker } from "../engineWorker.ts";
import { report, view } from "../state/stage.ts";
import { duration } from "../words.ts";
import type { Lap } from "../worker/race.ts";

const worker = new EngineWorker();

function verdict([wasm, js]: Lap[]): string {
  const ratio = js.milliseconds / wasm.milliseconds;
  const winner = ratio >= 1 ? `WASM is ${ratio.toFixed(1)}` : `JS is ${(1 / ratio).toFixed(1)}`;
  if (wasm.digest === undefined || js.digest === undefined)
    return `${winner} times as fast, judging by the first seconds.`;
  return `${winner} times as fast, and the pixels ${wasm.digest === js.digest ? "are the same" : "differ"}.`;
}

export function Race(): JSX.Element {
  const laps = useSignal<Lap[]>([]);
  const isRacing = useSignal(false);
  const reason = view.value?.fallbackReason;

  async function race(): Promise<void> {
    const scene = view.value?.shown;
    if (!scene) return;
    laps.value = [];
    isRacing.value = true;
    try {
      for (const backend of ["wasm", "js"] as const)
        laps.value = [...laps.value, await worker.call("race", scene, backend)];
    } catch (error) {
      report(error);
    }
    worker.end();
    isRacing.value = false;
  }

  if (reason) return <p class="help">{reason}, so the JS backend draws alone. Its pictures are the same.</p>;
  const slowest = Math.max(...laps.value.map((lap) => lap.milliseconds));
  return (
    <div class="race">
      <p class="help">The engine's hot loops exist in WebAssembly and in JavaScript, and both draw the same pixels.</p>
      <button type="button" onClick={() => (isRacing.value ? worker.end() : race())}>
        {isRacing.value ? "End the race" : "Race on this scene"}
      </button>
      {laps.value.map(({ milliseconds }, at) => (
        <p key={at} class="lap">
          <b>{at ? "JS" : "WASM"}</b>
          <meter aria-label={at ? "JS time" : "WASM time"} value={milliseconds / slowest} />
          {duration(milliseconds)}
        </p>
      ))}
      <output>{laps.value.length === 2 && verdict(laps.value)}</output>
    </div>
  );
}
