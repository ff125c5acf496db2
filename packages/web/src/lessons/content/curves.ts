import { type Lesson, varying } from "../lesson.ts";

const KOCH = { kind: "lsystem", axiom: "F", rules: "F=F+F--F+F", angle: "60", palette: "indigo" };

export const curves: Lesson = {
  question: "How does a short word draw an endless line?",
  steps: [
    {
      title: "A turtle reads a word",
      text: "F tells a turtle to draw one step, + to turn left, and - to turn right. With turns of 60°, the word F+F--F+F draws this line with a bump.",
      scene: { ...KOCH, level: "1", strokeWidth: "0.6%" },
      film: { label: "Watch it draw", animation: "drawing" },
    },
    {
      title: "Rewrite the word",
      text: "Replace every F by the whole word, and each of the four steps grows a bump of its own. A rule for rewriting letters like this is called an L-system.",
      scene: { ...KOCH, level: "2", strokeWidth: "0.4%" },
      experiments: varying("level", { Again: "3", "And again": "4", "Level 6": "6" }),
    },
    {
      title: "An endless edge",
      text: "Start from a triangle, and you get a snowflake. Each rewriting puts four steps in the room of three, so the edge grows longer without limit, though it never leaves the page.",
      scene: { ...KOCH, axiom: "F--F--F", level: "5" },
      film: { label: "Watch it grow", animation: "growth" },
    },
    {
      title: "A line that fills a square",
      text: "Here the letters A and B draw nothing, and only say how to rewrite. The line visits every cell of a grid without crossing itself, and each level makes that grid twice as fine.",
      scene: {
        kind: "lsystem",
        axiom: "A",
        rules: "A=+BF-AFA-FB+; B=-AF+BFB+FA-",
        angle: "90",
        level: "3",
        colouring: "distance",
      },
      experiments: varying("level", { "Level 4": "4", "Level 6": "6", "Level 9": "9" }),
    },
    {
      title: "Branches",
      text: "Let [ remember where the turtle is, and ] take it back there. Now a rule can say that a shoot is a stem with smaller shoots on it, and the word grows into a plant.",
      scene: {
        kind: "lsystem",
        axiom: "X",
        rules: "X=F[+X]F[-X]+X; F=FF",
        angle: "20",
        heading: "90",
        level: "7",
        colouring: "depth",
        taper: "0.8",
        palette: "meadow",
      },
      film: { label: "Watch it grow", animation: "growth" },
      experiments: varying("angle", { "Narrow forks": "10", "Wide forks": "35" }),
    },
    {
      title: "A rule that nobody wrote",
      text: "This turtle has no rule: it turns right or left as a billiard ball was heading at each touch along one wall. Still the curve is made of copies of itself, because those bits are built by copying too.",
      scene: { kind: "turtle", bits: "billiard:317811x75025", turn: "90", palette: "ember" },
      experiments: varying("bits", { "Coin tosses": "random:1", "The ball": "billiard:317811x75025" }),
    },
  ],
};
