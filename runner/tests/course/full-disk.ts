// Disks that refuse, made by Linux's own means, so that no call of Node's is pretended.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { launch, launcher, scratch } from "../kata.ts";

/** Mounts made here are seen by no other process, and go when the script ends. */
const withOwnMounts = (script) => [
  "unshare",
  "--user",
  "--map-root-user",
  "--mount",
  "sh",
  "-c",
  script,
  "sh",
];

const [program, ...probe] = withOwnMounts('mount -t tmpfs none "$1"');
/** Some systems allow no user to have mounts of their own. */
export const canMount = process.platform === "linux" && spawnSync(program, [...probe, tmpdir()]).status === 0;

/** Lays a copy on a small, filled disk over the folder, and afterwards copies back whatever became of it. */
const FILLED = `set -e
  mount -t tmpfs -o size=32m none "$DISK"
  cp -a . "$DISK/copy"; mkdir "$DISK/real"
  mount --bind "$PWD" "$DISK/real"; mount --bind "$DISK/copy" "$PWD"; cd "$PWD"
  cat /dev/zero >"$DISK/filler" 2>/dev/null || true
  "$@" && status=0 || status=$?
  find "$DISK/real" -mindepth 1 -delete; cp -a . "$DISK/real"; exit $status`;

const DISKS = {
  // The first write is cut short at one byte, and only the next one fails.
  "a size limit": ["prlimit", "--fsize=1"],
  "no space": withOwnMounts(FILLED),
  "read-only": withOwnMounts('mount --bind -o ro "$PWD" "$PWD" && cd "$PWD" && exec "$@"'),
};

/** Runs the command in `cwd`, on a disk with this trouble. */
export function kataOn(disk, args, cwd) {
  const [program, ...flags] = DISKS[disk];
  return launch(program, [...flags, process.execPath, launcher, ...args], { cwd, env: { DISK: scratch() } })
    .done;
}

/** Every file below a folder, with a digest of its contents. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => `${relative(folder, path)} ${createHash("sha1").update(readFileSync(path)).digest("hex")}`)
    .sort();
}
