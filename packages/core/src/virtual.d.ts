// What build.mjs supplies. The threads' source is declared in modules.d.ts.
declare module "virtual:kinds" {
  type Kind = import("./declare/kind.ts").Kind;
  /** The JSON of every kind's description. */
  export const descriptions: string;
  /** By name. They wait for nothing in Node. */
  export const loaders: Record<string, () => Kind | Promise<Kind>>;
  type PastedMaps = typeof import("./kinds/ifs/pasted.ts");
  export const loadPastedMaps: () => PastedMaps | Promise<PastedMaps>;
}
