import * as fastCheck from "fast-check";
import { LIMITS } from "../limits.ts";
import { type DefinedCheck, deletionsIn, type Module } from "../sandbox/protocol.ts";
import { closePrototypes, ownedByChecks } from "./built-ins.ts";
import { QuickMap, QuickSet } from "./globals/collections.ts";
import { beforeErasing } from "./globals/erasing.ts";
import { revealSource } from "./globals/install.ts";
import { lockDeeply } from "./lock.ts";
import { propertyTrial, saltTrials } from "./property-trial.ts";
import { enter, leave, pinning, reach } from "./sites.ts";
import { type Check, collect } from "./vitest/collector.ts";
import { watchAssertion } from "./vitest/expect.ts";
import { anything, vitestModule } from "./vitest/module.ts";
import { runCheck } from "./vitest/run-check.ts";

export type ModuleFactory = (
  exports: object,
  require: (specifier: string) => object,
  ...helpers: typeof HELPERS
) => () => Promise<void>;

/** What a compiled answer calls in place of some of its own words. Bound, they have no `prototype` to be changed. */
const HELPERS = [beforeErasing, QuickSet, QuickMap].map((helper) => Object.freeze(helper.bind(undefined)));
const exportsByName = new Map<string, object>();
const checksByName = new Map<string, Map<string, Check>>();

function asModule(members: object): object {
  return { ...members, default: members, __esModule: true };
}

/** fast-check makes a new error for each case that it discards, and its stack trace costs more than the case. */
const DISCARD = Object.freeze(new fastCheck.PreconditionFailure());

function pre(holds: unknown): void {
  if (!holds) throw DISCARD;
}

const quickFastCheck = { ...fastCheck, pre };

const fastCheckModule = asModule({
  ...quickFastCheck,
  assert: (...args: Parameters<typeof fastCheck.assert>) => watchAssertion(fastCheck.assert(...args)),
});

/** The answer's fast-check cannot change the seeds and run counts, or the library that the checks use. */
function guardedFastCheck(): object {
  const refuse = (): never => {
    throw new Error("The judge owns the seeds and run counts. Remove the call that configures fast-check.");
  };
  const guarded = asModule({
    ...quickFastCheck,
    configureGlobal: refuse,
    resetConfigureGlobal: refuse,
    readConfigureGlobal: () => ({}),
  });
  lockDeeply([guarded]);
  return guarded;
}

export async function loadModule(module: Module, factory: ModuleFactory): Promise<void> {
  const libraries: Record<string, () => object> = {
    vitest: () =>
      module.hasStandIns ? Object.create(vitestModule, { expect: { value: anything } }) : vitestModule,
    "kata/types": () => ({}),
    "kata/sites": () => ({ enter, leave, reach, pinning, pattern: ownedByChecks }),
    "kata/properties": () => ({ propertyTrial }),
    "fast-check": () => (module.role === "answer" ? guardedFastCheck() : fastCheckModule),
  };
  function require(specifier: string): object {
    const name = specifier.replace(/\.[jt]s$/, "");
    if (module.hasStandIns && name !== "vitest" && name !== "kata/sites") return anything;
    const found = module.imports.includes(name) && (exportsByName.get(name) ?? libraries[name]?.());
    if (!found) throw new Error(`Importing "${specifier}" is not allowed in this exercise.`);
    return found;
  }

  if (module.role !== "tests") revealSource(module.code);
  if (module.role !== "tests" && !module.guardsDeletions && deletionsIn(module.code) > 0) closePrototypes();
  if (module.role === "answer") saltTrials(module.code);
  const exports = {};
  const run = factory(exports, require, ...HELPERS);
  if (module.role === "tests") checksByName.set(module.name, await collect(run));
  else await run();
  if (module.role === "given") {
    lockDeeply(Object.values(exports).filter((value) => typeof value === "function"));
    Object.freeze(exports);
  }
  exportsByName.set(module.name, exports);
}

export function forgetModules(): void {
  exportsByName.clear();
  checksByName.clear();
}

export function checksOf(moduleName: string): DefinedCheck[] {
  return [...(checksByName.get(moduleName) ?? [])].map(
    ([
      name,
      {
        at,
        options: { timeout },
      },
    ]) => ({
      name,
      at,
      // Vitest takes 0 for no time-out at all.
      timeoutMs: timeout === undefined ? undefined : Math.min(timeout || Infinity, LIMITS.longestCheckMs),
    }),
  );
}

export function runNamedCheck(moduleName: string, name: string): Promise<void> {
  const checks = checksByName.get(moduleName);
  const check = checks?.get(name);
  if (!checks || !check)
    throw new Error("This check is made from what the answer exports, and this answer did not make it.");
  const inOrder = [...checks.values()];
  return runCheck(check, inOrder[inOrder.indexOf(check) + 1]);
}
