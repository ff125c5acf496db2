import { refuse } from "../errors.ts";
import type { Real } from "../exact/real.ts";
import { checkpoint } from "../interruption.ts";
import type { System } from "./commands.ts";
import type { Curve } from "./curve.ts";
import { branch, chain, NOTHING, type Routine, routineOf } from "./routine.ts";
import { RoutineCurve } from "./routineCurve.ts";

/** Parts and waiting brackets, over all symbols and levels. A rule of 2000 symbols reaches level 1000. */
const MOST_TOKENS = 2 ** 21;

type Token = Routine | "save" | "restore";

/** Makes a branch of each pair of brackets, and one routine of each run between the brackets that are left. */
function matchBrackets(tokens: readonly Token[]): Token[] {
  const matched: Token[] = [];
  const saves: number[] = [];
  for (const token of tokens) {
    const save = token === "restore" ? saves.pop() : undefined;
    if (token === "save") saves.push(matched.length);
    // Every bracket after the last open one is matched already, so only routines lie there.
    matched.push(save === undefined ? token : branch(matched.splice(save).slice(1) as Routine[]));
  }
  const joined: Token[] = [];
  let run: Routine[] = [];
  const endRun = (): void => {
    const routine = chain(run);
    if (routine !== NOTHING) joined.push(routine);
    run = [];
  };
  for (const token of matched) {
    if (typeof token === "string") {
      endRun();
      joined.push(token);
    } else run.push(token);
  }
  endRun();
  return joined;
}

/**
 * The curves of an L-system, without writing out its words. A symbol at a level is its rule's symbols one level down.
 * That is one routine if its brackets balance. If not, it is routines between the brackets that still wait for a
 * partner, which a rule higher up may bring.
 */
export class LSystem {
  /** By level, then by symbol. */
  private readonly expansions: Map<string, Token[]>[] = [];
  private readonly angles: Real[];
  private tokens = 0;

  constructor(private readonly system: System) {
    this.angles = [...system.commands.values()].flatMap((command) => ("degrees" in command ? [command.degrees] : []));
  }

  curve(level: number): Curve {
    const tokens = this.expandWord(this.system.axiom, level);
    const routines = tokens.filter((token) => typeof token !== "string");
    if (routines.length === tokens.length) return new RoutineCurve(chain(routines), this.angles);
    const count = (bracket: Token): number => tokens.filter((token) => token === bracket).length;
    const faults = [
      count("restore") > 0 && `${count("restore")} ] with no [ before`,
      count("save") > 0 && `${count("save")} [ with no ] after`,
    ];
    return refuse(
      `the brackets are unbalanced at level ${level}: the word has ${faults.filter(Boolean).join(" and ")}. Give each [ its ].`,
    );
  }

  private expandWord(word: readonly string[], level: number): Token[] {
    const tokens: Token[] = [];
    for (const symbol of word) {
      const expansion = this.expandSymbol(symbol, level);
      if (this.tokens + tokens.length + expansion.length > MOST_TOKENS) {
        refuse("the rules are too long for this level, or leave too many brackets unbalanced. Choose a lower level.");
      }
      for (const token of expansion) tokens.push(token);
    }
    checkpoint();
    this.tokens += tokens.length;
    return matchBrackets(tokens);
  }

  private expandSymbol(symbol: string, level: number): Token[] {
    const rule = level > 0 ? this.system.rules.get(symbol) : undefined;
    // A symbol without a rule is the same at every level.
    const ownLevel = rule ? level : 0;
    this.expansions[ownLevel] ??= new Map();
    let expansion = this.expansions[ownLevel].get(symbol);
    if (!expansion) {
      expansion = rule ? this.expandWord(rule, level - 1) : this.meaningOf(symbol);
      this.expansions[ownLevel].set(symbol, expansion);
    }
    return expansion;
  }

  private meaningOf(symbol: string): Token[] {
    const command = this.system.commands.get(symbol);
    if (!command) return [];
    return [command.type === "save" || command.type === "restore" ? command.type : routineOf(command)];
  }
}
