// Vitest runs this for each test file. browser.ts is loaded once for many files, so it cannot hold their hooks.
import { afterAll, afterEach } from "vitest";
import { closeBrowser, closePages } from "./browser.ts";

afterEach(closePages);
afterAll(closeBrowser);
