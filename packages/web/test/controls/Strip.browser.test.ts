// @module-tag release
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireProgram } from "../../../../scripts/debian.mjs";
import { difference, newFolder, readScene, wasm } from "../../../core/test/harness.ts";
import { address, button, downloadOf, field, sceneOf, visit } from "../browser.ts";

test("stops are added, reordered and played, and the link holds them", async () => {
  const page = await visit("kind=onemap");
  await button(page, "Add this view").click();
  await field(page, "Zoom").fill("9");
  await address(page).toMatchObject({ zoom: "9" });
  await button(page, "Add this view").click();
  await button(page, "Move stop 2 earlier").click();
  await field(page, "Seconds").fill("0.5");
  await button(page, "Play the film").click();
  await address(page).toMatchObject({ zoom: "9", seconds: "0.5", stops: "#version=1&kind=onemap" });

  const other = await visit(new URL(page.url()).hash.slice(1));
  await expect.poll(() => other.getByRole("list", { name: "Stops" }).getByRole("listitem").count()).toBe(2);
  await expect.poll(() => field(other, "Time").getAttribute("aria-valuetext")).toBe("Stop 2");
  // A move leaves the film, and the strip stays.
  await button(other, "Zoom in").click();
  await address(other).not.toHaveProperty("stops");
  await button(other, "Remove stop 2").waitFor();
});

test("Loop and the flight from the whole take one press each", async () => {
  const page = await visit("kind=chaos&center=0,1&zoom=1e9");
  await button(page, "Fly here from the whole").click();
  await address(page).toHaveProperty("stops", expect.stringContaining("zoom=1e9"));
  expect(sceneOf(page).zoom).toBeUndefined();
  await button(page, "Loop").click();
  await expect
    .poll(async () => Number(await field(page, "Time").inputValue()))
    .toSatisfy((time) => time > 0.02 && time < 1);
  await button(page, "Pause the loop").click();
});

test("the explorer writes videos that ffmpeg reads, with their scenes", async () => {
  requireProgram("ffmpeg");
  const page = await visit("kind=lsystem&level=3&seconds=0.4&stops=%23kind%3Dlsystem%26level%3D3%26zoom%3D2");
  await button(page, "Save as").click();
  await field(page, "Size").fill("321x240");
  const offered = () =>
    field(page, "Format")
      .locator("option")
      .evaluateAll((all) => all.map(({ value }) => value));
  await expect.poll(offered).toContain("webm");
  for (const format of (await offered()).filter((each) => ["mp4", "webm"].includes(each))) {
    await field(page, "Format").selectOption(format);
    const { name, bytes } = await downloadOf(page, "Save");
    const file = join(newFolder(), name);
    writeFileSync(file, bytes);
    const flags = "-vf scale=flags=accurate_rnd+full_chroma_int -f rawvideo -pix_fmt rgba -".split(" ");
    const decoded = execFileSync("ffmpeg", ["-v", "error", "-i", file, ...flags], { maxBuffer: 1 << 26 });
    const { data } = await wasm.render(wasm.frames(readScene(bytes)).at(-1));
    expect(decoded.length, format).toBe(12 * 322 * 240 * 4);
    expect(difference(data, decoded.subarray(-data.length)), format).toBeLessThan(2);
  }
});
