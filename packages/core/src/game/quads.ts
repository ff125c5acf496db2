// The kernels play four chains side by side, and spend one random pick on all four. A quad is what that pick gives: a
// choice for each chain.

export const CHAINS = 4;

export interface Quad<Choice> {
  choices: Choice[];
  chance: number;
}

/** Every way to give four chains one of this many choices fits the first cache. */
const MOST_INDEPENDENT_CHOICES = 5;
/** With more choices, each meets about this many partners in all, shared out by its chance. */
const FRAGMENTS = 256;
/** Chains that keep to a class of this many choices still seldom agree. */
const LARGE_CLASS = 16;
/** What is left of a fragment after rounding. */
const CRUMB = 1e-15;

function allQuads<Choice extends { chance: number }>(choices: Choice[], total: number): Quad<Choice>[] {
  let quads: Quad<Choice>[] = [{ choices: [], chance: total }];
  for (let chain = 0; chain < CHAINS; chain++) {
    quads = quads.flatMap((quad) =>
      choices.map((choice) => ({ choices: [...quad.choices, choice], chance: quad.chance * (choice.chance / total) })),
    );
  }
  return quads;
}

/** Fisher and Yates' shuffle. */
function shuffled<Item>(items: Item[], random: () => number): Item[] {
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

/**
 * Each chain lays the choices along a line, cut into fragments and shuffled in its own way. A quad is a stretch of the
 * line within one fragment of each chain:
 *
 *     chain 0   | a   | c | b   | a   |
 *     chain 1   | c | a   | a   | b   |
 *     quads     |ac |aa|ca| ba  | ab  |
 *
 * So each chain on its own makes every choice with exactly its chance, and that is all the picture's mean depends on.
 * Two chains agree about as often as independent ones would, so the noise is no greater either.
 */
function shuffledQuads<Choice extends { chance: number }>(choices: Choice[], random: () => number): Quad<Choice>[] {
  const fragments = choices.flatMap((choice) => {
    const count = Math.ceil(choice.chance * FRAGMENTS);
    return new Array<{ choice: Choice; length: number }>(count).fill({ choice, length: choice.chance / count });
  });
  const lines = Array.from({ length: CHAINS }, () => {
    const order = shuffled(fragments, random);
    return { order, at: 0, rest: order[0].length };
  });
  const quads: Quad<Choice>[] = [];
  for (let isOver = false; !isOver; ) {
    let chance = Infinity;
    for (const { rest } of lines) chance = Math.min(chance, rest);
    quads.push({ choices: lines.map(({ order, at }) => order[at].choice), chance });
    for (const line of lines) {
      line.rest -= chance;
      if (line.rest > CRUMB) continue;
      line.at++;
      if (line.at < fragments.length) line.rest = line.order[line.at].length;
      else isOver = true;
    }
  }
  return quads;
}

/** Choices that are equally likely but for rounding, by their chance. */
function classesOf<Choice extends { chance: number }>(choices: Choice[]): Choice[][] {
  const classes = new Map<number, Choice[]>();
  for (const choice of choices) {
    const chance = Math.fround(choice.chance);
    const members = classes.get(chance) ?? [];
    members.push(choice);
    classes.set(chance, members);
  }
  return [...classes.values()];
}

/** Quads whose chances sum to those of the choices. Equally likely choices give equally likely quads. */
export function quadsOf<Choice extends { chance: number }>(choices: Choice[], random: () => number): Quad<Choice>[] {
  const total = choices.reduce((sum, { chance }) => sum + chance, 0);
  if (choices.length <= MOST_INDEPENDENT_CHOICES) return allQuads(choices, total);
  // Equal fragments end together in every chain, so a class on its own needs a quarter of the quads.
  const classes = classesOf(choices);
  const large = classes.filter(({ length }) => length >= LARGE_CLASS);
  const rest = classes.filter(({ length }) => length < LARGE_CLASS).flat();
  return [...large, ...(rest.length > 0 ? [rest] : [])].flatMap((some) => shuffledQuads(some, random));
}
