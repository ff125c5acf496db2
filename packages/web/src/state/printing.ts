/** Prints once the pictures for it have been drawn. The printout fills this in as it loads. */
export const printing = { start: async (): Promise<void> => print() };
