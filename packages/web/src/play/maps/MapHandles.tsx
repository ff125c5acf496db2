// The maps of the plane as parallelograms on the stage, to be dragged while the picture follows.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { zoomAbout } from "../../live/gesture.ts";
import { mapsFact } from "../../state/facts.ts";
import { edit, kind, middle, navigation, offset, stageSize, stageWorker, textOf, view } from "../../state/stage.ts";
import { Icon } from "../../widgets/Icon.tsx";
import type { PlanePlacement, Point } from "../../worker/placement.ts";
import { type Dragging, dragListeners, Handle } from "../Handle.tsx";
import type { PlayOf } from "../way.ts";
import {
  areaOf,
  type Frame,
  farCorner,
  frameAround,
  type Grip,
  imageOf,
  mapOnto,
  middleOf,
  type Parallelogram,
  pulled,
} from "./geometry.ts";
import {
  columnsOf,
  FLAT_COLUMNS,
  numbersOf,
  numberText,
  type Row,
  rowsOf,
  selected,
  setRows,
  tableText,
} from "./table.ts";

/** More parallelograms than this would hide the picture, and each other. */
const MOST_HANDLED = 40;
/** A fitted view draws back to this, since the parallelograms reach past the figure. */
const ROOMY_ZOOM = 0.7;
/** Past this zoom the handles are far off the stage, and doubles would not place them. */
const DEEPEST_ZOOM = 1e4;
/** CSS pixels that an arrow key moves a handle, and with Shift. */
const KEY_STRIDE = { usual: 8, fine: 1 };
const GRIP_NAMES = { right: "bottom side", top: "left side", far: "turn and size" };

const isShown = signal(false);
/** The table as the handles last left it. */
let lastPulled = "";

function flatRows(key: string): Row[] | undefined {
  const rows = rowsOf(key);
  return rows && columnsOf(rows) === FLAT_COLUMNS && rows.length <= MOST_HANDLED ? rows : undefined;
}

export function MapsButton({ play }: { play: PlayOf<"maps"> }): JSX.Element | null {
  const rows = flatRows(play.key);
  if (!rows) return null;
  const toggle = (): void => {
    isShown.value = !isShown.value;
    if (!isShown.value) return;
    // The handles of a small copy, like a fern's stem, lie on top of each other.
    const areas = numbersOf(play.key, rows).map(([a, b, c, d]) => Math.abs(a * d - b * c));
    selected.value = Math.max(0, areas.indexOf(Math.max(...areas)));
    // A limit can take a second, and a game keeps up with the pointer.
    const limit = kind.value?.plays.find((other) => other.way === "limit");
    if (limit && textOf(limit.key) === limit.value) void edit({ [limit.key]: "" }, "");
    if (view.value?.zoom === 1) navigation.navigate(zoomAbout(middle(), ROOMY_ZOOM));
  };
  return (
    <button type="button" aria-pressed={isShown.value} onClick={toggle}>
      <Icon path="M7 4h11l-5 12H2z" />
      Drag the maps
    </button>
  );
}

function Parallelograms({ name, rows }: { name: string; rows: Row[] }): JSX.Element | null {
  const placement = useSignal<PlanePlacement | undefined>(undefined);
  const drag = useRef<{ from: Point; shape: Parallelogram; held: PlanePlacement } | undefined>(undefined);
  const order = useRef<number[]>([]);
  const maps = numbersOf(name, rows);
  // The frame follows the attractor, but not through a pull: the other maps would seem to move as well.
  const framed = useRef<Frame | undefined>(undefined);
  const bounds = mapsFact(name)?.bounds;
  const isPulled = drag.current || tableText(rows) === lastPulled;
  if (bounds && !(framed.current && isPulled)) framed.current = frameAround(bounds);

  useEffect(() => {
    if (!view.value || !stageSize.value) return;
    // If the worker is ended meanwhile, a newer view is on its way.
    stageWorker.call("placement", view.value.shown, stageSize.value).then(
      (found) => (placement.value = found),
      () => {},
    );
  }, [view.value]);

  const placed = drag.current?.held ?? placement.value;
  if (!placed || !framed.current) return null;
  const frame = framed.current;

  const pixelOf = ({ x, y }: Point): Point => ({
    x: offset.value.x + offset.value.zoom * (middle().x + (x - placed.centre.x) * placed.scale),
    y: offset.value.y + offset.value.zoom * (middle().y - (y - placed.centre.y) * placed.scale),
  });
  const pointsOf = (corners: Point[]): string =>
    corners
      .map(pixelOf)
      .map(({ x, y }) => `${x / devicePixelRatio},${y / devicePixelRatio}`)
      .join(" ");
  const outlineOf = (shape: Parallelogram): string =>
    pointsOf([shape.origin, shape.right, farCorner(shape), shape.top]);

  /** Sets a map from its shape and a pull in pixels. Numbers that the pull leaves alone keep their text. */
  function pull(index: number, shape: Parallelogram, grip: Grip, pixels: Point, held: PlanePlacement): void {
    const map = mapOnto(pulled(shape, grip, { x: pixels.x / held.scale, y: -pixels.y / held.scale }), frame);
    const places = Math.max(4, Math.ceil(Math.log10(held.scale)) + 1);
    const row = rows[index].map((text, at) => {
      const isChanged = at < map.length && Math.abs(map[at] - maps[index][at]) > 10 ** -places / 2;
      return isChanged ? numberText(map[at], places) : text;
    });
    lastPulled = tableText(rows.with(index, row));
    setRows(name, rows.with(index, row), "drag", [{ type: "hold", placement: held }]);
  }

  const shapes = maps.map((map) => imageOf(map, frame));
  const draggingOf = (index: number, grip: Grip): Dragging => ({
    start(from) {
      selected.value = index;
      drag.current = { from, shape: shapes[index], held: placed };
    },
    move({ x, y }) {
      if (!drag.current) return;
      const { from, shape, held } = drag.current;
      pull(index, shape, grip, { x: x - from.x, y: y - from.y }, held);
    },
    end: () => (drag.current = undefined),
  });
  const handle = (index: number, grip: Grip, at: Point): JSX.Element => (
    <Handle
      key={`${index} ${grip}`}
      class={`map-${grip}${index === selected.value ? " selected" : ""}`}
      label={grip === "whole" ? `Map ${index + 1}` : `Map ${index + 1}: ${GRIP_NAMES[grip]}`}
      at={pixelOf(at)}
      dragging={draggingOf(index, grip)}
      onFocus={() => (selected.value = index)}
      onArrow={({ x, y }, isFine) => {
        const stride = (isFine ? KEY_STRIDE.fine : KEY_STRIDE.usual) * devicePixelRatio;
        pull(index, shapes[index], grip, { x: x * stride, y: y * stride }, placed);
      }}
    >
      {grip === "whole" && index + 1}
    </Handle>
  );

  // Small ones lie on top, so that each can be reached. The order holds during a drag, which moving a node would end.
  if (!drag.current)
    order.current = [...shapes.keys()].sort((first, second) => areaOf(shapes[second]) - areaOf(shapes[first]));
  return (
    <>
      <svg class="marks maps" aria-hidden="true">
        <polygon class="frame" points={outlineOf(imageOf([1, 0, 0, 1, 0, 0], frame))} />
        {order.current
          .filter((index) => index < shapes.length)
          .map((index) => (
            <polygon
              key={index}
              class={index === selected.value ? "copy selected" : "copy"}
              points={outlineOf(shapes[index])}
              {...dragListeners(draggingOf(index, "whole"))}
            />
          ))}
      </svg>
      {shapes.flatMap((shape, index) => [
        handle(index, "whole", middleOf(shape)),
        ...(index === selected.value
          ? [
              handle(index, "right", shape.right),
              handle(index, "top", shape.top),
              handle(index, "far", farCorner(shape)),
            ]
          : []),
      ])}
    </>
  );
}

export function MapHandles({ play }: { play: PlayOf<"maps"> }): JSX.Element | null {
  // Handles are placed along the page's axes.
  const isUpright = !Number(view.value?.shown.rotation);
  const rows = isShown.value && isUpright && (view.value?.zoom ?? 1) <= DEEPEST_ZOOM && flatRows(play.key);
  return rows ? <Parallelograms name={play.key} rows={rows} /> : null;
}
