// A grammar with its turtle's habits: the plants of all its levels.
import { InputError } from "../../../errors.ts";
import type { Real } from "../../../exact/real.ts";
import type { Facts } from "../../../facts.ts";
import type { Affine } from "../../../geometry/affine.ts";
import { type Box, heightOf, widthOf } from "../../../geometry/box.ts";
import { type Word, wordsOf } from "./context.ts";
import { derive, forecast, MOST_LETTERS, MOST_SEGMENTS, type Reader } from "./derive.ts";
import type { Grammar } from "./grammar.ts";
import { canBeSprigs } from "./grower.ts";
import type { Plant } from "./plant.ts";
import { sprigPlant } from "./sprigs.ts";
import type { Habits } from "./turtle.ts";
import { MOST_ZOOM, walkedPlant } from "./walked.ts";

// Saved scenes depend on these two.
/** A scene without a level gets the last up to this at which it has no more than so many letters. */
const HIGHEST_CHOICE = 30;
const USUAL_LETTERS = 30_000;

/** A plant that can be a tree of sprigs is walked up to this many letters, since a walk is quicker for each. */
const WALKED_SPRIGS = 2e6;
/**
 * Books give widths in pixels and lengths in any unit. A line that is wider than this share of the plant shows that,
 * unless the plant is a few dots. The widest then becomes TRUNK of it.
 */
const BLOTTING = 0.5;
const FEW_SEGMENTS = 6;
const TRUNK = 1 / 40;
/** A deep zoom is rounded up to a multiple of so many bits, so that the frames of a dive share one plant. */
const ZOOM_BITS_STEP = 64;
/** `info` spells out a word of up to this many letters. */
const SHORT_WORD = 80;

interface Size {
  letters: number;
  segments: number;
}

export class Garden {
  private readonly sizes: Size[] = [];
  private source: Iterator<Size> | undefined;
  /** With context: the word of the highest level so far. */
  private word: Word | undefined;
  private last: { key: string; plant: Plant | undefined } | undefined;
  /** By level, in one projection. */
  private fitted = { key: "", bounds: new Map<number, Box | undefined>() };

  constructor(
    readonly grammar: Grammar,
    readonly habits: Habits,
    private readonly angles: Record<"angle" | "rightAngle", Real>,
    private readonly seed: bigint,
  ) {}

  private *sizesOfLevels(): Generator<Size> {
    const { grammar, habits, seed } = this;
    const marks = grammar.symbols.map(
      (symbol) => (habits.draws.has(symbol) && !habits.moves.has(symbol)) || symbol === "}",
    );
    if (!grammar.hasContext) yield* forecast(grammar, seed, marks);
    for (const word of wordsOf(grammar, seed)) {
      this.word = word;
      yield { letters: word.length, segments: word.countOf(marks) };
    }
  }

  /** Exact while the word is short. Levels past the first that is far too large have its size. */
  sizeAt(level: number): Size {
    const { sizes } = this;
    while (sizes.length <= level && !(sizes.length > 0 && sizes[sizes.length - 1].letters > 10 * MOST_LETTERS)) {
      // A generator that has thrown is over, as after an abort, so the next call starts afresh.
      const source = this.source ?? this.sizesOfLevels();
      if (!this.source) sizes.length = 0;
      this.source = undefined;
      sizes.push(source.next().value);
      this.source = source;
    }
    return sizes[Math.min(level, sizes.length - 1)];
  }

  get usualLevel(): number {
    let best = 0;
    for (let level = 1; level <= HIGHEST_CHOICE; level++) {
      const [before, size] = [this.sizeAt(best), this.sizeAt(level)];
      if (size.letters > USUAL_LETTERS && (before.segments > 0 || size.letters > 10 * USUAL_LETTERS)) break;
      if (size.letters !== before.letters || this.grammar.hasContext) best = level;
    }
    return best;
  }

  private spell(level: number, reader: Reader): void {
    if (!this.grammar.hasContext) {
      derive(this.grammar, this.seed, level, reader);
      return;
    }
    if (this.sizes.length - 1 !== level) this.source = undefined;
    if (!this.source) this.sizes.length = 0;
    this.sizeAt(level);
    this.word?.readBy(reader);
  }

  private walked(level: number, projection: Affine, widthUnit = 1): Plant {
    const spell = (reader: Reader): void => this.spell(level, reader);
    return walkedPlant(this.grammar.symbols, { ...this.habits, widthUnit }, spell, projection);
  }

  /** The plant of the usual level decides the unit of widths, so that all levels have the same. */
  private walkedWithGoodWidths(level: number, projection: Affine): Plant {
    const plant = this.walked(level, projection);
    const { girth: own = 0 } = plant;
    if (own <= BLOTTING) return plant;
    const { girth = 0, segments } = this.walked(this.usualLevel, projection);
    if (girth <= BLOTTING || segments <= FEW_SEGMENTS) return plant;
    const widthUnit = TRUNK / girth;
    return { ...this.walked(level, projection, widthUnit), widthUnit };
  }

  private grow(level: number, projection: Affine, zoom: number): Plant | undefined {
    const { grammar, habits } = this;
    const fits = ({ letters, segments }: Size): boolean => letters <= MOST_LETTERS && segments <= MOST_SEGMENTS;
    const walk = (): Plant => this.walkedWithGoodWidths(level, projection);
    if (canBeSprigs(grammar, habits)) {
      const walked = this.sizeAt(level).letters <= WALKED_SPRIGS ? walk() : undefined;
      return walked && zoom <= walked.mostZoom ? walked : sprigPlant(grammar, habits, this.angles, level, zoom);
    }
    if (fits(this.sizeAt(level))) return walk();
    const highest = this.sizes.findIndex((size) => !fits(size)) - 1;
    throw new InputError(
      "level",
      `this plant would grow past ${MOST_SEGMENTS} segments or ${MOST_LETTERS} letters. Choose up to level ${highest}.`,
    );
  }

  /** Nothing if it draws nothing. */
  plantAt(level: number, projection: Affine, zoom = 1): Plant | undefined {
    const zoomBits = ZOOM_BITS_STEP * Math.ceil(Math.log2(zoom) / ZOOM_BITS_STEP);
    const closest = zoom <= MOST_ZOOM ? 1 : 2 ** zoomBits;
    const key = `${level} ${closest}`;
    if (this.last?.key !== key) this.last = { key, plant: this.grow(level, projection, closest) };
    const { plant } = this.last;
    return plant && plant.segments + plant.polygons > 0n ? plant : undefined;
  }

  /** In steps. There are none where nothing is drawn, or where the plant is too large to be walked. */
  boundsAt(level: number, projection: Affine): Box | undefined {
    const key = Object.values(projection).join();
    if (key !== this.fitted.key) this.fitted = { key, bounds: new Map() };
    const { bounds } = this.fitted;
    if (!bounds.has(level)) {
      const plant = this.plantAt(level, projection);
      bounds.set(level, plant && plant.mostZoom < Infinity ? plant.boundsIn(projection) : undefined);
    }
    return bounds.get(level);
  }

  private wordAt(level: number): Facts {
    if (this.sizeAt(level).letters > 100 * USUAL_LETTERS) return {};
    const letters: string[] = [];
    let count = 0;
    this.spell(level, {
      read: (symbol, length, values, first) => {
        if (++count > SHORT_WORD) return;
        const numbers = Array.from(values.subarray(first, first + length), (value) => +value.toPrecision(6));
        letters.push(this.grammar.symbols[symbol] + (length > 0 ? `(${numbers})` : ""));
      },
    });
    return { symbols: count, ...(count <= SHORT_WORD && { word: letters.join("") }) };
  }

  factsAt(level: number, projection: Affine): Facts {
    const plant = this.plantAt(level, projection);
    if (!plant) return { ...this.wordAt(level), segments: 0n };
    const bounds = plant.boundsIn(projection);
    const text = (length: number): string =>
      String(Math.abs(length) < 1e9 ? +length.toFixed(6) : +length.toPrecision(7));
    return {
      ...this.wordAt(level),
      segments: plant.segments,
      ...(plant.polygons > 0n && { polygons: plant.polygons }),
      extent: [widthOf(bounds), heightOf(bounds)].map((side) => text(side * plant.unit.toNumber())).join(" by "),
      end: { type: "point", coordinates: plant.end.map(text) },
      "greatest zoom": canBeSprigs(this.grammar, this.habits) ? "1e250" : "1e8",
    };
  }
}
