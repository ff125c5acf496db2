// How the gallery is arranged. This is the only place in it where kinds and presets are named.

export interface Family {
  /** Its lesson has the same name. */
  name: string;
  title: string;
  kinds: string[];
  /** The preset that stands for it. */
  cover: string;
}

export const FAMILIES: Family[] = [
  { name: "chaos", title: "The chaos game", kinds: ["chaos", "ifs"], cover: "whirlpool" },
  {
    name: "billiards",
    title: "Billiards",
    kinds: ["billiard", "rebuild", "stack", "agreement"],
    cover: "fibonacci-regions",
  },
  { name: "stitches", title: "Bits and stitches", kinds: ["stitch", "fill", "hologram"], cover: "stitched-words" },
  { name: "curves", title: "Curves and L-systems", kinds: ["lsystem", "turtle"], cover: "canopy" },
  { name: "onemaps", title: "One-maps", kinds: ["onemap"], cover: "onemap-whirl" },
  { name: "flowers", title: "Number flowers", kinds: ["flower", "contour", "orthotope"], cover: "petals" },
  { name: "tilings", title: "Endless tilings", kinds: ["tiling"], cover: "penrose-light" },
];

/** Presets that are left out, each with the one that shows the same idea better. Their names still work elsewhere. */
export const REPLACED = new Map(
  Object.entries({
    carpet: "upright-carpet",
    "square-no-repeat": "upright-no-repeat",
    "square-no-opposite": "upright-no-opposite",
    "square-no-next": "upright-no-next",
    "square-after-repeat": "upright-after-repeat",
    "prime-stack": "ray-stack",
    "root-two-landscape": "pi-landscape",
    "onemap-0110": "onemap-mandala",
    "onemap-01": "onemap-skyline",
    "onemap-010": "onemap-snowflake",
    "onemap-101": "onemap-rose",
    "onemap-1110": "onemap-star",
    "onemap-01010": "onemap-whirl",
    "onemap-00110": "onemap-mandala",
    quater: "quater-coral",
    ternary: "ternary-lace",
    slices: "three-slices",
  }),
);

/** What people call a picture before they know its title, and the presets that each such word finds. */
export const EVERYDAY_WORDS: Record<string, string[]> = {
  tree: ["canopy", "shrub", "weed", "windswept-tree", "cherry-bough"],
  plant: [
    "canopy",
    "shrub",
    "weed",
    "fern",
    "fern-limit",
    "fern-copies",
    "romanesco",
    "wild-meadow",
    "windswept-tree",
    "dahlia",
    "fern-in-space",
    "cherry-bough",
    "signal-weed",
  ],
  leaf: ["fern", "fern-limit", "fern-copies", "fern-in-space"],
  spiral: ["whirlpool", "romanesco", "onemap-whirl"],
  "3D": [
    "tetrahedron",
    "tetrahedron-stage",
    "menger",
    "cubeflower",
    "patched-cubeflower",
    "three-slices",
    "fern-in-space",
    "windswept-tree",
  ],
};

/** The whole of a fine pattern is a grey blur in a thumbnail, and a whole limit looks like its game, so these presets show a window of it. */
export const CLOSE_UPS = new Map(
  Object.entries<Record<string, string>>({
    pinwheel: { cells: "18x18" },
    "penrose-light": { cells: "12x12" },
    "penrose-rhombs": { cells: "12x12" },
    kites: { cells: "16x16" },
    "ammann-beenker": { cells: "12x12" },
    hat: { cells: "40x40" },
    "turtle-tiles": { cells: "40x40" },
    spectre: { cells: "24x24" },
    chair: { cells: "20x20" },
    "fern-limit": { center: "0.3,5", zoom: "4" },
    fibonacci: { origin: "0,0", cells: "40x40" },
    "fibonacci-regions": { origin: "0,0", cells: "89x89" },
    "fibonacci-dashes": { origin: "30,0", cells: "40x40" },
    pell: { origin: "0,0", cells: "70x70" },
    "golden-curve": { cells: "48x48" },
    "ray-stack": { cells: "50x50" },
    "composite-stack": { origin: "0,86", cells: "66x66" },
    "agreement-map": { cells: "66x66" },
    "root-two-fill": { cells: "60x60" },
    hitomezashi: { cells: "30x30" },
    "stitched-words": { cells: "26x26" },
    "stitch-chart": { cells: "14x14" },
    "zone-plate": { origin: "-40,-40", cells: "80x80" },
    brocade: { origin: "-36,-36", cells: "72x72" },
    "saddle-hologram": { origin: "-50,-50", cells: "100x100" },
  }),
);
