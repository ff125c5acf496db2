import { readdirSync, readFileSync, statSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../errors.ts";
import { type Arguments, wholeFlag } from "./arguments.ts";
import { printText } from "./output.ts";

const USUAL_PORT = 4173;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml; charset=utf-8",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** Serves the explorer on localhost. Requests are looked up in a list of its files and never become paths. */
export async function serve(given: Arguments): Promise<void> {
  const wanted = wholeFlag(given, "port", 0, 65535);
  const folder = fileURLToPath(new URL("../../../web/dist", import.meta.url));
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(folder, name))]));
  const { createServer } = await import("node:http");
  const server = createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    const body = request.method === "GET" || request.method === "HEAD" ? files.get(path) : undefined;
    const type = (body && TYPES[extname(path)]) ?? "text/plain; charset=utf-8";
    response.writeHead(body ? 200 : 404, {
      "content-type": type,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
      // The element is there for other pages to load.
      ...(path === "/element.js" && { "access-control-allow-origin": "*" }),
    });
    response.end(body ?? "Not found\n");
  });
  const listen = (port: number): Promise<void> =>
    new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  await listen(wanted ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (wanted === undefined) return listen(0);
    throw new InputError("port", `cannot listen on ${wanted} (${error.code}). Choose another, or 0 for any.`);
  });
  await printText(`The explorer is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
}
