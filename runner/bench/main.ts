import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { loadExercise, loadSolution, openPack } from "../catalog/pack.ts";
import { prepareBuild } from "../launch/build-cache.js";
import type { Part } from "./context.ts";
import { grading } from "./grading-part.ts";
import { cold, saves, sitting } from "./learner-parts.ts";
import { limits } from "./limits-part.ts";

const PARTS: Record<string, Part> = {
  saves,
  cold,
  sitting,
  limits,
  grading: grading(300),
  "large-class": grading(3000),
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

await prepareBuild();
const pack = openPack(packageRoot());
const subjects = pack.entries.map((entry) => ({
  exercise: loadExercise(pack, entry),
  reference: loadSolution(pack, entry).code,
}));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "kata-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
for (const name of asked) console.log(`\n${(await PARTS[name]?.(subjects, scratch))?.join("\n")}`);
