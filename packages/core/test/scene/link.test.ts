import fc from "fast-check";
import { expect, test } from "vitest";
import { readScene, sceneLink } from "../harness.ts";

test.each([
  ["kind=lsystem&rules=F=F+F--F+F&angle=60", { rules: "F=F+F--F+F" }],
  ["version=1&kind=lsystem&axiom=F+F+F&rules=F=F+F;%20G=F", { axiom: "F+F+F", rules: "F=F+F; G=F" }],
  ["kind=lsystem&axiom=F+F+F+F", { axiom: "F+F+F+F" }],
  ["kind=fill&bits=floor:sqrt(5)+1", { bits: "floor:sqrt(5)+1" }],
  ["version=1&kind=fill&bits=floor:sqrt(5)+1", { bits: "floor:sqrt(5)+1" }],
  ["kind=chaos&zoom=1e+30&ratio=1/2+1/10&forbid=1+2", { zoom: "1e+30", ratio: "1/2+1/10", forbid: "1 2" }],
  ["kind=stitch&bits=text:two+words", { bits: "text:two words" }],
  ["kind=ifs&maps=.5+0+0+.5+0+0", { maps: ".5 0 0 .5 0 0" }],
  ["kind=lsystem&rules=F%3DFG%3B+G%3DF", { rules: "F=FG; G=F" }],
])("#%s is read as it is meant", (link, scene) => expect(readScene(`#${link}`)).toMatchObject(scene));

test("a link that was written here keeps its blanks and its pluses", () => {
  const word = fc.string({ unit: fc.constantFrom(..."F+- "), maxLength: 6 }).map((middle) => `F${middle}F`);
  fc.assert(fc.property(word, (axiom) => readScene(sceneLink({ kind: "lsystem", axiom })).axiom === axiom));
});
