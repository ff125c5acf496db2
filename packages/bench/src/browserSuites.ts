import { readFileSync } from "node:fs";
import { launchChromium } from "../../../scripts/chromium.mjs";
import { measureExplorer } from "./explorer.ts";
import type { Figure, Suite } from "./figure.ts";

/** These headers give the page a finer clock. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

async function runInPage(name: string): Promise<Figure[]> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const script = readFileSync(new URL("page.js", import.meta.url));
    await page.route("**/*", (route) =>
      route.fulfill(
        route.request().url().endsWith(".js")
          ? { body: script, contentType: "text/javascript" }
          : { contentType: "text/html", headers: ISOLATED, body: "" },
      ),
    );
    await page.goto("http://localhost/");
    const figures: Figure[] = await page.evaluate(
      `import("/page.js").then(({ suites }) => suites.find(({ name }) => name === ${JSON.stringify(name)}).run())`,
    );
    return figures.map((figure) => ({ ...figure, name: `Chromium, ${figure.name}` }));
  } finally {
    await browser.close();
  }
}

export function browserSuites(command: string, engineSuites: Suite[]): { engine: Suite[]; explorer: Suite } {
  return {
    engine: engineSuites.map(({ name }) => ({ name, run: () => runInPage(name) })),
    explorer: { name: "explorer", run: () => measureExplorer(command) },
  };
}
