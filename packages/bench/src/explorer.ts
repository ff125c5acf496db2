import type { Figure } from "./figure.ts";
export async function measureExplorer(_c: string): Promise<Figure[]> {
  return [];
}
