import { type Lesson, varying } from "../lesson.ts";

export const chaos: Lesson = {
  question: "Why do the holes stay empty?",
  steps: [
    {
      title: "One rule",
      text: "Start on a corner of a triangle. Pick a corner at random, jump halfway to it, and leave a dot; then do it again from there.",
      scene: { kind: "chaos", jumps: "3", seed: "2", markers: "true" },
      experiments: varying("jumps", { "4 jumps": "4", "5 jumps": "5", "6 jumps": "6" }),
    },
    {
      title: "Keep jumping",
      text: "After sixty jumps the dots look scattered, as chance should leave them. Guess what thousands will look like, and then watch.",
      scene: { kind: "chaos", jumps: "60", markers: "true" },
      film: { label: "Watch the game", animation: "jumps" },
    },
    {
      title: "Order from chance",
      text: "The dots make triangles within triangles, each coloured by the corner last picked. Other luck gives the same picture, with the same holes.",
      scene: { kind: "chaos", points: "20000", markers: "true" },
      experiments: [...varying("seed", { "Other luck": "2" }), ...varying("points", { "A million dots": "1000000" })],
    },
    {
      title: "Where can a jump land?",
      text: "Move every point of the triangle halfway to one corner, and you get a half-size triangle in that corner. So every jump lands in one of these three, and never in the middle.",
      scene: { kind: "chaos", level: "1", jumps: "200", markers: "true" },
    },
    {
      title: "Holes make holes",
      text: "To land in one of the three smaller holes, the point would have to jump from the big one, where it never is. Those empty holes keep nine more empty, and so on for ever.",
      scene: { kind: "chaos", level: "2", jumps: "200", markers: "true" },
      experiments: varying("level", { "Nine more": "3", "And 27 more": "4" }),
    },
    {
      title: "No smallest hole",
      text: "This is a speck of the same triangle, a million times enlarged. Chance only chose the order of the dots: the rule chose the shape.",
      scene: { kind: "chaos", center: "0.123717914826348,0.357142857142857", zoom: "1000000" },
      film: { label: "Dive further", animation: "dive" },
    },
    {
      title: "Copies that just touch",
      text: "Five corners make five copies, and halfway is too short a jump to keep them apart. At 0.618 of the way they just touch, which is called the kissing ratio.",
      scene: { kind: "chaos", vertices: "5" },
      experiments: varying("ratio", { Halfway: "1/2", Kissing: "kissing", "0.7 of the way": "0.7" }),
    },
    {
      title: "Any shape made of itself",
      text: "A fern is four copies of itself: two low leaves, all the rest above them, and one squashed flat for the stem. Let each jump go into one of those copies, and the same game grows it.",
      scene: { kind: "ifs", colour: "vertex", gamma: "2.5", outlines: "1" },
    },
  ],
};
