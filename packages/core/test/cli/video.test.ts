// @module-tag release
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireProgram } from "../../../../scripts/debian.mjs";
import { difference, newFolder, readScene, wasm } from "../harness.ts";
import { command, isWindows, run } from "./command.ts";

const FLIGHT = "render koch-snowflake --to #zoom=1.2 --size 321x241 --seconds 0.5";

test.each([
  ["mp4", "h264"],
  ["webm", "vp9"],
])("an %s has even sides, tagged colours, its frames and its scenes", async (format, codec) => {
  requireProgram("ffmpeg");
  const cwd = newFolder();
  expect(run(`${FLIGHT} -o a.${format}`, { cwd })).toMatchObject({ status: 0, stderr: "" });
  const file = join(cwd, `a.${format}`);
  const [stream] = JSON.parse(execFileSync("ffprobe", [..."-v error -show_streams -of json".split(" "), file])).streams;
  expect(stream).toMatchObject({
    codec_name: codec,
    width: 322,
    height: 242,
    pix_fmt: "yuv420p",
    r_frame_rate: "30/1",
  });
  expect(stream).toMatchObject({ color_space: "bt709", color_range: "tv" });
  const flags = "-vf scale=flags=accurate_rnd+full_chroma_int -f rawvideo -pix_fmt rgba -".split(" ");
  const decoded = execFileSync("ffmpeg", ["-v", "error", "-i", file, ...flags], { maxBuffer: 1 << 26 });
  const length = 4 * 322 * 242;
  expect(decoded.length).toBe(15 * length);
  const { data } = await wasm.render(wasm.frames(readScene(readFileSync(file))).at(-1));
  expect(difference(data, decoded.subarray(-length))).toBeLessThan(1.5);
});

/** A folder with an old film, and a shell script in place of ffmpeg. */
function withStandIn(script) {
  const [cwd, bin, temporary] = [newFolder(), newFolder(), newFolder()];
  writeFileSync(join(cwd, "a.mp4"), "precious");
  if (script) writeFileSync(join(bin, "ffmpeg"), `#!/bin/sh\n${script}`, { mode: 0o755 });
  const expectNoHarm = () =>
    expect([readdirSync(cwd), readFileSync(join(cwd, "a.mp4"), "utf8"), readdirSync(temporary)]).toEqual([
      ["a.mp4"],
      "precious",
      [],
    ]);
  return { options: { cwd, env: { PATH: bin, TMPDIR: temporary } }, bin, expectNoHarm };
}

test.skipIf(isWindows).each([
  [undefined, 2, /Install it .* or write a \.gif/],
  ["echo no encoder >&2; exit 3", 1, /ffmpeg failed \(no encoder\)/],
  ["exit 0", 1, /ffmpeg failed/],
])("with an ffmpeg that does %j, the old file is whole", (script, status, message) => {
  const { options, expectNoHarm } = withStandIn(script);
  expect(run(`${FLIGHT} -o a.mp4`, options)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expectNoHarm();
});

test.skipIf(isWindows)("Ctrl-C leaves the old file, and no ffmpeg", async () => {
  const { options, bin, expectNoHarm } = withStandIn('echo $$ > "$PATH/pid"; exec /bin/sleep 60');
  const child = spawn(process.execPath, [command, ...`${FLIGHT} -o a.mp4`.split(" ")], options);
  const pid = () => existsSync(join(bin, "pid")) && Number(readFileSync(join(bin, "pid"), "utf8"));
  await expect.poll(pid).toBeTruthy();
  child.kill("SIGINT");
  await once(child, "close");
  expectNoHarm();
  // One that has ended may still wait to be collected.
  const state = () =>
    spawnSync(requireProgram("procps", "ps"), ["-o", "stat=", "-p", String(pid())], { encoding: "utf8" }).stdout;
  await expect.poll(state).toMatch(/^\s*(Z.*)?\s*$/);
});
