import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { launchChromium } from "../../../scripts/chromium.mjs";
import type { Figure, Suite } from "./figure.ts";

/** These headers give the page a finer clock. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** An empty page that can import /page.js, and the library that is built in `tree` as /library/index.js. */
export async function openPage(tree: string): Promise<{ page: Page; close(): Promise<void> }> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.endsWith(".js")) return route.fulfill({ contentType: "text/html", headers: ISOLATED, body: "" });
    const path =
      pathname === "/page.js"
        ? fileURLToPath(new URL("page.js", import.meta.url))
        : join(tree, "packages/core/dist/browser", pathname.replace("/library/", ""));
    return route.fulfill({ path, contentType: "text/javascript", headers: ISOLATED });
  });
  await page.goto("http://localhost/");
  return { page, close: () => browser.close() };
}

/** The suite of the same name, run in a new Chromium. */
export function inChromium({ name }: Suite, tree: string): Suite {
  async function run(): Promise<Figure[]> {
    const { page, close } = await openPage(tree);
    try {
      const figures: Figure[] = await page.evaluate(
        `import("/page.js").then(({ runSuite }) => runSuite(${JSON.stringify(name)}))`,
      );
      return figures.map((figure) => ({ ...figure, name: `Chromium, ${figure.name}` }));
    } finally {
      await close();
    }
  }
  return { name, run };
}
