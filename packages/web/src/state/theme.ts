// Light or dark. The page follows the system until the user chooses, and then remembers the choice.
const KEY = "fractaloom.theme";

const { dataset } = document.documentElement;

export function restoreTheme(): void {
  try {
    dataset.theme = localStorage.getItem(KEY) ?? "";
  } catch {
    // A browser that allows no storage has no choice to restore.
  }
}

export function toggleTheme(): void {
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  try {
    localStorage.setItem(KEY, dataset.theme);
  } catch {
    // The choice then lasts for this visit only.
  }
}
