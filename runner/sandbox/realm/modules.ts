import fastCheck from "fast-check";
import { LIMITS } from "../../limits/limits.ts";
import { type DefinedCheck, deletionsIn, type Module } from "../protocol/protocol.ts";
import { closePrototypes, ownedByChecks } from "../v8/built-ins.ts";
import { erasingGuard } from "../v8/erasing.ts";
import { lockDeeply } from "../v8/lock.ts";
import { isProxy } from "./globals/host.ts";
import { revealSource } from "./globals/install.ts";
import type { Additions } from "./probe/probe.ts";
import { propertyTrial, saltTrials } from "./properties/property-trial.ts";
import { runners } from "./properties/runners.ts";
import { type Check, collect } from "./vitest/collector.ts";
import { watchAssertion } from "./vitest/expect.ts";
import { anything, vitestModule } from "./vitest/module.ts";
import { runCheck } from "./vitest/run-check.ts";
import { enter, holdSite, leave, pinning, reach } from "./vitest/sites.ts";

const checksByName = new Map<string, Map<string, Check>>();
/** Ends the wait for the module that is being evaluated. */
let evaluation: { resolve(): void; reject(thrown: unknown): void } | undefined;

let probe: Additions | undefined;

export function useProbe(additions: Additions): void {
  probe = additions;
}

/** fast-check makes a new error for each case that it discards, and its stack trace costs more than the case. */
const DISCARD = Object.freeze(new fastCheck.PreconditionFailure());

function pre(holds: unknown): void {
  if (!holds) throw DISCARD;
}

function fastCheckWith(changes: object): object {
  const members = { ...fastCheck, pre, ...changes };
  return { ...members, default: members };
}

let checksFastCheck: object | undefined;

function fastCheckForChecks(): object {
  checksFastCheck ??= fastCheckWith({
    check: (...args: Parameters<typeof fastCheck.check>) => runners.check(...args),
    assert: (...args: Parameters<typeof fastCheck.assert>) => watchAssertion(runners.assert(...args)),
  });
  return checksFastCheck;
}

/** The answer's fast-check cannot change the seeds and run counts, or the library that the checks use. */
function fastCheckForAnswer(): object {
  const refuse = (): never => {
    throw new Error("The judge owns the seeds and run counts. Remove the call that configures fast-check.");
  };
  const guarded = fastCheckWith({
    configureGlobal: refuse,
    resetConfigureGlobal: refuse,
    readConfigureGlobal: () => ({}),
  });
  lockDeeply([guarded]);
  return guarded;
}

/** Any word of `code` may be a name that it imports. */
function placeholdersFor(code: string): object {
  return Object.fromEntries(
    ["default", ...(code.match(/[\p{ID_Continue}$]+/gu) ?? [])].map((word) => [word, anything]),
  );
}

/** The exports of a module that the realm itself provides, for an importer with this role and code. */
export function library(
  name: string,
  role: Module["role"],
  code: string,
  hasPlaceholders = false,
): object | undefined {
  if (name === "kata/sites")
    return { enter, holdSite, leave, reach, pinning, pattern: ownedByChecks, ...probe?.sites };
  if (name === "vitest") return hasPlaceholders ? { ...vitestModule, expect: anything } : vitestModule;
  if (hasPlaceholders) return placeholdersFor(code);
  if (name === "fast-check") return role === "answer" ? fastCheckForAnswer() : fastCheckForChecks();
  if (name === "kata/properties") return { propertyTrial };
  return name === "kata/types" ? {} : undefined;
}

/** Fills a module's `import.meta`: see child/linker.ts. */
export function addHooks(meta: object): void {
  Object.freeze(
    Object.assign(meta, probe?.meta, { guard: erasingGuard(isProxy), loaded: () => evaluation?.resolve() }),
  );
}

export function failLoading(thrown: unknown): void {
  evaluation?.reject(thrown);
}

/** What has to happen before and after a module is evaluated, which only the sandbox's process can set going. */
export async function loadModule(module: Module, exports: object): Promise<void> {
  if (module.role !== "tests") revealSource(module.code);
  if (module.role !== "tests" && !module.guardsDeletions && deletionsIn(module.code) > 0) closePrototypes();
  if (module.role === "answer") saltTrials(module.code);
  const evaluated = (): Promise<void> =>
    new Promise((resolve, reject) => {
      evaluation = { resolve, reject };
    });
  if (module.role === "tests") checksByName.set(module.name, await collect(evaluated));
  else await evaluated();
  if (module.role === "given")
    lockDeeply(Object.values(exports).filter((value) => typeof value === "function"));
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
