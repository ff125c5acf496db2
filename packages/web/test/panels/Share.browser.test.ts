// @module-tag release

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { runLine } from "../../../core/test/cli/command.ts";
import { newFolder, readScene, root, sameBytes, sceneLink, wasm } from "../../../core/test/harness.ts";
import { button, field, pictureOf, settled, visit } from "../browser.ts";

test("the copied link, command and code all draw the view", async () => {
  const scene = { kind: "stitch", bits: "text:it's $HOME; `x`", origin: "-7,7", filled: true };
  const page = await visit(sceneLink(scene).slice(1));
  const { size, data } = await pictureOf(page);
  await button(page, "Share").click();
  const copied = async (name) => {
    await button(page, `Copy ${name}`).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(sameBytes((await wasm.render({ ...readScene(await copied("link")), size })).data, data)).toBe(true);

  const cwd = newFolder();
  runLine(await copied("command"), { cwd });
  expect(sameBytes(PNG.sync.read(readFileSync(join(cwd, readdirSync(cwd)[0]))).data, data)).toBe(true);

  const input = `${await copied("code")}process.stdout.write(new Uint8Array(data.buffer));`;
  expect(
    sameBytes(
      spawnSync(process.execPath, ["--input-type=module"], { input, cwd: root, maxBuffer: 1 << 26 }).stdout,
      data,
    ),
  ).toBe(true);
});

test("Share gives a lesson's step with the picture as it was changed", async () => {
  const page = await visit("kind=chaos&level=1");
  await page.goto(new URL("?lesson=chaos/2#kind=chaos&vertices=6&level=2", page.url()).href);
  await settled(page);
  await button(page, "Share").click();
  const step = new URL(await field(page, "Lesson step").inputValue());
  expect(step.search).toBe("?lesson=chaos/2");
  expect(step.hash).toContain("vertices=6");
  expect(await field(page, "Link").inputValue()).toBe(step.href.replace(step.search, ""));
});
