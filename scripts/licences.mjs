// The licence notices of everything that a package's bundle can hold: its dependencies, and theirs in turn.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** @type {(folder: string) => { name: string, version: string, private?: boolean, dependencies?: Record<string, string> }} */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Where Node would find a dependency of the package in `folder`. @type {(name: string, folder: string) => string} */
function locate(name, folder) {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  if (dirname(folder) === folder) throw new Error(`The dependency ${name} is not installed.`);
  return locate(name, dirname(folder));
}

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const { name, version } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file to pass on.`);
  return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), "utf8").trim())].join("\n\n");
}

/** Our own licence, and then the others. @type {(folder: string) => string} */
export function licenceNotices(folder) {
  const folders = new Set([realpathSync(folder)]);
  // A set's loop also visits what is added on the way.
  for (const owner of folders) {
    for (const name of Object.keys(manifestOf(owner).dependencies ?? {})) folders.add(locate(name, owner));
  }
  const others = [...folders].filter((other) => !manifestOf(other).private).map(noticeOf);
  const own = `Fractaloom\n\n${readFileSync(join(folder, "../../LICENSE"), "utf8").trim()}`;
  return `${[own, ...others.sort()].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
