// The commands that describe things: `info`, `list` and `bits`.

import { PALETTES } from "../colour/palettes.ts";
import { startEngine } from "../engine/engine.ts";
import { findName } from "../errors.ts";
import { NAMED } from "../numbers/named.ts";
import { nodePlatform } from "../platform/node.ts";
import { listKinds } from "../scene/catalogue.ts";
import { selectBits } from "../sequences/bits.ts";
import { readBits } from "../sequences/sequence.ts";
import type { Arguments } from "./arguments.ts";
import { formatFacts } from "./facts.ts";
import { sceneFrom, withBitsFrom } from "./input.ts";
import { print, printText } from "./output.ts";

export async function info({ words: [subject], flags }: Arguments): Promise<void> {
  // The 4D system is a kind of its own, but it is natural to ask about it as a flower.
  const isOrthotope = subject === "flower" && findName(flags.system ?? "", ["orthotope"]);
  const scene = isOrthotope ? { kind: "orthotope" } : await sceneFrom(subject, flags);
  const engine = await startEngine(nodePlatform, { backend: "js", threads: 1 });
  await printText(formatFacts({ kind: scene.kind, ...engine.info(scene) }));
}

export function list(): Promise<void> {
  const kinds = listKinds().flatMap(({ name, title, presets }) => [
    `${name.padEnd(24)}${title}`,
    ...presets.map((preset) => `  ${preset.name.padEnd(22)}${preset.title}`),
  ]);
  const others = [`Palettes: ${Object.keys(PALETTES).join(", ")}`, `Number systems: ${Object.keys(NAMED).join(", ")}`];
  return printText(["Kinds, each with its presets:", "", ...kinds, "", ...others].join("\n"));
}

const BITS_TO_A_WRITE = 1 << 16;

export function bits({ words: [source], flags }: Arguments): Promise<void> {
  const { sequence, from, count } = selectBits(withBitsFrom(source, ".", "source"), flags, 1e12);
  function* chunks(): Generator<Uint8Array> {
    for (let done = 0; done < count; done += BITS_TO_A_WRITE) {
      yield readBits(sequence, from + BigInt(done), Math.min(BITS_TO_A_WRITE, count - done)).map((bit) => 48 + bit);
    }
    yield Uint8Array.of(10);
  }
  return print(chunks());
}
