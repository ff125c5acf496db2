import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { followedBy, type Gesture, STILL, zoomAbout } from "../../live/gesture.ts";
import { middleOf, watchPointers } from "../../live/pointers.ts";
import type { Framing } from "../../worker/framing.ts";
import type { Size } from "../../worker/page.ts";

/** Framing is a small adjustment. A deeper zoom belongs on the stage. */
const ZOOMS = { least: 0.1, most: 1000 };

interface Props {
  page: Size;
  /** A figure in space has none. */
  framing?: Signal<Framing>;
  /** The gesture that the picture within was drawn with. */
  drawn: Gesture;
  children: ComponentChildren;
}

/** The page of a preview, in which the picture is panned and zoomed. */
export function Frame({ page, framing, drawn, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    if (!framing) return;
    const navigate = ({ x, y, zoom }: Gesture): void => {
      const middle = middleOf(element);
      const gesture = followedBy(framing.value.gesture, { x: x / middle.x / 2, y: y / middle.y / 2, zoom });
      if (gesture.zoom >= ZOOMS.least && gesture.zoom <= ZOOMS.most) framing.value = { ...framing.value, gesture };
    };
    watchPointers(element, {
      navigate,
      zoomBy: (zoom) => navigate(zoomAbout(middleOf(element), Math.sqrt(zoom))),
      reset: () => (framing.value = { ...framing.value, gesture: STILL }),
    });
  }, []);
  // The old picture stands in for the one that is coming.
  const wanted = framing?.value.gesture ?? STILL;
  const zoom = wanted.zoom / drawn.zoom;
  const shift = `${100 * (wanted.x - zoom * drawn.x)}%, ${100 * (wanted.y - zoom * drawn.y)}%`;
  return (
    <div
      class="page"
      ref={frame}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the page takes keys, as the stage does
      tabIndex={0}
      aria-label="The page. Arrow keys move the picture on it, plus and minus zoom, and 0 resets."
      style={{ "--shape": page.width / page.height, "--offset": `translate(${shift}) scale(${zoom})` }}
    >
      {children}
    </div>
  );
}
