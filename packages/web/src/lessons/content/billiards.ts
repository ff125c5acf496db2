import { type Lesson, varying } from "../lesson.ts";

/** A table with a cell of room around it, so that its walls and its bounces are seen whole. */
function framed(width: number, height: number): Record<string, string> {
  return { table: `${width}x${height}`, origin: "-1,-1", cells: `${width + 2}x${height + 2}` };
}

const SMALL_TABLE = { kind: "billiard", ...framed(8, 5), walls: "true" };

export const billiards: Lesson = {
  question: "Why do the dashes close into curves?",
  steps: [
    {
      title: "A ball on squared paper",
      text: "A ball leaves the top left corner of a table 8 cells wide and 5 high. It crosses each cell from corner to corner, and bounces off the walls. Its trail is green while it heads right, and orange while it heads left.",
      scene: { ...SMALL_TABLE, style: "direction", steps: "12" },
      film: { label: "Roll the ball", animation: "path" },
    },
    {
      title: "Every cell, once",
      text: "Green to the right and orange to the left, it crosses all 40 cells, each just once, and stops in a corner. That happens whenever no number but 1 divides both sides.",
      scene: { ...SMALL_TABLE, style: "direction" },
      experiments: [
        { label: "9 by 6 misses cells", changes: framed(9, 6) },
        { label: "9 by 7 does not", changes: framed(9, 7) },
      ],
    },
    {
      title: "Pen down, pen up",
      text: "Now let the ball draw in one cell, skip the next, and so on. It leaves scattered dashes, which begin to meet as the path crosses itself.",
      scene: { ...SMALL_TABLE, style: "dashes", steps: "13" },
      film: { label: "Roll the ball", animation: "path" },
    },
    {
      title: "No loose ends",
      text: "Wherever the path crosses itself the ball passes twice, each time with a dash on one side and a gap on the other. So exactly two dashes meet there, and a line of them can stop only at a wall.",
      scene: { ...SMALL_TABLE, style: "dashes" },
      experiments: varying("style", { "The whole path": "direction", "The dashes": "dashes" }),
    },
    {
      title: "So the dashes close",
      text: "A line that can neither stop nor fork must come back to its start, or run from wall to wall. The longest is orange here: click or tap another to follow it.",
      scene: { kind: "billiard", ...framed(34, 21), walls: "true", style: "dashes", highlight: "longest" },
      film: { label: "Watch them join", animation: "path" },
    },
    {
      title: "Fibonacci tables",
      text: "Colour the two sides of every curve differently. When the table's sides are neighbours in 5, 8, 13, 21, 34, …, where each is the sum of the two before, shapes come back at larger and larger sizes.",
      scene: { kind: "billiard", table: "89x55", style: "regions", palette: "ember" },
      experiments: varying("table", {
        "233 by 144": "233x144",
        "987 by 610": "987x610",
        "One off: 233 by 145": "233x145",
      }),
    },
    {
      title: "A table no ball can finish",
      text: "The bounces along the top wall decide the whole pattern, so it can be drawn with no ball at all. This is the corner of the table that Fibonacci tables approach, whose sides are in the golden ratio: it has no end.",
      scene: { kind: "rebuild", bits: "floor:2/phi", style: "regions" },
      film: { label: "Pull back", animation: "pull-back" },
    },
  ],
};
