// The manual's gallery: a page with every preset, and their pictures.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { listKinds } from "fractaloom";

/** The usual Fibonacci table then has a pixel for each cell, and is no grey blur. */
const SIDE = 233;
const COLUMNS = 4;

const OPENING = `# Gallery

Every preset. Draw one by its name, as in \`fractaloom render fern\`, and change it with the flags of its kind.
\`npm run pictures\` writes this page.
`;

/** @type {(cells: string[]) => string} */
const row = (cells) => `| ${Array.from({ length: COLUMNS }, (_, at) => cells[at] ?? "").join(" | ")} |`;

/** @type {(kind: import("fractaloom").KindDescription) => string} */
function sectionOf({ name, title, presets }) {
  const cells = presets.map((preset) => `![${preset.title}](gallery/${preset.name}.png)<br>\`${preset.name}\``);
  const rows = Array.from({ length: Math.ceil(cells.length / COLUMNS) }, (_, at) => row(cells.slice(COLUMNS * at)));
  return [`## ${title}: \`${name}\``, "", row([]), row(Array(COLUMNS).fill("---")), ...rows, ""].join("\n");
}

/** @type {(engine: import("fractaloom").Engine) => Promise<void>} */
export async function writeGallery(engine) {
  rmSync("docs/gallery", { recursive: true, force: true });
  mkdirSync("docs/gallery");
  for (const { name, scene } of listKinds().flatMap(({ presets }) => presets))
    await writeFile(`docs/gallery/${name}.png`, engine.encode({ ...scene, size: SIDE }));
  writeFileSync("docs/gallery.md", [OPENING, ...listKinds().map(sectionOf)].join("\n"));
}
