// The sandbox's process. It takes one request a line, and runs each in a realm that nothing else has used.
import { writeSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import type { Report, Request } from "../protocol/protocol.ts";
import { freezeBuiltIns, TYPED_ARRAYS } from "../v8/built-ins.ts";
import { hasLostFastPath, MISSING_PROBES, untilTrusted } from "../v8/fast-paths.ts";
import { setEngineFlags } from "../v8/flags.ts";
import { emptyNursery, isBloated, tidyHeap } from "../v8/memory.ts";
import { compiledToKeep } from "../v8/realm-script.ts";
import { runCollection } from "./collection.ts";
import { tasksOf } from "./job.ts";
import { Realm } from "./realm.ts";
import { nextRequest } from "./requests.ts";
import { runScreening } from "./screening.ts";
import { runTasks } from "./tasks.ts";

const LEFT_REJECTED = "[A promise was rejected while nothing waited for it. Add await to see the error.]\n";
const BUILT_INS =
  `Object Function Array Number Boolean String Symbol BigInt Date RegExp Promise Proxy Reflect Math JSON
  Map Set WeakMap WeakSet WeakRef FinalizationRegistry ArrayBuffer SharedArrayBuffer DataView Atomics Intl Iterator
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError`.split(/\s+/);

/** About how long the runner takes to finish a verdict, store it and draw it. */
const VERDICT_MS = 12;

let unsent = "";
/** Until then every report is kept back: see `quietMs` in a job. */
let quietUntil = 0;

/**
 * Synchronous, so that the runner knows which check was running if this process dies. A check's outcome goes with
 * the report that follows it before any more of the answer runs, which wakes the runner half as often.
 */
function report(message: Report): void {
  unsent += `${JSON.stringify(message)}\n`;
  if (message.event === "checked" || performance.now() < quietUntil) return;
  const bytes = Buffer.from(unsent);
  unsent = "";
  for (let written = 0; written < bytes.length; ) written += writeSync(1, bytes, written);
}

/** Returns the time that was spent on the answer. */
async function serve(job: Request, fresh: Realm): Promise<number> {
  if ("collect" in job) {
    report({ event: "collected", collected: await runCollection(job, fresh) });
    return 0;
  }
  if ("variants" in job) {
    await runScreening(job, fresh, report);
    return 0;
  }
  quietUntil = performance.now() + job.quietMs;
  return untilTrusted((isRepeat) => {
    if (isRepeat) report({ event: "restarted" });
    const realm = isRepeat ? new Realm() : fresh;
    return runTasks(tasksOf(job, realm, report, isRepeat), { mayShare: !isRepeat });
  });
}

setEngineFlags();
// A promise that an answer leaves rejected fails no check, and its reason must not be touched out here.
let leftRejected = false;
process.on("unhandledRejection", () => {
  leftRejected = true;
});
// A stack overflow inside Node's own hooks can hand an answer one of this realm's errors, and so its prototypes.
freezeBuiltIns([...BUILT_INS.map((name) => Reflect.get(globalThis, name)), ...TYPED_ARRAYS]);

waitWith(new Realm());
report({ event: "ready", compiled: compiledToKeep(), missingProbes: MISSING_PROBES });

async function serveNext(unused: Realm): Promise<void> {
  const request = nextRequest();
  if (!request) return;
  const spentMs = await serve(request, unused);
  // Node tells of rejections only once this turn is over.
  setImmediate(() => {
    if (leftRejected) report({ event: "output", text: LEFT_REJECTED, atEnd: true });
    leftRejected = false;
    quietUntil = 0;
    report({ event: "done", spentMs, needsReplacing: isBloated() || hasLostFastPath() });
    void prepareNext("isSave" in request && request.isSave === true);
  });
}

/** A realm is made between requests. After a save there is time to spare, but the verdict needs the cores first. */
async function prepareNext(isAfterSave: boolean): Promise<void> {
  if (isAfterSave) await pause(VERDICT_MS);
  tidyHeap();
  const unused = new Realm();
  if (isAfterSave) {
    unused.warmUp();
    emptyNursery();
  }
  waitWith(unused);
}

/** An error of this process's own must end it, and not pass for a promise that an answer left rejected. */
function waitWith(unused: Realm): void {
  setImmediate(() =>
    serveNext(unused).catch((error) => {
      writeSync(2, `${error}\n`);
      process.exit(1);
    }),
  );
}
