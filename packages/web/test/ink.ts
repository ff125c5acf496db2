// Measures of how much a picture shows.

/** The share of a picture's pixels that do not have its commonest colour. */
export function inkShare({ data }) {
  const pixels = new Uint32Array(new Uint8Array(data).buffer).sort();
  let longestRun = 0;
  let run = 0;
  for (let at = 0; at < pixels.length; at++) {
    run = pixels[at] === pixels[at - 1] ? run + 1 : 1;
    longestRun = Math.max(longestRun, run);
  }
  return 1 - longestRun / pixels.length;
}

/** The mean of a picture's green channel above the darkest. */
export function brightnessOf({ data }) {
  let sum = 0;
  let darkest = 255;
  for (let at = 1; at < data.length; at += 4) {
    sum += data[at];
    darkest = Math.min(darkest, data[at]);
  }
  return sum / (data.length / 4) - darkest;
}
