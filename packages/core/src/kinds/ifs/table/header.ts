// The header of a table of maps, which gives the order of its columns.

/** The names that books and programs give to a map's numbers, each set in Fractint's order. Those of 3D come first. */
const NAMINGS = [
  "a b c d e f g h i j k l",
  "xx xy xz yx yy yz zx zy zz tx ty tz",
  "a11 a12 a13 a21 a22 a23 a31 a32 a33 b1 b2 b3",
  "a b c d e f",
  ...["a b c d", "xx xy yx yy", "a11 a12 a21 a22", "m11 m12 m21 m22"].flatMap((matrix) =>
    ["e f", "tx ty", "dx dy", "b1 b2", "t1 t2", "x0 y0", "u v", "a13 a23", "m13 m23"].map(
      (translation) => `${matrix} ${translation}`,
    ),
  ),
].map((naming) => naming.split(" "));

const WEIGHT = /^(p|pi|pr|prob.*|weights?|chance|freq.*|percent.*)$/;
const RUNNING_SUM = /^(cum|running)/;
const LINK = [/^(from|source|src)(set|state)?$/, /^(to|target|dest|dst|destination)(set|state)?$/];
const TURN = /^(θ|φ|ψ|theta|phi|angle|rot)/;

/** Graphics libraries use these namings with the matrix transposed. */
const AMBIGUOUS: Record<string, string | undefined> = {
  "m11 m12 m21 m22 dx dy":
    "The columns were read for x' = m11·x + m12·y + dx. If they come from Qt, .NET or a browser, swap m12 and m21.",
  "a b c d tx ty":
    "The columns were read for x' = ax + by + tx. If they come from Flash, Pixi or Core Graphics, swap b and c.",
};

export interface Header {
  /** The column of each of a map's numbers, in Fractint's order. */
  columns: number[];
  weight?: number;
  /** The columns `from` and `to`, if it has both. */
  link?: number[];
  /** The weights are named as running sums. */
  isCumulative: boolean;
  notes: string[];
}

/** Without its letter case, its decoration and any remark in parentheses: `$A_{11}$` is a11, and `p (%)` is p. */
const bareName = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\(.*|[^\p{L}\d]/gu, "");

/** The header that cells are, if they name each of a map's numbers once. */
export function headerOf(cells: string[]): Header | undefined {
  const names = cells.map(bareName);
  const isOnce = (name: string): boolean => names.includes(name) && names.indexOf(name) === names.lastIndexOf(name);
  const naming = NAMINGS.find((candidate) => candidate.every(isOnce));
  if (!naming) return undefined;
  const columns = naming.map((name) => names.indexOf(name));
  const plain = names.findIndex((name) => WEIGHT.test(name));
  const cumulative = names.findIndex((name) => RUNNING_SUM.test(name));
  // Before the numbers, "w" heads the maps' names, as in Barnsley's tables.
  const lastLetter = names.indexOf("w") > Math.max(...columns) ? names.indexOf("w") : -1;
  const weight = [plain, cumulative, lastLetter].find((column) => column >= 0);
  const notes = [AMBIGUOUS[naming.join(" ")] ?? []].flat();
  const link = LINK.map((pattern) => names.findIndex((name) => pattern.test(name)));
  return { columns, weight, link: link.includes(-1) ? undefined : link, isCumulative: weight === cumulative, notes };
}

export const isHeader = (cells: string[]): boolean => headerOf(cells) !== undefined;

/** Some tables give scales and angles, `r s θ φ e f`: as many numbers as a map has, with another meaning. */
export const namesAngles = (cells: string[]): boolean => cells.some((cell) => TURN.test(bareName(cell)));
