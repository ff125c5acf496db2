// Scenes as the compiler sees them.

import type { Kind } from "../declare/kind.ts";
import type { KINDS } from "../kinds/index.ts";
import type { Settings } from "../settings.ts";

export const VERSION = 1;

/** The text of a flag, or a plain value that stands for it: `[3, 4]` for "3,4", and rows as nested arrays. */
export type SceneValue = string | number | boolean | bigint | readonly SceneValue[];

type SceneOf<Declared> =
  Declared extends Kind<infer Name, infer Keys>
    ? { kind: Name; version?: 1 } & { [Key in keyof Keys]?: SceneValue }
    : never;

/** Everything about one picture. Its keys are the command's flags in camelCase. */
export type Scene = SceneOf<(typeof KINDS)[number]>;

/** A scene whose kind the compiler does not know. It is checked when it is used. */
export type AnyScene = { kind: string; [key: string]: SceneValue | undefined };

/** A scene as it is saved: plain JSON, with its version. */
export type SavedScene = Settings & { version: 1; kind: string };

type Kebab<Key extends string> = Key extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Key;

type Replaced<Key, From extends string, To extends string> = Key extends `${infer Before}${From}${infer After}`
  ? `${Before}${To}${After}`
  : never;

type Respelt<Key extends string> =
  Key | Replaced<Key, "colour", "color"> | Replaced<Key, "center", "centre"> | Replaced<Key, "centre", "center">;

/** The usual ways to write a key, all of which the engine understands. */
type Spellings<Key extends string> =
  Key | Lowercase<Key> | Uppercase<Key> | Capitalize<Key> | Kebab<Key> | Replaced<Kebab<Key>, "-", "_">;

type KeyOf<Name> = Extract<keyof Extract<Scene, { kind: Name }>, string>;

type KeysFor<Name extends string> = Name extends Scene["kind"]
  ? { [Key in Spellings<Respelt<KeyOf<Name>>> | "$schema"]?: SceneValue | null | undefined }
  : { [key: string]: SceneValue | null | undefined };

/** What the engine takes. Where the compiler knows the kind, it checks the keys. `null` stands for a key's default. */
export type SceneInput<Name extends string = string> = { kind: Name } & KeysFor<Name>;
