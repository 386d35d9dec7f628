import { LOAD_MS } from "../../limits/limits.ts";
import { OUT_OF_TIME } from "../protocol/failures.ts";
import type { Collected, Collection, DefinedCheck } from "../protocol/protocol.ts";
import { untilTrusted } from "../v8/fast-paths.ts";
import { Realm } from "./realm.ts";
import { runTasks, type Tasks } from "./tasks.ts";

function* collecting({ collect: modules, seed }: Collection, realm: Realm): Tasks<Collected> {
  const checks: Record<string, DefinedCheck[]> = {};
  yield () => realm.link(modules);
  for (const module of modules) {
    const ending = yield { allowedMs: LOAD_MS, work: () => realm.load(module, seed) };
    if (ending === "starved") return yield* collecting({ collect: modules, seed }, new Realm());
    if (ending === "timeout") return { module: module.name, failure: OUT_OF_TIME };
    if (ending.failure)
      return { module: module.name, failure: { ...ending.failure, site: realm.statementOffset() } };
    checks[module.name] = realm.checksOf(module.name);
  }
  return { checks };
}

/** Loads the modules in order, and gives the checks that they define without running one. */
export function runCollection(collection: Collection, fresh: Realm): Promise<Collected> {
  return untilTrusted((isRepeat) =>
    runTasks(collecting(collection, isRepeat ? new Realm() : fresh), { mayShare: !isRepeat }),
  );
}
