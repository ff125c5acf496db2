// Koch's snowflake at level 3, as people write it down.
export const LISTINGS = {
  "a title": "The snowflake\n\nAxiom: F--F--F\nRule: F --> F+F--F+F\nAngle: 60(deg)\nOrder: 3",
  "other keys": "Premise: F--F--F\nThickness: 2\nGenerations: 3\nδ = 60°\nF ⟶ F+F--F+F",
  "a derivation length": "derivation length: 3\nangle: 60\naxiom: F--F--F\nF ==> F+F--F+F",
  JSON: '{"start": "F--F--F", "productions": {"F": "F+F--F+F"}, "angle": 60, "iterations": 3}',
  JavaScript:
    "const koch = {\n  axiom: 'F--F--F', // a triangle\n  rules: { F: 'F+F--F+F' },\n  angle: 60,\n  depth: 3,\n};",
  Python: 'axiom = "F--F--F"\nrules = {\n    "F": "F+F--F+F",\n}\nangle = 60\niterations = 3\n',
};
