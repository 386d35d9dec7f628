import { interruptible, ProcessorClock } from "../processor-time.ts";
import type { Module, Report, Screening } from "../sandbox/protocol.ts";
import { untilTrusted } from "./fast-paths.ts";
import { isBloated } from "./memory.ts";
import { Realm } from "./realm.ts";

/**
 * Runs one check against each variant of an answer. The variants share a realm until one has to be stopped, which
 * is many times quicker than a realm each, and is why a pass here is only a promise of one.
 */
export function runScreening(screening: Screening, fresh: Realm, report: (message: Report) => void): void {
  const { given, answer, tests, index, variants, seed, allowedMs, shrinks } = screening;
  const name = tests.checks[index]?.name ?? "";
  const clock = new ProcessorClock();
  let realm: Realm | undefined = fresh;
  let unloaded = given;

  function passes(code: string, realMs: number): boolean {
    const running = realm ?? new Realm();
    const modules: Module[] = [...unloaded, { ...answer, code }, tests];
    [realm, unloaded] = [undefined, given];
    const passed =
      modules.every((module) => !interruptible(realMs, () => running.load(module, seed)).failure) &&
      !interruptible(realMs, () => running.check(tests.name, name, seed, shrinks)).failure;
    if (!running.isSpoilt) [realm, unloaded] = [running, []];
    return passed;
  }

  for (const code of variants) {
    const result = untilTrusted(() => clock.limit(allowedMs, (realMs) => passes(code, realMs)));
    report({ event: "screened", passed: result !== "timeout" && result.value });
    if (isBloated()) return;
  }
}
