// L-systems by their definition: write the whole word out, and walk it one character at a time.

export function expand(axiom, rules, level) {
  let word = axiom;
  for (let round = 0; round < level; round++) word = [...word].map((letter) => rules[letter] ?? letter).join("");
  return word;
}

/** The segments of a word, and where it ends. `turns` is Fractint's `Angle n`, and chooses its dialect. */
export function walk(word, { degrees, turns, draws = "" }) {
  const isFractint = turns !== undefined;
  const angle = isFractint ? 360 / turns : degrees;
  const segments = [];
  const saved = [];
  let turtle = { x: 0, y: 0, first: 0, second: 0, sense: 1, step: 1 };
  let at = 0;

  function go(heading, isDrawn) {
    const { x, y, step } = turtle;
    turtle.x += step * Math.cos((heading * Math.PI) / 180);
    turtle.y += step * Math.sin((heading * Math.PI) / 180);
    if (isDrawn) segments.push([x, y, turtle.x, turtle.y]);
  }

  function number() {
    const [all, flags, digits] = /^([IQ]{0,2})([\d.]*)/.exec(word.slice(at, at + 40));
    at += all.length;
    let value = Number.parseFloat(digits) || 0;
    if (flags.includes("Q")) value = Math.sqrt(value);
    return flags.includes("I") && value ? 1 / value : value;
  }

  while (at < word.length) {
    const letter = word[at++];
    if (letter === "F" || draws.includes(letter)) go(turtle.first, true);
    else if (letter === "G") go(turtle.first, !isFractint);
    else if (letter === "f") go(turtle.first, false);
    else if (letter === "+") turtle.first += turtle.sense * angle;
    else if (letter === "-") turtle.first -= turtle.sense * angle;
    else if (letter === "|") turtle.first -= isFractint ? Math.floor(turns / 2) * angle : 180;
    else if (letter === "[") saved.push({ ...turtle });
    else if (letter === "]") turtle = saved.pop();
    else if (!isFractint) continue;
    else if (letter === "D" || letter === "M") go(turtle.second, letter === "D");
    else if (letter === "\\") turtle.second += turtle.sense * number();
    else if (letter === "/") turtle.second -= turtle.sense * number();
    else if (letter === "@") turtle.step *= number();
    else if (letter === "!") turtle.sense *= -1;
  }
  return { segments, end: [turtle.x, turtle.y] };
}

/** Which pixels of a square picture the segments pass through, given the points at two of its corners. */
export function pixelsUnder(segments, side, [left, top], [right]) {
  const scale = side / (right - left);
  const isHit = new Uint8Array(side * side);
  for (const [x0, y0, x1, y1] of segments) {
    const parts = Math.ceil(3 * scale * Math.hypot(x1 - x0, y1 - y0)) || 1;
    for (let part = 0; part <= parts; part++) {
      const column = Math.floor((x0 + ((x1 - x0) * part) / parts - left) * scale);
      const row = Math.floor((top - y0 - ((y1 - y0) * part) / parts) * scale);
      if (column >= 0 && column < side && row >= 0 && row < side) isHit[row * side + column] = 1;
    }
  }
  return isHit;
}

/** How many pixels of a scene's picture have ink with no segment beside them, or a segment and no ink. */
export async function strayPixels(engine, given, segments, side = 120) {
  const scene = { ...given, size: side, background: "transparent", strokeWidth: 1.5, taper: 1 };
  const { data } = await engine.render(scene);
  const corners = [0, side].map((at) => engine.locate(scene, at, at).at.split(",").map(Number));
  const isHit = pixelsUnder(segments, side, ...corners);
  const beside = [-2, -1, 0, 1, 2].flatMap((down) => [-2, -1, 0, 1, 2].map((right) => down * side + right));
  const hasInk = (pixel) => data[4 * pixel + 3] > 0;
  return [...isHit.keys()].filter((pixel) =>
    isHit[pixel] ? !hasInk(pixel) : hasInk(pixel) && !beside.some((offset) => isHit[pixel + offset]),
  ).length;
}
