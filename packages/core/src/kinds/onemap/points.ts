// The style `points`: every point of one level, at its height.
import { ink } from "../../colour/palettes.ts";
import { Descent } from "../../descent/descent.ts";
import { emptyViewNote, nearestIn } from "../../descent/nearest.ts";
import type { Figure } from "../../figure/figure.ts";
import { HitCounts, requireHoldable } from "../../figure/hitCounts.ts";
import type { HitStyle } from "../../figure/layers/hits.ts";
import { PlaneView } from "../../figure/planeView.ts";
import { boxOfRect, flatBox } from "../../geometry/box.ts";
import { boxLayers } from "./boxes.ts";
import { detailOf, LONGEST_ASPECT, type OneMapOptions } from "./parameters.ts";
import { childBit, levelFor, oneMapTree, SHAPES, tallest } from "./tree.ts";

/** In pixels. Without a level, points are this close, so that no column of pixels is missed. */
const USUAL_GAP = 1 / 4;

/** A level is drawn point by point while it has this few in view. Past that, one point stands for those in its box. */
const MOST_POINTS = 2 ** 22;

/** Far more than the points in view can be: they are fewer than MOST_POINTS times the longest word. */
const MOST_HITS = 64 * MOST_POINTS;

/** The points that one stands for are capped here, so that their sums stay finite. */
const GREATEST_WEIGHT = 1e290;

/** A piece with at most this many points is counted in a plain loop. */
const POINTS_IN_A_LEAF = 256;

/** Dots have their usual sizes in a picture of this width. They grow with it, so a poster looks like the screen. */
const USUAL_WIDTH = 1024;
const SMALLEST_USUAL_DOT = 2.8;
const LARGEST_USUAL_DOT = 12;

/** Thumbnails keep dots that can be seen. Past 16 times the usual width, larger dots would take too long to paint. */
const LEAST_DOT_SCALE = 0.85;
const MOST_DOT_SCALE = 16;

/** In pixels. Points that are closer than this share pixels, and their two colours would only be mud. */
const SMALLEST_COLOURED_GAP = 2;

/** Counts the points of a level in each pixel, by their bit. */
function countPoints(word: number[], level: number, view: PlaneView): HitCounts {
  const { width, height } = view;
  const scale = view.scale.toNumber();
  const closestGap = Math.min(USUAL_GAP, (word.length * width) / MOST_POINTS);
  const depth = Math.min(level, levelFor(word, scale, closestGap));
  let weight = 1;
  for (let skipped = depth; skipped < level; skipped++) weight = Math.min(GREATEST_WEIGHT, weight * word.length);
  const counts = new HitCounts(width, height, weight * Math.min(word.length ** depth, MOST_HITS));

  /** (right, down) is the point's own width in pixels, along its level. Its height is that, turned by a right angle. */
  function addDescendants(x: number, y: number, right: number, down: number, bit: number, levels: number): void {
    if (levels === 0) {
      counts.addHits(x, y, bit, weight);
      return;
    }
    const partRight = right / word.length;
    const partDown = down / word.length;
    for (let index = 0; index < word.length; index++) {
      const own = childBit(word[index], bit);
      addDescendants(
        x + index * partRight + own * partDown,
        y + index * partDown - own * partRight,
        partRight,
        partDown,
        own,
        levels - 1,
      );
    }
  }

  const descent = new Descent(SHAPES, view.toPixels);
  const root = descent.root(oneMapTree(word, Infinity, "points"), 0);
  descent.walk(root, boxOfRect({ left: 0, top: 0, width, height }), ({ shape, map, fixedMap, tag: reached }) => {
    const levels = depth - reached;
    if (levels > 0 && (fixedMap || word.length ** levels > POINTS_IN_A_LEAF)) return "open";
    addDescendants(map.tx, map.ty, map.xx, map.yx, shape.bit, levels);
    return "done";
  });
  return counts;
}

function styleOf({ palette, dotSize }: OneMapOptions, width: number, gap: number): HitStyle {
  const dotScale = Math.min(MOST_DOT_SCALE, Math.max(LEAST_DOT_SCALE, width / USUAL_WIDTH));
  const almostTouching = 0.9 * gap;
  return {
    by: "label",
    colours: gap >= SMALLEST_COLOURED_GAP ? [ink(palette, 0), ink(palette, 1)] : [ink(palette, 0)],
    gamma: 3,
    opacity: 1,
    dotSize: dotSize ?? Math.max(SMALLEST_USUAL_DOT * dotScale, Math.min(LARGEST_USUAL_DOT * dotScale, almostTouching)),
  };
}

export function pointsFigure(options: OneMapOptions): Figure {
  const { word } = options;
  const view = new PlaneView(options, flatBox({ minX: 0, maxX: 1, minY: 0, maxY: tallest(word) }), LONGEST_ASPECT);
  requireHoldable(view);
  const scale = view.scale.toNumber();
  const level = options.level ?? levelFor(word, scale, USUAL_GAP);
  const counts = countPoints(word, level, view);
  const style = styleOf(options, view.width, scale / word.length ** level);
  const nearest = nearestIn(view, SHAPES, oneMapTree(word, options.level ?? Infinity, "points"));
  const boxes = options.boxes === undefined ? [] : boxLayers(options, view, options.boxes);
  const isEmpty = !counts.blocks.some(Boolean);
  return {
    ...view.figure([...boxes, { type: "hits", style, counts }]),
    nearest,
    tree: () => ({ shapes: SHAPES, root: oneMapTree(word, Infinity, "points"), toPixels: view.toPixels }),
    detail: detailOf(options, view),
    usualSizes: options.dotSize === undefined ? { dotSize: style.dotSize } : undefined,
    notes: isEmpty ? [emptyViewNote(view, nearest)] : [],
  };
}
