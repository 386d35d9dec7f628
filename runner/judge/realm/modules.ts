import * as fastCheck from "fast-check";
import type { Module } from "../sandbox/protocol.ts";
import { closePrototypes, ownedByChecks } from "./built-ins.ts";
import { revealSource } from "./globals/install.ts";
import { lockDeeply } from "./lock.ts";
import { propertyTrial, saltTrials } from "./property-trial.ts";
import { pinning, reach } from "./sites.ts";
import { type Check, vitestModule } from "./vitest.ts";

export type ModuleFactory = (exports: object, require: (specifier: string) => object) => () => Promise<void>;

/** The operator, and not a method such as `map.delete`. A word in a comment only costs a little speed. */
const DELETES = /(?<![\w$)\]?!]\.)\bdelete\b/;

const exportsByName = new Map<string, object>();
const checksByName = new Map<string, Check[]>();

function asModule(members: object): object {
  return { ...members, default: members, __esModule: true };
}

const fastCheckModule = asModule({ ...fastCheck });

/** The answer's fast-check cannot change the seeds and run counts, or the library that the checks use. */
function guardedFastCheck(): object {
  const refuse = (): never => {
    throw new Error("The judge owns the seeds and run counts. Remove the call that configures fast-check.");
  };
  const guarded = asModule({
    ...fastCheck,
    configureGlobal: refuse,
    resetConfigureGlobal: refuse,
    readConfigureGlobal: () => ({}),
  });
  lockDeeply([guarded]);
  return guarded;
}

export async function loadModule(module: Module, factory: ModuleFactory): Promise<void> {
  const checks: Check[] = [];
  const libraries: Record<string, () => object> = {
    vitest: () => vitestModule(checks),
    "kata/sites": () => ({ reach, pinning, pattern: ownedByChecks }),
    "kata/properties": () => ({ propertyTrial }),
    "fast-check": () => (module.role === "answer" ? guardedFastCheck() : fastCheckModule),
  };
  function require(specifier: string): object {
    const name = specifier.replace(/\.[jt]s$/, "");
    const found = module.imports.includes(name) && (exportsByName.get(name) ?? libraries[name]?.());
    if (!found) throw new Error(`Importing "${specifier}" is not allowed in this exercise.`);
    return found;
  }

  if (module.role !== "tests") revealSource(module.code);
  if (module.role !== "tests" && DELETES.test(module.code)) closePrototypes();
  if (module.role === "answer") saltTrials(module.code);
  const exports = {};
  await factory(exports, require)();
  if (module.role === "given") {
    lockDeeply(Object.values(exports).filter((value) => typeof value === "function"));
    Object.freeze(exports);
  }
  exportsByName.set(module.name, exports);
  checksByName.set(module.name, checks);
}

export function checkOf(moduleName: string, index: number): Check {
  const check = checksByName.get(moduleName)?.[index];
  if (!check) throw new Error("This check was never defined.");
  return check;
}
