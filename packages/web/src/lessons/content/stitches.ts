import { type Lesson, varying } from "../lesson.ts";

const SAMPLER = {
  kind: "stitch",
  bits: "0110100110010",
  direct: "true",
  chart: "true",
  cells: "12x12",
  palette: "paper",
};

export const stitches: Lesson = {
  question: "How can one row of bits hold a landscape?",
  steps: [
    {
      title: "One bit for each line",
      text: "Sew down each line of a grid: stitch, gap, stitch, gap. The only choice is how to begin, and a bit makes it: 1 for a stitch, and 0 for a gap.",
      scene: { ...SAMPLER, lines: "vertical" },
      experiments: varying("bits", { "All ones": "1111111111111", "Taking turns": "1010101010101" }),
    },
    {
      title: "Now sew across",
      text: "Use the same bits for the rows. Each point inside the grid now has one stitch up or down and one to a side, so the stitches join into loops and paths that never fork or stop short of the edge.",
      scene: SAMPLER,
      experiments: varying("lines", { "Only across": "horizontal", Both: "both" }),
    },
    {
      title: "Inside and outside",
      text: "Two colours are always enough to give every stitch a different one on each side. Any bits will do: these spell a word, with 1 for a vowel, so try your name after text: in the field Bits.",
      scene: {
        kind: "stitch",
        bits: "text:hitomezashi",
        direct: "true",
        filled: "true",
        cells: "44x44",
        palette: "lagoon",
      },
      experiments: varying("bits", { Fibonacci: "text:Fibonacci", "Coin tosses": "random:1" }),
    },
    {
      title: "Bits from a number",
      text: "Multiply √2 by 0, 1, 2, 3, 4, 5 and round down: 0, 1, 2, 4, 5, 7. Even and odd give the bits 0, 1, 0, 0, 1, 1, which never settle into a repeat; with every second line swapping stitch and gap, they sew islands within islands.",
      scene: { kind: "fill", bits: "floor:sqrt(2)", cells: "72x72" },
      experiments: varying("bits", {
        "7/5 repeats": "floor:7/5",
        "17/12 takes longer": "floor:17/12",
        "√2 never does": "floor:sqrt(2)",
      }),
    },
    {
      title: "The stitches are contour lines",
      text: "Walk along the bits, a step up for each 1 and down for each 0, and give each cell its column's height plus its row's. The hills are dark and the hollows pale, and the stitches go round them as the contour lines on a map do.",
      scene: { kind: "stitch", bits: "1111110000011110000010", heights: "true", cells: "33x33", palette: "paper" },
      experiments: varying("bits", { "The hills of √2": "floor:sqrt(2)", "Coin tosses": "random:3" }),
    },
    {
      title: "Islands at every size",
      text: "This view is 10³⁰ cells across, far more than anyone could sew, with its faint contrast turned up. The same kind of islands are still there, because the walk of √2 has hills upon hills at every size.",
      scene: { kind: "fill", bits: "floor:sqrt(2)", cells: "1e30" },
      experiments: varying("colour", { Heights: "height", Islands: "cell" }),
    },
  ],
};
