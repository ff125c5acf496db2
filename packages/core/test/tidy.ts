// Vitest runs this for each test file. The harness is loaded once for many files, so it cannot hold their hooks.
import { afterAll } from "vitest";
import { removeFolders } from "./harness.ts";

afterAll(removeFolders);
