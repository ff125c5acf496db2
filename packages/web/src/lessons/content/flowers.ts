import { type Lesson, varying } from "../lesson.ts";

const NUMERALS = { kind: "flower", labels: "numerals", palette: "lagoon", strokeWidth: "0.5%" };

export const flowers: Lesson = {
  question: "Why is a flower a number system?",
  steps: [
    {
      title: "Digits that are steps",
      text: "Take five digits, and let each be a step: 0 stays put, 1 goes up, 2 right, 3 down and 4 left. One digit can name any cell of this plus.",
      scene: { ...NUMERALS, level: "1" },
    },
    {
      title: "A second place",
      text: "In ordinary numbers a digit one place to the left counts ten times as much; here its step becomes a knight's move. So 10 is two up and one right, with a new plus around it. The base also mirrors, as a looking glass does: 2 is on the right, but 20 is on the left.",
      scene: { ...NUMERALS, level: "2", colour: "petal", chain: "10" },
    },
    {
      title: "A numeral is a route",
      text: "In the third place each step is five cells long. So 231 goes five to the right to 200, a knight's move down to 230, and one step up. Point at or tap any cell to see its route.",
      scene: { ...NUMERALS, level: "3", cells: "13x13", chain: "231" },
      experiments: varying("chain", { "Spell 123": "123", "Spell 444": "444" }),
    },
    {
      title: "The flower is the short numerals",
      text: "These are the 3125 cells with at most five digits. The pale middle has those with at most four. Around it stand four copies, one for each first digit but 0, and they fit with no gap or overlap.",
      scene: { kind: "flower", level: "5", colour: "digit", place: "4", palette: "orchid" },
      experiments: [
        { label: "One place fewer", changes: { level: "4", place: "3" } },
        { label: "One more", changes: { level: "6", place: "5" } },
      ],
    },
    {
      title: "Every cell has one numeral",
      text: "Pluses tile the plane, and a cell's place in its plus is its last digit. Their centres make a larger, tilted grid, where the same gives the next digit, and so on until you reach 0.",
      scene: { ...NUMERALS, colour: "digit", place: "1", copies: "1", cells: "11x11" },
      experiments: [
        { label: "Pluses of pluses", changes: { place: "2", copies: "2", cells: "21x21" } },
        { label: "And again", changes: { place: "3", copies: "3", cells: "55x55", labels: "none" } },
      ],
    },
    {
      title: "You can do sums",
      text: "Adding is walking one route after the other, and it can be done digit by digit with carries, as at school. The arrows go to 22, and then one step up, which ends on 133: so 22 + 1 = 133. Click or tap two cells to add them.",
      scene: { ...NUMERALS, cells: "9x9", chain: "22+1" },
      experiments: varying("chain", { "22 + 1": "22+1", "10 + 20": "10+20", "The route of 133": "133" }),
    },
    {
      title: "The base must fit",
      text: "Five digits need a base that makes areas five times as large. This one makes them six times as large, and leaves gaps; one that makes them four times as large gives some cells several numerals.",
      scene: { kind: "flower", matrix: "2,1; -2,2", level: "4", colour: "petal", palette: "lagoon" },
      experiments: [
        { label: "Four times", changes: { matrix: "2,0; 0,2", colour: "overlap" } },
        { label: "Five times", changes: { matrix: "2,1; -1,2", colour: "petal" } },
      ],
    },
    {
      title: "Binary grows a dragon",
      text: "Two digits are enough, if each place doubles areas and turns the step by 135°. These are all the numerals of up to sixteen 0s and 1s.",
      scene: { kind: "flower", system: "twindragon", level: "16", palette: "orchid" },
      film: { label: "Watch it grow", animation: "growth" },
    },
  ],
};
