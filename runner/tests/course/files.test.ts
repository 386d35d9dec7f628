import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { isWithin, nameKey, realPath, samePath } from "../../base/paths.js";
import { writeFiles, writeWhole } from "../../base/write-files.ts";
import { read, root, scratch, write } from "../kata.ts";

test("nothing uses the calls of Node's that fail on Windows under an accent or another letter case", () => {
  const runner = join(root, "runner");
  const allowed = [join(runner, "base/paths.js"), join(runner, "tests/course/files.test.ts")];
  const sources = readdirSync(runner, { recursive: true })
    .filter((name) => /\.(ts|c?js)$/.test(name))
    .map((name) => join(runner, name))
    .filter((path) => !allowed.includes(path));
  expect(sources.length).toBeGreaterThan(200);
  const offenders = sources.filter((path) => /\b(rmSync|cpSync|realpathSync(?!\.native))\b/.test(read(path)));
  expect(offenders.map((path) => relative(root, path))).toEqual([]);
});

test("a tree under a name with an accent is copied and removed", () => {
  const home = scratch();
  write(join(home, "Zoë/深い/a.txt"), "a");
  copyTree(join(home, "Zoë"), join(home, "new/copy"));
  removeTree(join(home, "Zoë"));
  removeTree(join(home, "Zoë"));
  expect([readdirSync(home), read(home, "new/copy/深い/a.txt")]).toEqual([["new"], "a"]);
});

test.skipIf(process.platform === "win32")(
  "a link is followed to copy and to compare, but not to remove",
  () => {
    const home = scratch();
    const kept = write(join(home, "elsewhere/kept.txt"), "kept");
    const link = join(write(join(home, "tree/a.txt"), ""), "../link");
    symlinkSync(join(home, "elsewhere"), link);
    expect(realPath(join(link, "not/yet"))).toBe(join(home, "elsewhere/not/yet"));
    expect(isWithin(join(link, "results"), join(home, "elsewhere"))).toBe(true);
    copyTree(join(home, "tree"), join(home, "copy"));
    removeTree(join(home, "tree"));
    expect([read(kept), read(home, "copy/link/kept.txt")]).toEqual(["kept", "kept"]);
  },
);

test("paths are compared as the disk sees them", () => {
  const home = scratch();
  const folder = join(write(join(home, "Zoë/a.txt"), ""), "..");
  expect(realPath(folder + sep)).toBe(folder);
  const others = [join(folder, "not/yet"), `${folder}s`, home];
  expect(others.map((other) => isWithin(other, folder))).toEqual([true, false, false]);
  for (const other of ["ZOË", "Zoe\u0308"].map((name) => join(home, name))) {
    expect(samePath(folder, other)).toBe(existsSync(other));
  }
  expect(samePath(join(home, "Café"), join(home, "CAFE\u0301"))).toBe(true);
  expect(["ZOË", "Zoe\u0308", "Zoe", "ΟΔΟΣ"].map(nameKey)).toEqual(["zoë", "zoë", "zoe", nameKey("οδοσ")]);
});

test("when one of several files cannot be written, none is, and nothing is left behind", () => {
  const home = scratch();
  write(join(home, "old.txt"), "old");
  const files = ["old.txt", "new/deep/a.txt", "old.txt/b.txt"].map((name) => [name, "new"]);
  expect(() => writeFiles(home, files)).toThrow(
    /Cannot write .*b\.txt: a file stands where a folder is needed/,
  );
  expect([readdirSync(home), read(home, "old.txt")]).toEqual([["old.txt"], "old"]);
});

test.skipIf(process.platform === "win32")(
  "a replaced file keeps its permissions, and a link stays a link",
  () => {
    const home = scratch();
    const [real, link] = [write(join(home, "real"), "old"), join(home, "link")];
    chmodSync(real, 0o600);
    symlinkSync(real, link);
    writeWhole(link, "new");
    expect([read(real), statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      "new",
      0o600,
      true,
    ]);
  },
);
