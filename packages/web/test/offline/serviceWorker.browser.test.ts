// @module-tag release
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { browser, button, expectPixelsOf, field, TYPES } from "../browser.ts";

const fileOf = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url));

/** The same site with every script renamed, and its page marked, as a later release would have them. */
function laterRelease(name) {
  if (name.startsWith("assets/") && name.endsWith(".js") && !name.endsWith(".next.js")) throw new Error("gone");
  const content = fileOf(name.replace(".next.js", ".js"));
  if (!/\.(html|js)$/.test(name) || name === "element.js") return content;
  const renamed = String(content).replace(/(-[\w-]{8})\.js/g, "$1.next.js");
  return renamed.replace("<body>", '<body data-release="next">').replace(/(index\.html.,"?revision"?:.)/, "$1next");
}

test("the explorer works offline, moves to a new release whole, and gives way to another app", async () => {
  let site = fileOf;
  const server = createServer(({ url, socket }, response) => {
    if (!site) return socket.destroy();
    const name = url.slice(1).split("?")[0] || "index.html";
    try {
      const body = site(name);
      response
        .writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", "cache-control": "no-store" })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const page = await (await browser()).newPage({ viewport: { width: 800, height: 600 } });
  await page.goto(`http://localhost:${server.address().port}/#kind=fill`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  site = undefined;
  await page.reload();
  await field(page, "Kind").selectOption("onemap");
  await expect.poll(() => page.url()).toContain("onemap");
  await expectPixelsOf(page, { kind: "onemap" });

  site = laterRelease;
  await page.addInitScript(() =>
    navigator.serviceWorker.addEventListener("controllerchange", () => (window.isRenewed = true)),
  );
  await page.reload();
  await page.waitForFunction(() => window.isRenewed);
  await page.waitForFunction(() => navigator.serviceWorker.controller.state === "activated");
  site = undefined;
  await page.reload();
  expect(await page.locator("body").getAttribute("data-release")).toBe("next");
  await expectPixelsOf(page, { kind: "onemap" });
  await button(page, "Save as").click();
  await button(page, "Save").waitFor();

  site = () => "<title>Mine</title>Another app";
  await page.reload();
  await page.getByText("Another app").waitFor();
  expect(
    await page.evaluate(async () => [await navigator.serviceWorker.getRegistrations(), await caches.keys()]),
  ).toEqual([[], []]);
});
