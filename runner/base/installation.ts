import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

function fromLauncher(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(`${name} is not set: start the runner through runner/launch.`);
  return value;
}

/** The folder of package.json, which is also the default pack. */
export function packageRoot(): string {
  return fromLauncher("KATA_PACKAGE_ROOT");
}

/** The folder of the bundled runner. */
export function buildFolder(): string {
  return fromLauncher("KATA_BUILD_FOLDER");
}

/** True when npm installed this package, false in a checkout or a student's folder. */
export function isInstalled(): boolean {
  return basename(dirname(packageRoot())) === "node_modules";
}

/** The bundle lies outside the package, so files of dependencies are found from the package's folder. */
export function resolveDependency(specifier: string, from: string = packageRoot()): string {
  return createRequire(join(from, "package.json")).resolve(specifier);
}

export function dependencyFolder(name: string, from?: string): string {
  return dirname(resolveDependency(`${name}/package.json`, from));
}
