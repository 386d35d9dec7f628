import { join } from "node:path";
import { expect, test } from "vitest";
import { copyTree } from "../../base/file-tree.js";
import { linkPackages } from "../classroom/teacher.ts";
import { launch, packOf, root, scratch } from "../kata.ts";

test.skipIf(process.platform === "win32")("a checkout with a * in its path can judge", async () => {
  const home = scratch();
  const clone = packOf(join(home, "a*b"), "constructors/person-or-shoe");
  for (const name of ["runner", "package.json"]) copyTree(join(root, name), join(clone, name));
  linkPackages(clone);
  const args = ["check", "person-or-shoe", "--file", "solutions/constructors/person-or-shoe/solution.ts"];
  const options = { cwd: clone, env: { XDG_CACHE_HOME: join(home, "cache") } };
  expect(await launch(process.execPath, ["runner/launch/kata.cjs", ...args], options).done).toMatchObject({
    code: 0,
    err: "",
  });
});
