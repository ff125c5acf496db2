// The word of a level, letter by letter.
//
// Each letter has a hash, made of its parent's and its place there, from which it draws its luck. So a letter's fate
// does not depend on the level, and each level grows from the one before. Saved scenes depend on these hashes.
import { InputError } from "../../../errors.ts";
import { hashText, stir } from "../../../exact/hash.ts";
import { checkpoint } from "../../../interruption.ts";
import { FRAME, type Grammar, type Module, type Production } from "./grammar.ts";

/** Takes the letters of a word in order. Each has `count` parameters, from `values[first]` on. */
export interface Reader {
  read(symbol: number, count: number, values: Float64Array, first: number): void;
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
    if (rule.count !== count || (isInPlace && !isInPlace(rule)) || rule.condition?.(values, frame) === 0) continue;
    if (!rule.chance) return chosen ?? rule;
    const isLessParticular =
      chosen && chosen.left.length + chosen.right.length > 0 && rule.left.length + rule.right.length === 0;
    if (isLessParticular) break;
    const chance = rule.chance(values, frame);
    if (!(chance > 0)) continue;
    total += chance;
    // Each takes over with its share of the chances so far, which in the end gives each its share of all.
    if (!chosen || total * (stir(values[frame], (1 << 30) + at) >>> 0) < chance * 2 ** 32) chosen = rule;
  }
  return chosen;
}

/** Works out the letter at a place of a successor, whose parent is in `frame`, into the next frame. */
export function bear({ values: expressions }: Module, place: number, values: Float64Array, frame: number): void {
  values[frame + FRAME] = stir(values[frame], place);
  for (let at = 0; at < expressions.length; at++) values[frame + FRAME + 1 + at] = expressions[at](values, frame);
}

/** For rules without context. It goes depth first, so the word is never held. */
export function derive({ axiom, rules }: Grammar, seed: bigint, level: number, reader: Reader): void {
  const values = new Float64Array(FRAME * (level + 2));
  let letters = 0;
  let nextCheckpoint = LETTERS_TO_A_CHECKPOINT;
  function expand(word: Module[], frame: number, levelsLeft: number): void {
    letters += word.length;
    if (letters > nextCheckpoint) {
      nextCheckpoint += LETTERS_TO_A_CHECKPOINT;
      if (letters > 2 * MOST_LETTERS) throw new InputError("level", "the word grows too long. Choose a lower level.");
      checkpoint();
    }
    for (let place = 0; place < word.length; place++) {
      const module = word[place];
      const own = levelsLeft > 0 ? rules[module.symbol] : undefined;
      const count = module.values.length;
      if (own || count > 0) bear(module, place, values, frame);
      const rule = own && ruleFor(own, count, values, frame + FRAME);
      if (rule) expand(rule.successor, frame + FRAME, levelsLeft - 1);
      else reader.read(module.symbol, count, values, frame + FRAME + 1);
    }
  }
  values[0] = hashOfSeed(seed);
  expand(axiom, 0, level);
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
        const rule = own && ruleFor(own, module.values.length, values, FRAME);
        if (rule)
          living.push({
            word: rule.successor,
            frame: values.slice(FRAME, FRAME + 1 + module.values.length),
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
