// What books and programs call the parts of an L-system, and how they write them.
import { refuse } from "../../../errors.ts";

/** By our key: its other names, in lower case and without blanks, hyphens or underscores. */
const NAMES: Record<string, RegExp> = {
  axiom: /^(axiom|start|initiator|premise|ω|omega|initial|init|sentence)(string|word|state|symbol)?$/,
  rules: /^((production|rewriting|replacement|rewrite)?(rules?|ruleset)|productions?|replacements)\d*$/,
  angle:
    /^((turn|turning|rotation|branch|branching|default|left)?angle|[δθ]|delta|theta)(left|deg|degrees|increment)?$/,
  angleRight: /^(rightangle|angleright)$/,
  level:
    /^(n|(n|num|numberof|max|recursion)?(levels?|iterations?|iters?|generations?|depth|order|recursions?)|derivationlength|derivations?)$/,
  heading: /^(heading|(start|starting|initial)(angle|heading|direction))$/,
  draws: /^(draws?|forward)$/,
  moves: /^(moves?)$/,
  lengthFactor: /^(line)?length(scale)?factor$/,
  tropism: /^tropism(vector|direction)?$/,
  susceptibility: /^(susceptibility|elasticity)$/,
  seed: /^(random)?seed$/,
  ignore: /^(ignore|ignoredsymbols)$/,
  constants: /^(constants|defines?|parameters)$/,
  /** These say nothing that the picture needs. */
  title: /^(name|title|variables|alphabet|lsystem|description|comment|author)$/,
};

export function keyNamed(name: string): string | undefined {
  const bare = name.toLowerCase().replace(/[\s_*-]|\(.*\)/g, "");
  return Object.keys(NAMES).find((key) => NAMES[key].test(bare));
}

/** What a listing says, by the name that it uses. */
export interface Statement {
  name: string;
  value: string;
}

/** As the key `angle` takes it. A multiple of pi is in radians, and `radians(60)` holds degrees. */
export function degreesIn(written: string): string {
  const text = written
    .replace(/^[δθ] ?= ?/, "")
    .replace(/\b(?:math|np|numpy)\./gi, "")
    .replace(/^(?:radians|deg2rad|toRadians)\((.*)\)$/i, "$1")
    .replace(/ ?\(?\b(?:deg|degrees?)\)?$|(?<=\d)deg$/i, "");
  const isInRadians = /pi\b|π|rad\)?$/i.test(text);
  return isInRadians ? `(${text.replace(/ ?\(?rad\)?$/i, "").toLowerCase()})*180/pi` : text;
}

/** Fractint's `Angle n` runs up to this. */
const MOST_TURNS = 50;

export function requireClearAngle(angle: string): void {
  if (/^\d+$/.test(angle) && Number(angle) <= MOST_TURNS)
    refuse(
      `"Angle ${angle}" may mean ${angle} degrees, or 360/${angle} as in Fractint. Write "angle: ${angle}" for the one, or put the lines in "name { }" for the other.`,
    );
}
