// Plants in the dialect abop. Each lists its inks as its palette, and '(n) picks one.
import type { Settings } from "../../settings.ts";

const plant = (title: string, axiom: string, rules: string[], keys: Settings): { title: string; scene: Settings } => ({
  title,
  scene: { dialect: "abop", axiom, rules: rules.join("; "), ...keys },
});

/** A pointed blade of length s, which leaves the turtle where it was. */
const BLADE = "B(s,w) -> [{.+(w)f(s*.38)-(w)f(s*.3)-(w)f(s*.38)-(180-2*w)f(s*.38)-(w)f(s*.3)}]";

export const PLANTS = {
  "wild-meadow": plant(
    "A meadow",
    "R(0)",
    [
      "R(i) : i<7 -> [-(90)f(i*13)+(90)M(6)]R(i+1)",
      "M(n) : n>0 -> [-(90)f(ran(13))^(90)f(ran(20))&(90)+(90)P]M(n-1)",
      "P -> [+(ran(16)-8)'(0)!(.22)S(4+ran(11))][T][T] : 4",
      "P -> [T][T][T][T][T] : 3",
      "T -> +(ran(44)-22)'(1+ran(2))H(2+ran(2),.28)",
      "H(l,w) : w>.05 -> -(ran(7)-2.5)!(w)F(l)H(l*.9,w-.03)",
      "S(n) : n>1 -> F(3.6)+(ran(12)-6)S(n-1) : 3",
      "S(n) : n>1 -> F(3.6)[+(ran(110)-55)'(1)B(7,14)]S(n-1) : 2",
      "S(n) : n<=1 -> ^(45+ran(45))/(ran(40))f(.6)[f(1.2)'(6)!(1.7)F(.1)]'(3+ran(3))K(9)",
      "K(n) : n>0 -> [&(80)B(3.6,24)]/(40)K(n-1)",
      BLADE,
    ],
    {
      level: 33,
      palette: "#6aa84f, #2f7d4f, #9bc653, #fff6e3, #ff7a6b, #8fb4ff, #ffc93c",
      background: "#0d1b16",
      direction: "0,6",
    },
  ),
  "windswept-tree": plant(
    "A tree in the wind",
    "!(4.2)F(8)A(13,6)",
    [
      "A(l,w) : w>.3 -> !(w*.68)F(l/2)!(w*.62)F(l/2)/(80+ran(80))[&(22+ran(26))A(l*.76,w*.62)][^(8+ran(16))A(l*(.8+ran(.12)),w*.8)] : 3",
      "A(l,w) : w>.3 -> !(w*.68)F(l/2)!(w*.62)F(l/2)[&(38)A(l*.7,w*.55)]/(130)[&(34)A(l*.72,w*.58)]/(110)[&(14)A(l*.84,w*.72)] : 2",
      "A(l,w) : w<=.3 -> !(w*.68)F(l)[L][/(120)L][/(240)L]",
      "L -> &(20+ran(60))'(1+ran(4))B(2.4,32)",
      BLADE,
    ],
    {
      level: 17,
      tropism: "1,.25,0",
      susceptibility: 0.085,
      palette: "#3b2a26, #d9482b, #ee8434, #f4b942, #a62f2a",
      background: "#f6efe0",
    },
  ),
  dahlia: plant(
    "A flower with petals",
    "A(270)",
    [
      "A(n) : n>120 -> [+(n*137.508)f(sqrt(n)*.42)^(90)f((270-n)/30)&(90)^(27-n/12)B(n/15-3.4,3+2*floor((n-121)/25))]A(n-1)",
      "A(n) : n>0 && n<=120 -> [+(n*137.508)^(90)f(9)&(90)f(sqrt(n)*.42)'(ran(1.3)+n/70)!(.42+n/330)F(.01)]A(n-1)",
      "B(s,c) -> ['(c)H(s,1)]['(c+1)H(s,-1)]",
      "H(s,k) -> {.+(22*k)f(s*.34)-(13*k)f(s*.22)-(16*k)f(s*.2)-(17*k)f(s*.16)-(16*k)f(s*.112)}",
    ],
    {
      level: 275,
      palette:
        "#7a3b12, #e08a1e, #ffd34d, #fff6e6, #f6dcc0, #ffdcc2, #f8b99f, #ffb0a3, #f08c8c, #fa8598, #e26080, #e5588f, #c23d78, #b93682, #8f2468",
      background: "#140d1f",
    },
  ),
  "fern-in-space": plant(
    "A fern in space",
    "C(7)",
    [
      "C(n) : n>0 -> [&(14+ran(16))'(0)!(.4)F(5)A(2.1+ran(.6),1+ran(2.9))]/(137.5)C(n-1)",
      "A(l,c) : l>.3 -> '(0)!(l*.14)F(l)&(2.2+.9/l)[+(72)^(8)P(l*.42,c)][-(72)^(8)P(l*.42,c)]A(l*.94,c)",
      "P(l,c) : l>.1 -> '(c)!(.07)F(l)&(1.5)[+(62)B(l*1.5+.1,20)][-(62)B(l*1.5+.1,20)]P(l*.88,c)",
      BLADE,
    ],
    { level: 60, direction: "20,24", palette: "#8a7a35, #3f9b52, #74c25a, #b5de6a", background: "#0a130e" },
  ),
  "cherry-bough": plant(
    "A bough in blossom",
    "-(62)A(11,2.2)",
    [
      "A(l,w) : w>.22 -> !(w)F(l)+(ran(50)-25)[+(30+ran(25))&(ran(50)-25)A(l*.66,w*.52)]A(l*.88,w*.8) : 1",
      "A(l,w) : w>.22 -> !(w)F(l)+(ran(50)-25)[-(30+ran(25))&(ran(50)-25)A(l*.66,w*.52)]A(l*.88,w*.8) : 1",
      "A(l,w) : w<=.22 -> !(w)F(l*.6)[+(70)f(1)W]F(l*.6)W",
      "W -> ^(90)f(2)&(50+ran(80))+(ran(72))[^(90)f(.3)'(4)!(.5)F(.01)]'(1+ran(3))K(5) : 4",
      "W -> '(3)!(.8)F(.3) : 1",
      "K(n) : n>0 -> B(1.5,44)+(72)K(n-1)",
      BLADE,
    ],
    { level: 20, palette: "#a07a62, #fff3f1, #ffc9d4, #f58fab, #c9354f", background: "#16263d" },
  ),
  "signal-weed": plant(
    "A weed that flowers from the root up",
    "s I(4) A(4)",
    [
      "#ignore: +-&^/'!",
      "s < I(l) -> F(l)s",
      "s -> ",
      "s < A(l) -> '(2)F(l/2)K(7)",
      "A(l) : l>1 -> /(137.5)[&(38)I(l*.7)A(l*.66)][^(55)'(1)B(l*1.3,20)]I(l)A(l*.9)",
      "K(n) : n>0 -> [&(60)'(2+n%2)B(1.7,34)]/(51)K(n-1)",
      BLADE,
    ],
    {
      level: 36,
      draws: "I",
      strokeWidth: "0.22%",
      palette: "#5c8a3a, #2f6b46, #5b4bc4, #9a7ce0",
      background: "#faf6ec",
    },
  ),
};
