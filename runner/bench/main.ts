import { mkdtempSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { removeTree } from "../base/file-tree.js";
import { packageRoot } from "../base/installation.ts";
import { realPath } from "../base/paths.js";
import { loadExercise, loadSolution, openPack } from "../catalog/pack.ts";
import { prepareBuild } from "../launch/build-cache.js";
import type { Part, Size } from "./context.ts";
import { fittedRates } from "./fitted-part.ts";
import { grading, largeClass } from "./grading-part.ts";
import { hints } from "./hints-part.ts";
import { cold, saves, sitting } from "./learner-parts.ts";
import { limits } from "./limits-part.ts";
import { marking } from "./marking-part.ts";
import { ordinary } from "./ordinary-part.ts";
import { pictures } from "./pictures-part.ts";
import { practice } from "./practice-part.ts";
import { reviews } from "./review-part.ts";
import { similarityRates, similarityTime } from "./similarity-parts.ts";

const FULL: Size = { students: 300, savesInSitting: 1000, isQuick: false };
const QUICK: Size = { students: 20, savesInSitting: 100, isQuick: true };
/** The quick form takes every ninth exercise, and the one whose checks do the most work. */
const QUICK_STRIDE = 9;
const HEAVIEST = "params-emitter";

const PARTS: Record<string, Part> = {
  saves,
  cold,
  sitting,
  hints,
  pictures,
  practice,
  reviews,
  limits,
  ordinary,
  grading,
  marking,
  "large-class": largeClass,
  "similarity-rates": similarityRates,
  "similarity-fitted": fittedRates,
  "similarity-time": similarityTime,
};

const size = process.argv.includes("quick") ? QUICK : FULL;
const named = process.argv.slice(2).filter((name) => name !== "quick");
const asked = named.length > 0 ? named : Object.keys(PARTS).filter((name) => !name.startsWith("similarity"));
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(
    `There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}. Add "quick" for a short run.`,
  );
  process.exit(2);
}

await prepareBuild();
const pack = openPack(packageRoot());
const subjects = pack.entries.map((entry, index) => ({
  isSampled: !size.isQuick || index % QUICK_STRIDE === 0 || entry.id === HEAVIEST,
  exercise: loadExercise(pack, entry),
  reference: loadSolution(pack, entry).code,
}));
const scratch = realPath(mkdtempSync(join(tmpdir(), "kata-bench-")));
process.on("exit", () => removeTree(scratch));

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
for (const name of asked) console.log(`\n${(await PARTS[name]?.(subjects, scratch, size))?.join("\n")}`);
