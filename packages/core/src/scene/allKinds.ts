// `#kinds` in the library, whose methods are synchronous and so need every kind at hand.
import type { Kind } from "../declare/kind.ts";
import { KINDS } from "../kinds/index.ts";
import { describeKind, type KindDescription } from "./description.ts";

export const KIND_NAMES: string[] = KINDS.map(({ name }) => name);

/** `name` is one of KIND_NAMES. */
export const loadedKind = (name: string): Kind => KINDS[KIND_NAMES.indexOf(name)];

export const describeKinds = (): KindDescription[] => KINDS.map(describeKind);
