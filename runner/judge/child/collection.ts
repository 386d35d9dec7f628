import { LOAD_MS } from "../limits.ts";
import { interruptible, ProcessorClock } from "../processor-time.ts";
import { OUT_OF_TIME } from "../sandbox/failures.ts";
import type { Collected, Collection, DefinedCheck } from "../sandbox/protocol.ts";
import { untilTrusted } from "./fast-paths.ts";
import { Realm } from "./realm.ts";

/** Loads the modules in order, and gives the checks that they define without running one. */
export function runCollection({ collect: modules, seed }: Collection, fresh: Realm): Collected {
  let unused: Realm | undefined = fresh;
  let loading = "";

  function attempt(realMs: number): Collected {
    const realm = unused ?? new Realm();
    unused = undefined;
    const checks: Record<string, DefinedCheck[]> = {};
    for (const module of modules) {
      loading = module.name;
      const { failure } = interruptible(realMs, () => realm.load(module, seed));
      if (failure) return { module: loading, failure: { ...failure, site: realm.statementOffset() } };
      checks[module.name] = realm.checksOf(module.name);
    }
    return { checks };
  }

  const result = untilTrusted(() => new ProcessorClock().limit(LOAD_MS, attempt));
  return result === "timeout" ? { module: loading, failure: OUT_OF_TIME } : result.value;
}
