import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { command, encoded, newFolder, readScene, root, sameBytes, sceneLink, wasm } from "../../core/test/harness.ts";
import { address, button, chooseFile, downloadOf, field, pictureOf, visit } from "./browser.ts";

test("Save as makes every format, under a descriptive name", async () => {
  const page = await visit("kind=flower&system=cubeflower&level=2");
  await button(page, "Save as").click();
  await field(page, "Size").fill("120x90");
  const scene = { kind: "flower", system: "cubeflower", level: "2", size: "120x90" };
  for (const format of ["svg", "stl", "json", "grid", "gif"]) {
    await field(page, "Format").selectOption(format);
    if (format === "gif") await field(page, "Frames").fill("3");
    const { name, bytes } = await downloadOf(page, "Save");
    expect(name).toMatch(/^flower-cubeflower-level-2/);
    expect(sameBytes(bytes, await encoded(scene, { format, frames: 3 })), format).toBe(true);
  }
  await field(page, "Format").selectOption("frames");
  const frames = unzipSync((await downloadOf(page, "Save")).bytes);
  expect(Object.keys(frames)).toEqual(["frame-0001.png", "frame-0002.png", "frame-0003.png"]);
  expect(sameBytes(PNG.sync.read(Buffer.from(frames["frame-0003.png"])).data, (await wasm.render(scene)).data)).toBe(
    true,
  );
  await field(page, "Size").fill("0x0");
  await button(page, "Save").click();
  await page.getByText(/at least one pixel/).waitFor();
});

test("a PNG may be wider than any canvas, and a width alone keeps the view", async () => {
  const page = await visit("kind=stitch&strokeWidth=2");
  const [width, height] = (await pictureOf(page)).size.split("x");
  await button(page, "Save as").click();
  await field(page, "Size").fill(String(2 * width));
  expect(readScene((await downloadOf(page, "Save")).bytes)).toMatchObject({
    size: `${2 * width}x${2 * height}`,
    strokeWidth: 4,
  });
  await field(page, "Size").fill("70000x40");
  const { name, bytes } = await downloadOf(page, "Save");
  expect(name).toMatch(/^stitch.*-70000x40\.png$/);
  expect(sameBytes(PNG.sync.read(bytes).data, (await wasm.render(readScene(bytes))).data)).toBe(true);
});

test("scenes, pictures and .ifs files are opened or dropped", async () => {
  const page = await visit("kind=stack");
  for (const [format, table] of [
    ["png", "5x3"],
    ["svg", "8x5"],
    ["json", "13x8"],
  ]) {
    await chooseFile(page, "Open", `a.${format}`, await encoded({ kind: "billiard", table }, { format }));
    await address(page).toMatchObject({ table });
  }
  await chooseFile(page, "Open", "<b>.txt", "hello");
  await page.getByText(/<b>\.txt: file: this is not a scene/).waitFor();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["bad { 1 x }\n<i>good { .5 0 0 .5 0 0\n.5 0 0 .5 1 1 }"], "two.ifs"));
    return transfer;
  });
  await page.dispatchEvent(".surface", "drop", { dataTransfer });
  await button(page, "bad").click();
  await page.getByText(/line 1: "x"/).waitFor();
  await button(page, "<i>good").click();
  await address(page).toMatchObject({ kind: "ifs", maps: ".5 0 0 .5 0 0; .5 0 0 .5 1 1" });
});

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
  spawnSync("sh", ["-c", `fractaloom() { "${process.execPath}" "${command}" "$@"; }\n${await copied("command")}`], {
    cwd,
  });
  expect(sameBytes(PNG.sync.read(readFileSync(join(cwd, readdirSync(cwd)[0]))).data, data)).toBe(true);

  const input = `${await copied("code")}process.stdout.write(new Uint8Array(data.buffer));`;
  expect(
    sameBytes(
      spawnSync(process.execPath, ["--input-type=module"], { input, cwd: root, maxBuffer: 1 << 26 }).stdout,
      data,
    ),
  ).toBe(true);
});

test("the saved list survives a reload, undoes a removal, and is exported and imported", async () => {
  const page = await visit("kind=fill&bits=thue-morse");
  await button(page, "Saved").click();
  await field(page, "Name").fill("<b>quilt</b>");
  await button(page, "Keep this scene").click();
  await page.reload();
  await button(page, "Saved").click();
  await button(page, "Remove <b>quilt</b>").click();
  await button(page, "Undo").click();
  const { bytes } = await downloadOf(page, "Export");

  const other = await visit("kind=stack");
  await button(other, "Saved").click();
  await chooseFile(other, "Import", "wrong.json", "{}");
  await other.getByText(/not a list of saved scenes/).waitFor();
  await chooseFile(other, "Import", "list.json", bytes);
  await button(other, "<b>quilt</b>").click();
  await address(other).toMatchObject({ kind: "fill", bits: "thue-morse" });
});

test("a list of version 1 opens, and one that cannot be read is not overwritten", async () => {
  const page = await visit("kind=stack");
  const stored = readFileSync(join(root, "packages/core/test/fixtures/v1/saved-list.json"), "utf8");
  await page.evaluate((text) => localStorage.setItem("fractaloom.saved", text), stored);
  for (const { name, scene } of JSON.parse(stored).scenes) {
    await button(page, "Saved").click();
    await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
    await expect.poll(() => new URL(page.url()).hash).toBe(sceneLink(scene));
  }
  await page.evaluate(() => localStorage.setItem("fractaloom.saved", '{"version": 2}'));
  await button(page, "Saved").click();
  await button(page, "Keep this scene").click();
  await page.getByText(/left as it is/).waitFor();
  expect(await page.evaluate(() => localStorage.getItem("fractaloom.saved"))).toBe('{"version": 2}');
});
