import { type Lesson, varying } from "../lesson.ts";

export const onemaps: Lesson = {
  question: "How much can grow from a single bit?",
  steps: [
    {
      title: "A word and its opposite",
      text: "Start with the single 1 at the top, and replace every 1 by the word 01 and every 0 by its opposite, 10. Each row of arrows comes from the row above in this way, with 0 pointing up and 1 down.",
      scene: { kind: "onemap", word: "01", style: "arrows", root: "true" },
      experiments: varying("word", { "The word 010": "010", "The word 0110": "0110" }),
    },
    {
      title: "Let the ones rise",
      text: "Now draw each bit as a point that starts at its parent's height, and rises if it is a 1. With the word 0110, the first level is low, high, high, low.",
      scene: { kind: "onemap", word: "0110", level: "1" },
    },
    {
      title: "Smaller each time",
      text: "Each point has become four, which rise only a quarter as far. The 1s have turned into small hills like the first, and the 0s into valleys.",
      scene: { kind: "onemap", word: "0110", level: "2" },
      experiments: varying("level", { "Level 3": "3", "Level 4": "4" }),
    },
    {
      title: "Only two shapes",
      text: "Go on for ever, and each point's descendants still keep to a small box. A blue box comes from a 1, and holds the whole picture again. A violet box comes from a 0, and holds it upside down.",
      scene: { kind: "onemap", word: "0110", boxes: "1" },
      experiments: varying("boxes", { "Smaller boxes": "2" }),
    },
    {
      title: "So the picture comes back",
      text: "This is a speck of the last picture, enlarged a million million times. Hills and valleys are all that you will ever find, however far you go.",
      scene: { kind: "onemap", word: "0110", center: "1/3,1/3", zoom: "4^20" },
      film: { label: "Zoom on", animation: "zoom" },
    },
    {
      title: "Round a ring",
      text: "Draw each rise as a square, and stand the squares on the sides of nested polygons. All of this ornament comes from three bits, so change one and see.",
      scene: { kind: "onemap", word: "010", style: "squares", sides: "6", palette: "indigo" },
      experiments: varying("word", { "The word 011": "011", "The word 110": "110", "The word 101": "101" }),
    },
  ],
};
