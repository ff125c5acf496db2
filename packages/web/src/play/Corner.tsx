import type { SavedScene } from "@fractaloom/core";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { STILL } from "../live/gesture.ts";
import { backend, edit, offset, report, stageSize, stageWorker, view } from "../state/stage.ts";
import type { Size } from "../worker/page.ts";
import type { Point } from "../worker/placement.ts";
import { type Dragging, Handle } from "./Handle.tsx";
import { changeTable, tableText } from "./table.ts";
import type { PlayOf, Way } from "./way.ts";

/** CSS pixels between the handle's middle and the edge of the stage. */
const INSET = 13;
const FITTED = { origin: "", cells: "" };

interface Drag {
  /** The view as it was at the start. It holds still, so that the corner stays under the pointer. */
  pinned: Promise<SavedScene>;
  /** The view fitted the whole table, as it will again at the end. */
  wasFitted: boolean;
  /** From the pointer to the corner's cell. */
  reach: Point;
  /** Where the corner's cell should be, until the table has been set to it. */
  target?: Point;
  following?: Promise<void>;
}

async function follow(drag: Drag, key: string, stage: Size): Promise<void> {
  const pinned = await drag.pinned;
  while (drag.target) {
    const { target } = drag;
    drag.target = undefined;
    const location = await stageWorker.call("locate", pinned, backend.value, target);
    const [column, row] = (location?.at ?? "0,0").split(",").map(BigInt);
    const isOutside = target.x > stage.width || target.y > stage.height;
    const window =
      isOutside && drag.wasFitted ? FITTED : { origin: String(pinned.origin), cells: String(pinned.cells) };
    await edit({ [key]: tableText({ width: column + 1n, height: row + 1n }), ...window }, "corner");
  }
  drag.following = undefined;
}

/** The handle at a table's far corner. */
function Corner({ play: { key } }: { play: PlayOf<"corner"> }): JSX.Element | null {
  const drag = useRef<Drag | undefined>(undefined);
  const stage = stageSize.value;
  if (!view.value?.corner || !stage) return null;
  const { scene, shown } = view.value;
  const [x, y] = view.value.corner;
  const isInView = offset.value === STILL && x >= 0 && y >= 0 && x <= stage.width + 1 && y <= stage.height + 1;
  const inset = INSET * devicePixelRatio;

  const dragging: Dragging = {
    start(pixel) {
      drag.current = {
        pinned: stageWorker.call("pinned", shown),
        wasFitted: scene.origin === undefined && scene.cells === undefined,
        reach: { x: x - 1 - pixel.x, y: y - 1 - pixel.y },
      };
    },
    move(pixel) {
      if (!drag.current) return;
      drag.current.target = { x: pixel.x + drag.current.reach.x, y: pixel.y + drag.current.reach.y };
      drag.current.following ??= follow(drag.current, key, stage).catch(report);
    },
    async end() {
      const ended = drag.current;
      drag.current = undefined;
      await ended?.following;
      if (ended?.wasFitted) await edit(FITTED, "corner");
    },
  };

  return (
    <Handle
      class="corner"
      label="The table's corner"
      at={{ x: Math.min(x, stage.width - inset), y: Math.min(y, stage.height - inset) }}
      isHidden={!isInView && !drag.current}
      dragging={dragging}
      onArrow={(arrow) =>
        changeTable(key, ({ width, height }) =>
          tableText({ width: width + BigInt(arrow.x), height: height + BigInt(arrow.y) }),
        )
      }
    />
  );
}

export const corner: Way<"corner"> = { Marks: Corner };
