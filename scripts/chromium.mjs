// Finds a Chromium for the browser tests and benchmarks, and gets one where there is none.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { canInstall, findOnPath, install } from "./debian.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** Where Windows and macOS keep Chrome, which is not on their PATH. */
const USUAL_PLACES = [
  join(process.env.ProgramFiles ?? "", "Google/Chrome/Application/chrome.exe"),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

/** @returns {string | undefined} */
function find() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH: there is no ${setting}. Correct it or unset it.`);
  return setting || findOnPath(NAMES) || [...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** @returns {string} */
export function requireChromium() {
  const found = find();
  if (found) return found;
  try {
    const installer = fileURLToPath(new URL("../node_modules/playwright-core/cli.js", import.meta.url));
    if (canInstall()) install("chromium");
    else execFileSync(process.execPath, [installer, "install", "chromium"], { stdio: ["ignore", 2, 2] });
  } catch (error) {
    console.error(String(error));
  }
  const installed = find();
  if (!installed) throw new Error("No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH.");
  return installed;
}

/** @type {(args?: string[]) => Promise<import("playwright-core").Browser>} */
export const launchChromium = (args = []) =>
  chromium.launch({
    executablePath: requireChromium(),
    args: ["--disable-quic", "--enable-unsafe-swiftshader", ...args],
  });
