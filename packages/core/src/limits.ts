/** What the engine refuses to exceed. docs/scenes.md lists these for users. */
export const limits = {
  /** Pixels along a side, and in all, of a streamed picture. */
  side: 131_072,
  pixels: 2 ** 32,
  /** Pixels or cells held in memory at once: `render`, `grid`, and the counters of a chaos game. */
  heldPixels: 2 ** 29,
  /** Digits of a number, and characters of an expression. */
  digits: 2000,
  nesting: 64,
  /** log10 of the zoom, and of the cells across a window. Past this, sizes in pixels leave the range of a double. */
  zoomExponent: 250,
  points: 1e12,
  turtleSteps: 2e9,
  /** Cells or voxels that are listed one numeral at a time. */
  listedCells: 2 ** 21,
  /** Cells or segments of an SVG. */
  vectorParts: 2 ** 22,
  /** Of any film, and of a GIF. */
  frames: 100_000,
  gifFrames: 1000,
  /** Bytes of a scene as text, whether in a file or once inflated from a link or a picture. */
  sceneBytes: 16 << 20,
  pictureBytes: 1 << 30,
} as const;
