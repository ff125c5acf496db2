// A wall of tiles that fills as the search runs.
import type { AnyScene } from "@fractaloom/core";
import type { FoundTile } from "@fractaloom/core/on-demand";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { EngineWorker } from "../../engineWorker.ts";
import { open, report } from "../../state/stage.ts";
import { Dialog, type DialogProps } from "../../widgets/Dialog.tsx";
import { Pills } from "../../widgets/Pills.tsx";
import { Thumbnail } from "../../widgets/Thumbnail.tsx";
import "../../styles/measure.css";

const DIGIT_COUNTS = Object.fromEntries([..."23456789"].map((count) => [count, count]));
const ORDERS = { found: "As found", smooth: "Smoothest", rough: "Roughest" };
const SIGNS = { found: 0, smooth: 1, rough: -1 };
/** The wall shows this many more at a time. */
const BATCH = 120;

const sceneOf = ({ scene }: FoundTile): AnyScene => ({ ...scene, colour: "digit", place: scene.level - 1 });

export function Tiles({ onClose }: DialogProps): JSX.Element {
  const digits = useSignal("5");
  const order = useSignal<keyof typeof ORDERS>("found");
  const found = useSignal<FoundTile[]>([]);
  const fraction = useSignal(0);
  const room = useSignal(BATCH);
  useEffect(() => {
    const worker = new EngineWorker();
    [found.value, fraction.value, room.value] = [[], 0, BATCH];
    async function search(): Promise<void> {
      do {
        const more = await worker.call("moreTiles", Number(digits.value));
        found.value = [...found.value, ...more.tiles];
        fraction.value = more.fraction;
      } while (fraction.value < 1);
      worker.end();
    }
    search().catch(report);
    return () => worker.end();
  }, [digits.value]);
  const sorted = found.value.toSorted((first, second) => SIGNS[order.value] * (first.boundary - second.boundary));
  return (
    <Dialog title="Find tiles" size="wide" onClose={onClose}>
      <div class="tile-choices">
        <span class="row">
          Digits
          <Pills
            label="Digits"
            choices={DIGIT_COUNTS}
            chosen={digits.value}
            onChoose={(count) => (digits.value = count)}
          />
        </span>
        <Pills
          label="Order"
          choices={ORDERS}
          chosen={order.value}
          onChoose={(choice) => (order.value = choice as keyof typeof ORDERS)}
        />
        <span class="row">
          {fraction.value < 1 && <progress aria-label="Searching" value={fraction.value} />}
          {found.value.length} shapes
        </span>
      </div>
      <p class="help">
        Each is made of smaller copies of itself, and tiles the plane. Under it is the dimension of its boundary.
      </p>
      <div class="wall">
        {sorted.slice(0, room.value).map((tile) => (
          <button
            type="button"
            key={`${tile.scene.matrix} ${tile.scene.digits}`}
            title={`${tile.neighbours} neighbours`}
            onClick={() => {
              void open(sceneOf(tile));
              onClose();
            }}
          >
            <Thumbnail scene={sceneOf(tile)} width={110} height={110} />
            {tile.boundaryText}
          </button>
        ))}
      </div>
      {sorted.length > room.value && (
        <button type="button" onClick={() => (room.value += BATCH)}>
          Show more
        </button>
      )}
    </Dialog>
  );
}
