// The word of a level, letter by letter.
//
// Each letter has a hash, made of its parent's and its place there, from which it draws its luck. So a letter's fate
// does not depend on the level, and each level grows from the one before. Saved scenes depend on these hashes.
import { InputError } from "../../../errors.ts";
import { hashText, stir } from "../../../exact/hash.ts";
import { checkpoint } from "../../../interruption.ts";
import { evaluated } from "./expression.ts";
import { FRAME, type Grammar, type Module, type Production } from "./grammar.ts";

/** Takes the letters of a word in order. Each has `count` parameters, from `values[first]` on. */
export interface Reader {
  read(symbol: number, count: number, values: Float64Array, first: number): void;
  /** A word that it would make the same of. A tree has about half of its letters in tips that draw nothing yet. */
  trimmed?(word: Module[]): Module[];
}

export const MOST_SEGMENTS = 2e8;
/** Letters of all levels together. */
export const MOST_LETTERS = 3e9;

const LETTERS_TO_A_CHECKPOINT = 1 << 16;

export const hashOfSeed = (seed: bigint): number => hashText(String(seed), 3);

/** The first rule that fits the letter in `frame`, or if that has a chance, one of all such. `isInPlace` tests the context. */
export function ruleFor(
  rules: Production[],
  count: number,
  values: Float64Array,
  frame: number,
  isInPlace?: (rule: Production) => boolean,
): Production | undefined {
  let chosen: Production | undefined;
  let total = 0;
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at];
    if (rule.count !== count || (isInPlace && !isInPlace(rule))) continue;
    if (rule.condition && evaluated(rule.condition, values, frame) === 0) continue;
    if (!rule.chance) return chosen ?? rule;
    const isLessParticular =
      chosen && chosen.left.length + chosen.right.length > 0 && rule.left.length + rule.right.length === 0;
    if (isLessParticular) break;
    const chance = evaluated(rule.chance, values, frame);
    if (!(chance > 0)) continue;
    total += chance;
    // Each takes over with its share of the chances so far, which in the end gives each its share of all.
    if (!chosen || total * (stir(values[frame], (1 << 30) + at) >>> 0) < chance * 2 ** 32) chosen = rule;
  }
  return chosen;
}

/** Works out the parameters of a letter of a successor, whose parent is in `frame`, into the next frame. */
function evaluate({ values: expressions, count }: Module, values: Float64Array, frame: number): void {
  for (let at = 0; at < count; at++) values[frame + FRAME + 1 + at] = evaluated(expressions[at], values, frame);
}

/** The same with its hash, which comes from its place there. */
export function bear(module: Module, place: number, values: Float64Array, frame: number): void {
  values[frame + FRAME] = stir(values[frame], place);
  evaluate(module, values, frame);
}

/** A depth-first walk of a plant's family tree, so that its word is never held. */
class Derivation {
  readonly values: Float64Array;
  /** By symbol, with no holes. */
  private readonly rules: (Production[] | undefined)[];
  /** By rule: what its successor is to the reader, if that is not rewritten again. */
  private readonly lastWords: Map<Production, Module[]>;
  private lettersToCheckpoint = LETTERS_TO_A_CHECKPOINT;
  private checkpoints = 0;

  constructor(
    { symbols, rules }: Grammar,
    level: number,
    private readonly reader: Reader,
  ) {
    this.values = new Float64Array(FRAME * (level + 2));
    this.rules = symbols.map((_, symbol) => rules[symbol]);
    const all = rules.flatMap((own) => own ?? []);
    this.lastWords = new Map(all.map((rule) => [rule, reader.trimmed?.(rule.successor) ?? rule.successor]));
  }

  private count(letters: number): void {
    this.lettersToCheckpoint -= letters;
    if (this.lettersToCheckpoint > 0) return;
    this.lettersToCheckpoint += LETTERS_TO_A_CHECKPOINT;
    if (++this.checkpoints * LETTERS_TO_A_CHECKPOINT > 2 * MOST_LETTERS)
      throw new InputError("level", "the word grows too long. Choose a lower level.");
    checkpoint();
  }

  expand(word: Module[], frame: number, levelsLeft: number): void {
    const { values, rules, reader } = this;
    this.count(word.length);
    for (let place = 0; place < word.length; place++) {
      const module = word[place];
      const count = module.count;
      if (count > 0) evaluate(module, values, frame);
      const own = levelsLeft > 0 ? rules[module.symbol] : undefined;
      if (own !== undefined) {
        values[frame + FRAME] = stir(values[frame], place);
        const rule = ruleFor(own, count, values, frame + FRAME);
        if (rule !== undefined) {
          const successor = levelsLeft > 1 ? rule.successor : (this.lastWords.get(rule) as Module[]);
          this.expand(successor, frame + FRAME, levelsLeft - 1);
          continue;
        }
      }
      reader.read(module.symbol, count, values, frame + FRAME + 1);
    }
  }
}

/** For rules without context. */
export function derive(grammar: Grammar, seed: bigint, level: number, reader: Reader): void {
  const derivation = new Derivation(grammar, level, reader);
  derivation.values[0] = hashOfSeed(seed);
  derivation.expand(grammar.axiom, 0, level);
}

/** Past this many letters that may still change, a fair sample stands for them. */
const SAMPLE = 1500;

/** From level 0 up: about how many letters have been made by then, and how many of the word's draw. */
export function* forecast(
  { axiom, rules }: Grammar,
  seed: bigint,
  draws: boolean[],
): Generator<{ letters: number; segments: number }> {
  const values = new Float64Array(2 * FRAME);
  let parents = [{ word: axiom, frame: Float64Array.of(hashOfSeed(seed)), weight: 1, draws: false }];
  let [letters, settled] = [0, 0];
  for (let level = 0; ; level++) {
    checkpoint();
    const living: typeof parents = [];
    for (const { word, frame, weight } of parents) {
      values.set(frame);
      letters += weight * word.length;
      word.forEach((module, place) => {
        const own = rules[module.symbol];
        if (own) bear(module, place, values, 0);
        const rule = own && ruleFor(own, module.count, values, FRAME);
        if (rule)
          living.push({
            word: rule.successor,
            frame: values.slice(FRAME, FRAME + 1 + module.count),
            weight,
            draws: draws[module.symbol],
          });
        else if (draws[module.symbol]) settled += weight;
      });
    }
    yield { letters, segments: living.reduce((sum, each) => sum + (each.draws ? each.weight : 0), settled) };
    const share = Math.min(1, SAMPLE / living.length);
    parents = living.filter((_, at) => stir(level, at) >>> 0 < share * 2 ** 32);
    for (const parent of parents) parent.weight *= living.length / parents.length;
  }
}
