import { spawnSync } from "node:child_process";
import { dirname, isAbsolute, join, normalize } from "node:path";
import { buildFolder } from "../base/installation.ts";
import { realPath } from "../base/paths.js";
import { startUpFlags } from "./v8/flags.ts";

export type Isolation = "bubblewrap" | "process";
export interface SandboxOptions {
  readonly isolation: Isolation;
  /** Whether it will run many different answers once each, and not one person's saves. */
  readonly isBatch?: boolean;
}
type Command = [string, ...string[]];

const { LD_LIBRARY_PATH } = process.env;
/** The same on every machine, but for what a Node may need to find its libraries. */
export const SANDBOX_ENVIRONMENT = {
  TZ: "UTC",
  LC_ALL: "en_US.UTF-8",
  ...(LD_LIBRARY_PATH && { LD_LIBRARY_PATH }),
};

/** The descriptor on which bubblewrap reports the process that it started. */
export const INFO_DESCRIPTOR = 3;

/** Where the realm's compiled code is kept, for a sandbox that someone is waiting for. */
export function compiledRealmPath({ isolation, isBatch }: SandboxOptions): string | undefined {
  const name = `sandbox-${process.versions.node}-${process.arch}.cache`;
  return isolation === "process" && !isBatch ? join(buildFolder(), name) : undefined;
}

function nodeCommand(node: string, folder: string, options: SandboxOptions): Command {
  const compiled = [compiledRealmPath(options) ?? []].flat();
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  return [
    node,
    permission,
    ...[join(folder, "child.cjs"), join(folder, "realm.js"), ...compiled].map(
      (path) => `--allow-fs-read=${path}`,
    ),
    "--disallow-code-generation-from-strings",
    "--experimental-vm-modules",
    "--no-warnings",
    ...startUpFlags(options.isBatch),
    join(folder, "child.cjs"),
  ];
}

const SYSTEM_LIBRARIES = [
  "/lib",
  "/lib64",
  "/usr/lib",
  "/usr/lib64",
  "/usr/share/nodejs",
  "/etc/ld.so.cache",
];

/** A Node from conda, Homebrew or Nix links to libraries outside the system's folders. */
function nodeLibraries(): string[] {
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects
    .filter((path) => isAbsolute(path))
    .map((path) => normalize(path))
    .filter((path) => !SYSTEM_LIBRARIES.some((folder) => path.startsWith(`${folder}/`)));
}

/** No network, and a file system that holds only Node, its libraries and the sandbox's two files. */
function bubblewrapArguments(): string[] {
  const node = realPath(process.execPath);
  const libraries = nodeLibraries();
  // Without /proc, the loader cannot follow a search path that is relative to the program.
  const searchPath = [...new Set(libraries.map((path) => dirname(path))), LD_LIBRARY_PATH].filter(Boolean);
  return [
    ...["--unshare-all", "--die-with-parent", "--new-session", "--as-pid-1", "--cap-drop", "ALL"],
    ...[...SYSTEM_LIBRARIES, ...libraries].flatMap((path) => ["--ro-bind-try", path, path]),
    ...["--ro-bind", node, node, "--setenv", "LD_LIBRARY_PATH", searchPath.join(":")],
    ...["child.cjs", "realm.js"].flatMap((name) => ["--ro-bind", join(buildFolder(), name), `/kata/${name}`]),
    ...["--remount-ro", "/", "--chdir", "/"],
  ];
}

function findBubblewrap(): string {
  return spawnSync("sh", ["-c", "command -v bwrap"], { encoding: "utf8" }).stdout?.trim() ?? "";
}

/** Runs `command` with the view of the machine that an answer has under bubblewrap. */
export function insideBubblewrap(command: readonly string[], options: readonly string[] = []): Command {
  return [findBubblewrap(), ...bubblewrapArguments(), ...options, ...command];
}

export function sandboxCommand(options: SandboxOptions): Command {
  if (options.isolation === "process") return nodeCommand(process.execPath, buildFolder(), options);
  return insideBubblewrap(nodeCommand(realPath(process.execPath), "/kata", options), [
    "--info-fd",
    `${INFO_DESCRIPTOR}`,
  ]);
}

/** The strongest isolation that works here, and one sentence that tells a teacher which it is. */
export function strongestIsolation(): { readonly isolation: Isolation; readonly description: string } {
  const fallBack = (reason: string): ReturnType<typeof strongestIsolation> => ({
    isolation: "process",
    description: `Answers run in a separate process under Node's permission model, which stops accidents and ordinary cheating but not a determined attacker. ${reason}`,
  });
  if (process.platform !== "linux") return fallBack("Bubblewrap, the stronger boundary, needs Linux.");
  if (findBubblewrap() === "") return fallBack("Install bubblewrap (bwrap) for a real boundary.");
  const [command, ...args] = insideBubblewrap([realPath(process.execPath), "-e", "0"]);
  const trial = spawnSync(command, args, { env: SANDBOX_ENVIRONMENT, encoding: "utf8" });
  if (trial.status !== 0) {
    return fallBack(`Bubblewrap is installed but cannot run here: ${trial.stderr?.trim().split("\n")[0]}`);
  }
  return {
    isolation: "bubblewrap",
    description: "Answers run inside bubblewrap, with no network and no view of your files.",
  };
}
