// A stage of the construction: the copies of a hull under every word of N maps that the game allows.
import { Descent } from "../../descent/descent.ts";
import { type Branch, PIXEL_BITS, type Piece, type Tree } from "../../descent/piece.ts";
import { refuse } from "../../errors.ts";
import { bitLength } from "../../exact/integers.ts";
import { type Affine, compose } from "../../geometry/affine.ts";
import { type Box, boxOfRect, flatBox, sideOf, widened } from "../../geometry/box.ts";
import type { Rect } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { IDENTITY } from "../game.ts";
import { labelAfter, labelOfMap, NO_LABEL, openUntil } from "../labels.ts";
import { type Arrival, type GameInView, gameTree, toEyeOf, toPixelsOf } from "../tree.ts";
import { boxAround } from "../vector.ts";
import { outliner } from "./corners.ts";
import type { Hull } from "./hull.ts";

/** The most copies in one view. */
const MOST_COPIES = 1_000_000;
/** A copy whose box is at most this many pixels across stands for the copies in it, which would be too small to see. */
const SMALLEST_COPY = 2.5;

const TOO_MANY = `this view has over ${MOST_COPIES} copies at that level. Choose a lower one.`;

const EVERYWHERE = flatBox({ minX: -Infinity, maxX: Infinity, minY: -Infinity, maxY: Infinity });

interface Tag {
  level: number;
  label: number;
}

/** A shape is a set of states: those that the game can have been in before the maps of a word. */
type States = readonly number[];
type Copy = Piece<States, Tag>;
type Letter = Branch<States> & Pick<Arrival, "letter">;

/**
 * One branch for each map that can come before a word. In the game's own tree, a word that can begin in two states is
 * there twice. Taking the states together, as in the subset construction of automata, leaves it once.
 */
function lettersBefore(arrivalsOf: (state: number) => readonly Arrival[]): (states: States) => Letter[] {
  const byKey = new Map<string, Letter[]>();
  const known = new WeakMap<States, Letter[]>();
  function lettersOf(states: States): Letter[] {
    const letters = new Map<number, Letter>();
    for (const arrival of states.flatMap(arrivalsOf)) {
      const from = new Set(letters.get(arrival.letter)?.shape).add(arrival.shape);
      letters.set(arrival.letter, { ...arrival, shape: [...from].sort((first, second) => first - second) });
    }
    return [...letters.values()];
  }
  return (states) => {
    let letters = known.get(states);
    if (letters) return letters;
    letters = byKey.get(states.join()) ?? lettersOf(states);
    byKey.set(states.join(), letters);
    known.set(states, letters);
    return letters;
  };
}

const isSimilarity = ({ xx, xy, yx, yy }: Affine): boolean => (xx === yy && xy === -yx) || (xx === -yy && xy === yx);

export function boundsOfHull({ corners, overhang }: Hull): Box {
  const box = boxAround(corners);
  const room =
    Number.isFinite(overhang) && corners.length > 0 ? overhang * Math.max(sideOf(box), box.maxZ - box.minZ) : 0;
  return widened(box, room, room);
}

export interface SolidCopy {
  hull: Hull;
  map: Affine;
}

const nearestFirst = (first: Copy, second: Copy): number => second.box.maxZ - first.box.maxZ;

/** What a walk over all the copies in view finds. */
export interface Census {
  count: number;
  /** The mean of the longer sides of their boxes, in pixels, each counted as at most the picture's. */
  side: number;
  /** The lowest level at which a copy stood for those in it, if any did. */
  stopLevel: number | undefined;
}

export class Stage {
  readonly census: Census = { count: 0, side: 0, stopLevel: undefined };
  /** Whether some copies may have no area to fill. */
  readonly mayHaveLines: boolean;
  private readonly descent: Descent<States, Tag, Letter>;
  private readonly outlineOf: (copy: Copy) => number[];
  private readonly lettersOf: (states: States) => Letter[];
  private readonly hullOf: (states: States) => Hull;
  private readonly roots: Copy[];
  /** Whether the copies in a copy stay within its box, so that one out of view can be dropped. */
  private readonly isNested: boolean;
  /** By label: the largest pieces in view that have it. */
  private readonly starts = new Map<number, Copy[]>();

  /** Refuses a stage of too many copies. */
  constructor(
    seen: GameInView,
    readonly hull: Hull,
    readonly level: number,
  ) {
    const { game, extent, projection, view } = seen;
    const states = gameTree(game, extent.box);
    // Each of several sets has a hull of its own, and each map copies just one set.
    const hulls = hull.ofSets ?? [hull];
    const hullNumber = ([state]: States): number => (hull.ofSets ? state : 0);
    const bounds = hulls.map(boundsOfHull);
    this.lettersOf = lettersBefore(states.branchesOf);
    this.hullOf = (shape) => hulls[hullNumber(shape)];
    const tree: Tree<States, Tag, Letter> = {
      branchesOf: this.lettersOf,
      boundsOf: (shape) => bounds[hullNumber(shape)],
      tagOf({ tag }, { letter }, map) {
        const label = labelAfter(tag.label, letter, map, seen);
        const isUnlabelledCopy = label === NO_LABEL && tag.level + 1 === level;
        return { level: tag.level + 1, label: isUnlabelledCopy ? labelOfMap(game, letter) : label };
      },
    };
    this.descent = new Descent(tree, game.solid ? toEyeOf(view, projection) : toPixelsOf(view, projection));
    const outliners = hulls.map((each) => outliner(each, game.solid, bitLength(view.scale.floor()) + PIXEL_BITS));
    this.outlineOf = (copy) => outliners[hullNumber(copy.shape)](copy);
    this.mayHaveLines = game.solid || hulls.some(({ corners }) => corners.length < 3) || !game.maps.every(isSimilarity);
    this.isNested = Number.isFinite(hull.overhang);

    const picture = { left: 0, top: 0, width: view.width, height: view.height };
    this.roots = (game.sets?.shown ?? [states.root]).map((state) => {
      const ownLabel = game.sets ? state : 0;
      return this.descent.root([state], { level: 0, label: level === 0 ? ownLabel : NO_LABEL });
    });
    const hasLabel = ({ tag }: Copy): boolean => tag.label !== NO_LABEL;
    for (const root of this.roots) {
      for (const start of openUntil(this.descent, root, this.windowOf(picture), hasLabel, MOST_COPIES) ??
        refuse(TOO_MANY)) {
        const others = this.starts.get(start.tag.label);
        if (others) others.push(start);
        else this.starts.set(start.tag.label, [start]);
      }
    }
    this.takeCensus(picture);
  }

  /** The labels in view, in order. */
  get labels(): number[] {
    return [...this.starts.keys()].sort((first, second) => first - second);
  }

  /** Gives `use` the outline, as x, y, x, y, ..., of at least each copy with one of `labels` that meets `area`. */
  eachOutline(labels: number[], area: Rect, use: (corners: number[]) => void): void {
    this.eachCopy(labels, area, (copy) => use(this.outlineOf(copy)));
  }

  /**
   * The copies of a solid that may meet `area`, each with its map to pixels and depth. The nearest come first, so that
   * most of those behind them can be passed over once `isHidden` says so of a box around them.
   */
  eachSolid(area: Rect, isHidden: (box: Box) => boolean, use: (solid: SolidCopy, label: number) => void): void {
    const visit = (copy: Copy): "open" | "done" => {
      const isLast = this.isLast(copy);
      const boxHoldsAll = !copy.fixedMap && (isLast || this.isNested);
      if (boxHoldsAll && isHidden(copy.box)) return "done";
      if (isLast) use({ hull: this.hullOf(copy.shape), map: copy.map }, copy.tag.label);
      return isLast ? "done" : "open";
    };
    for (const start of this.startsOf(this.labels).sort(nearestFirst))
      this.descent.walk(start, this.windowOf(area), visit, nearestFirst);
  }

  /** All the copies of a solid, in view or not, each with its map to the attractor's space, unless there are over `most`. */
  everySolid(most: number): SolidCopy[] | undefined {
    let copies = this.roots.map(({ shape }) => ({ shape, map: IDENTITY }));
    for (let level = 0; level < this.level && copies.length <= most; level++) {
      checkpoint();
      copies = copies.flatMap(({ shape, map }) =>
        this.lettersOf(shape).map((letter) => ({ shape: letter.shape, map: compose(map, letter.map) })),
      );
    }
    return copies.length <= most ? copies.map(({ shape, map }) => ({ hull: this.hullOf(shape), map })) : undefined;
  }

  private startsOf(labels: number[]): Copy[] {
    return labels.flatMap((label) => this.starts.get(label) ?? []);
  }

  /** Whether a piece is drawn as it is. */
  private isLast({ tag, box }: Copy): boolean {
    return tag.level === this.level || (this.isNested && sideOf(box) <= SMALLEST_COPY);
  }

  private windowOf(area: Rect): Box {
    return this.isNested ? boxOfRect(area) : EVERYWHERE;
  }

  private eachCopy(labels: number[], area: Rect, use: (copy: Copy) => void): void {
    const window = this.windowOf(area);
    for (const start of this.startsOf(labels)) {
      this.descent.walk(start, window, (copy) => {
        const isLast = this.isLast(copy);
        if (isLast) use(copy);
        return isLast ? "done" : "open";
      });
    }
  }

  private takeCensus(picture: Rect): void {
    const { census } = this;
    this.eachCopy(this.labels, picture, (copy) => {
      const { box, tag } = copy;
      // The box of a huge copy may hold a view that the copy misses.
      if (copy.fixedMap && this.outlineOf(copy).length === 0) return;
      if (++census.count > MOST_COPIES) refuse(TOO_MANY);
      census.side += (Math.min(sideOf(box), Math.max(picture.width, picture.height)) - census.side) / census.count;
      if (tag.level < this.level) census.stopLevel = Math.min(census.stopLevel ?? Infinity, tag.level);
    });
  }
}
