/** Scene keys as they are saved. */
export type Settings = Record<string, string | number | boolean>;
