// The runner as a package of its own, for a student's folder or an autograder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { packageRoot } from "../../base/installation.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { digest } from "./digest.ts";
import type { NamedFile } from "./zip-file.ts";

interface Lock {
  readonly packages: Record<string, { readonly dev?: boolean; readonly resolved?: string }>;
}

const { version, engines, dependencies } = manifest;
export const RUNNER_VERSION = version;
const LAUNCH = "node runner/launch/kata.cjs";
/** These hold answers: the author's scaffolds come with solutions and hidden checks. */
const LEFT_OUT = ["runner/tests", "runner/bench", "runner/authoring"];
const AUTHOR_COMMAND = /^runner\/cli\/author-[^/]+\.ts$/;
const NO_AUTHORING = `import { KataError } from "../base/kata-error.ts";

export function run(): never {
  throw new KataError("An assignment comes without the author's tools. Use the full constructor-kata.");
}
`;

function sourcesIn(folder: string): NamedFile[] {
  return readdirSync(join(packageRoot(), folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry): NamedFile[] => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return LEFT_OUT.includes(path) ? [] : sourcesIn(path);
      return [[path, AUTHOR_COMMAND.test(path) ? NO_AUTHORING : readFileSync(join(packageRoot(), path))]];
    });
}

/** npm leaves the lock file out of a packed package, so an installed runner may have none to pass on. */
function lockFiles(root: { readonly name: string }): NamedFile[] {
  const source = ["npm-shrinkwrap.json", "package-lock.json"].find((name) =>
    existsSync(join(packageRoot(), name)),
  );
  if (source === undefined) return [];
  const lock: Lock = JSON.parse(readFileSync(join(packageRoot(), source), "utf8"));
  // A download address would tie students to the teacher's registry.
  const runtime = Object.entries(lock.packages)
    .filter(([, { dev }]) => !dev)
    .map(([path, { resolved: _, ...locked }]) => [path, path === "" ? root : locked]);
  return [["package-lock.json", toJson({ ...lock, name: root.name, packages: Object.fromEntries(runtime) })]];
}

export function runnerCopy(name: string): NamedFile[] {
  const root = { name, version, engines, dependencies };
  const scripts = { kata: LAUNCH, start: LAUNCH };
  return [
    ["package.json", toJson({ ...root, private: true, type: "module", scripts })],
    ...lockFiles(root),
    ...sourcesIn("runner"),
  ];
}

/** Changes with anything that could change a verdict or a fingerprint, since a checkout moves between version numbers. */
export function judgeIdentity(): string {
  const sources = "tutor judge sandbox verdict syntax limits catalog base launch classroom/similarity"
    .split(" ")
    .flatMap((folder) => sourcesIn(`runner/${folder}`));
  const node = process.versions.node.split(".")[0];
  return digest(JSON.stringify([version, dependencies, node, sources.map(([, text]) => digest(text))]));
}
