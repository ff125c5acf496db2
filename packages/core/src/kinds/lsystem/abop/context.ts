// Rules that look at a letter's neighbours in the plant. They need the whole word of each level.
import { InputError } from "../../../errors.ts";
import { checkpoint } from "../../../interruption.ts";
import { bear, hashOfSeed, type Reader, ruleFor } from "./derive.ts";
import { FRAME, type Grammar, type Module, type Pattern, type Production } from "./grammar.ts";

/** Letters of one word, and of all levels together: a few seconds' work. */
const MOST_HELD = 3e6;
const MOST_IN_ALL = 4e7;

/** The grammar numbers these first. */
const [OPEN, CLOSE] = [0, 1];

export class Word {
  length = 0;
  /** The arrays have room to spare. */
  symbols: Int32Array;
  /** A letter's hash and parameters lie in `numbers` from its start up to the next one's. */
  private starts: Int32Array;
  private numbers: Float64Array;

  /** It has room for about as much as `like`, and grows if need be. */
  constructor(like?: Word) {
    this.symbols = new Int32Array(2 * (like?.length ?? 0) + 1);
    this.starts = new Int32Array(this.symbols.length + 1);
    this.numbers = new Float64Array(2 * (like?.starts[like.length] ?? 0));
  }

  add(symbol: number, count: number, values: Float64Array, frame: number): void {
    const start = this.starts[this.length];
    if (this.length === this.symbols.length || start + count >= this.numbers.length) this.makeRoom();
    for (let at = 0; at <= count; at++) this.numbers[start + at] = values[frame + at];
    this.symbols[this.length++] = symbol;
    this.starts[this.length] = start + count + 1;
  }

  private makeRoom(): void {
    const { symbols, starts, numbers } = this;
    this.symbols = new Int32Array(2 * this.length + 2);
    this.starts = new Int32Array(this.symbols.length + 1);
    this.numbers = new Float64Array(2 * starts[this.length] + FRAME);
    this.symbols.set(symbols.subarray(0, this.length));
    this.starts.set(starts.subarray(0, this.length + 1));
    this.numbers.set(numbers.subarray(0, starts[this.length]));
  }

  /** How many of its letters have a symbol that `isCounted` is set for. */
  countOf(isCounted: boolean[]): number {
    let count = 0;
    for (let place = 0; place < this.length; place++) if (isCounted[this.symbols[place]]) count++;
    return count;
  }

  countAt(place: number): number {
    return this.starts[place + 1] - this.starts[place] - 1;
  }

  /** Copies a letter's numbers, but for the first `skipped`, into `values`. */
  load(place: number, values: Float64Array, to: number, skipped = 0): void {
    for (let at = this.starts[place] + skipped, into = to; at < this.starts[place + 1]; at++)
      values[into++] = this.numbers[at];
  }

  readBy(reader: Reader): void {
    for (let place = 0; place < this.length; place++)
      reader.read(this.symbols[place], this.countAt(place), this.numbers, this.starts[place] + 1);
  }
}

type Neighbours = Record<"before" | "after" | "end", Int32Array>;

/** For each letter, the ones before and after it in the plant, or −1; and where the branch that it is in ends. */
function neighboursIn(word: Word, ignored: boolean[]): Neighbours {
  const symbols = word.symbols.subarray(0, word.length);
  const [before, after, end] = [0, 1, 2].map(() => new Int32Array(symbols.length + 1).fill(-1));
  const saved: number[] = [];
  for (let place = 0, last = -1; place < symbols.length; place++) {
    before[place] = last;
    if (symbols[place] === OPEN) saved.push(last);
    else if (symbols[place] === CLOSE) last = saved.pop() ?? -1;
    else if (!ignored[symbols[place]]) last = place;
  }
  // `after` is the first letter from a place on, past whole branches.
  const closes = [symbols.length];
  for (let place = symbols.length - 1; place >= 0; place--) {
    if (symbols[place] === CLOSE) closes.push(place);
    end[place] = closes[closes.length - 1];
    if (symbols[place] === OPEN) after[place] = after[Math.min(symbols.length, end[place] + 1)];
    else if (symbols[place] !== CLOSE) after[place] = ignored[symbols[place]] ? after[place + 1] : place;
    if (symbols[place] === OPEN && closes.length > 1) closes.pop();
  }
  return { before, after, end };
}

function rewritten(word: Word, grammar: Grammar): Word | undefined {
  const { rules, symbols } = grammar;
  const ignored = symbols.map((_, symbol) => grammar.ignored.has(symbol));
  const { before, after, end } = neighboursIn(word, ignored);
  const cut = symbols.indexOf("%");
  const values = new Float64Array(2 * FRAME);
  const next = new Word(word);
  let place = 0;

  function fits({ symbol, count, first }: Pattern, at: number): boolean {
    const isSame = at >= 0 && at < word.length && word.symbols[at] === symbol && word.countAt(at) === count;
    if (isSame) word.load(at, values, 1 + first, 1);
    return isSame;
  }
  /** A [ in the context steps into the next branch, and a ] out of the present one. */
  function fitsFrom(right: Pattern[], start: number): boolean {
    let at = start;
    for (const pattern of right) {
      if (pattern.symbol === OPEN) while (at < word.length && ignored[word.symbols[at]]) at++;
      else at = pattern.symbol === CLOSE ? end[at] : after[at];
      if (!fits(pattern, at++)) return false;
    }
    return true;
  }
  function isInPlace({ left, right }: Production): boolean {
    for (let pattern = left.length - 1, at = before[place]; pattern >= 0; pattern--, at = before[at])
      if (!fits(left[pattern], at)) return false;
    return fitsFrom(right, place + 1);
  }

  for (; place < word.length; place++) {
    if (word.symbols[place] === cut) place = end[place];
    if (place === word.length) break;
    if (place % 4096 === 0) checkpoint();
    const symbol = word.symbols[place];
    const count = word.countAt(place);
    word.load(place, values, 0);
    const own = rules[symbol];
    const rule = own && ruleFor(own, count, values, 0, isInPlace);
    // The rules that were tried after it have left the parameters of their own contexts.
    if (rule?.chance) isInPlace(rule);
    if (rule) addAll(rule.successor, next, values);
    else next.add(symbol, count, values, 0);
    if (next.length > MOST_HELD) return undefined;
  }
  return next;
}

function addAll(modules: Module[], word: Word, values: Float64Array): void {
  modules.forEach((module, place) => {
    bear(module, place, values, 0);
    word.add(module.symbol, module.count, values, FRAME);
  });
}

/** From level 0 up. */
export function* wordsOf(grammar: Grammar, seed: bigint): Generator<Word> {
  const values = new Float64Array(2 * FRAME);
  values[0] = hashOfSeed(seed);
  let word: Word | undefined = new Word();
  addAll(grammar.axiom, word, values);
  for (let level = 0, letters = 0; ; level++) {
    yield word;
    letters += word.length;
    word = letters > MOST_IN_ALL ? undefined : rewritten(word, grammar);
    if (!word)
      throw new InputError(
        "level",
        `rules with context need the whole word, which may have ${MOST_HELD} letters. Choose up to level ${level}.`,
      );
  }
}
