// The programs that the release tests need. On Debian, as root, one that is missing is installed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @type {(names: string[]) => string | undefined} */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
}

export const canInstall = () => process.getuid?.() === 0 && existsSync("/etc/debian_version");

/** @type {(name: string) => void} */
export function install(name) {
  /** @type {import("node:child_process").ExecFileSyncOptions} */
  const options = { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  execFileSync("apt-get", ["update", "-qq"], options);
  execFileSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", name], options);
}

/** The path of a program whose Debian package has its name. @type {(name: string, ...otherNames: string[]) => string} */
export function requireProgram(name, ...otherNames) {
  if (!findOnPath([name, ...otherNames]) && canInstall()) install(name);
  const found = findOnPath([name, ...otherNames]);
  if (!found) throw new Error(`The release tests need ${name}. Install it, and put it on the PATH.`);
  return found;
}
