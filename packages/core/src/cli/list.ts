// The commands that describe things: `list` and `bits`.

import { PALETTES } from "../colour/palettes.ts";
import { NAMED } from "../numbers/named.ts";
import { listKinds } from "../scene/catalogue.ts";
import { selectBits } from "../sequences/bits.ts";
import { readBits } from "../sequences/sequence.ts";
import type { Arguments } from "./arguments.ts";
import { withBitsFrom } from "./input.ts";
import { print, printText } from "./output.ts";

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
