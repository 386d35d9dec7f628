import type { Module, Report, Screening } from "../protocol/protocol.ts";
import { untilTrusted } from "../v8/fast-paths.ts";
import { isBloated } from "../v8/memory.ts";
import { Realm } from "./realm.ts";
import { runTasks, type Tasks } from "./tasks.ts";

/**
 * Runs one check against each variant of an answer. The variants share a realm until one has to be stopped, which
 * is many times quicker than a realm each, and is why a pass here still has to be confirmed by a verdict.
 */
export async function runScreening(
  { given, answer, tests, index, variants, seed, allowedMs, shrinks }: Screening,
  fresh: Realm,
  report: (message: Report) => void,
): Promise<void> {
  const name = tests.checks[index]?.name ?? "";
  let usable: { realm: Realm; unloaded: readonly Module[] } | undefined = { realm: fresh, unloaded: given };

  function* passes(code: string): Tasks<boolean> {
    const { realm, unloaded } = usable ?? { realm: new Realm(), unloaded: given };
    const modules = [...unloaded, { ...answer, code }, tests];
    usable = undefined;
    yield () => realm.link(modules);
    const works = [
      ...modules.map((module) => () => realm.load(module, seed)),
      () => realm.check(tests.name, name, seed, shrinks),
    ];
    let passed = true;
    for (const work of works) {
      const ending = yield { allowedMs, work };
      if (ending === "starved") return yield* passes(code);
      if (ending === "timeout") return false;
      passed = !ending.failure;
      if (!passed) break;
    }
    if (!realm.hasChangedBuiltIn) usable = { realm, unloaded: [] };
    return passed;
  }

  for (const code of variants) {
    const passed = await untilTrusted((isRepeat) => runTasks(passes(code), { mayShare: !isRepeat }));
    report({ event: "screened", passed });
    if (isBloated()) return;
  }
}
