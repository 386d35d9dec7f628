// The sandbox's process. It takes one job a line, and runs each in a realm of its own.
import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { setFlagsFromString } from "node:v8";
import { freezeBuiltIns } from "../realm/freeze.ts";
import type { Job, Report, Screening } from "../sandbox/protocol.ts";
import { isBloated, runJob } from "./job.ts";
import { Realm } from "./realm.ts";
import { runScreening } from "./screening.ts";

const LEFT_REJECTED = "[A promise was rejected while nothing waited for it. Add await to see the error.]\n";

/** Synchronous, so that the runner knows which check was running if this process dies. */
function report(message: Report): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let written = 0; written < bytes.length; ) written += writeSync(1, bytes, written);
}

// A realm is thrown away after one answer, so optimising any but its hottest code costs more than it saves.
// Set here because V8 ignores a flag that it lacks, whereas Node would refuse to start.
for (const flag of [
  "--interrupt-budget=1500000",
  "--invocation-count-for-maglev=5000",
  "--invocation-count-for-turbofan=30000",
]) {
  setFlagsFromString(flag);
}

// A promise that an answer leaves rejected fails no check, and its reason must not be touched out here.
let leftRejected = false;
process.on("unhandledRejection", () => {
  leftRejected = true;
});
const jobs = createInterface({ input: process.stdin });
// A stack overflow inside Node's own hooks can hand an answer one of this realm's errors, and so its prototypes.
freezeBuiltIns(globalThis);

let spare = new Realm();
report({ event: "ready" });
jobs.on("line", (line) => {
  const job: Job | Screening = JSON.parse(line);
  let spentMs = 0;
  if ("variants" in job) runScreening(job, spare, report);
  else spentMs = runJob(job, spare, report);
  // Node tells of rejections only once this turn is over.
  setImmediate(() => {
    if (leftRejected) report({ event: "output", text: LEFT_REJECTED });
    leftRejected = false;
    report({ event: "done", spentMs, bloated: isBloated() });
    spare = new Realm();
  });
});
