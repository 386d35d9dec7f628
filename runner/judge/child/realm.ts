import { constants, createContext, Script } from "node:vm";
import { memoised } from "../../base/memo.ts";
import type * as Inside from "../realm/main.ts";
import { CHANGED_BUILT_IN, NEVER_SETTLED } from "../sandbox/failures.ts";
import {
  ANSWER_SCRIPT,
  DELETION_GUARD,
  type DefinedCheck,
  type Module,
  type Outcome,
  QUICK_COLLECTIONS,
} from "../sandbox/protocol.ts";
import { watchFastPaths } from "./fast-paths.ts";
import { host } from "./host.ts";
import { withoutCodeCache } from "./memory.ts";
import { realmScript } from "./realm-script.ts";

const PARAMETERS = ["exports", "require", DELETION_GUARD, QUICK_COLLECTIONS.Set, QUICK_COLLECTIONS.Map];
const emptyScript = new Script("");

/** A `vm` context. Only primitives and its own objects ever cross into it, besides `host`, which it keeps to itself. */
export class Realm {
  readonly #context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: "afterEvaluate",
  });
  readonly #inside: typeof Inside = realmScript.runInContext(this.#context, { displayErrors: false })(host);
  readonly #fastPaths = watchFastPaths(this.#context);
  readonly #compileChecks = memoised(3, (code: string) => this.#compile(code, "checks.js"));
  #isSpoilt = false;
  /** Stays true when a step is interrupted, perhaps in the middle of a library's own bookkeeping. */
  #isMidStep = false;

  constructor() {
    this.#inside.lock(this.#fastPaths.paths.join(" "));
  }

  /** True once an answer has changed a built-in, after which the realm is of no more use. */
  get isSpoilt(): boolean {
    return this.#isSpoilt;
  }

  /** Forgets the modules that it has loaded. False when it cannot be made as good as new. */
  renew(): boolean {
    return !this.#isSpoilt && !this.#isMidStep && this.#inside.renew();
  }

  recordLongStacks(): void {
    this.#inside.recordLongStacks();
  }

  /** This and `check` run an answer's code, so they must be called under a time-out. */
  load(module: Module, seed: number): Outcome {
    let factory: Inside.ModuleFactory;
    try {
      factory = this.#factoryOf(module);
    } catch (error) {
      return { failure: { cause: "thrown", text: String(error) } };
    }
    return this.#step(() => this.#inside.startLoading(JSON.stringify(module), factory, seed));
  }

  check(moduleName: string, name: string, seed: number, shrinks = true): Outcome {
    return this.#step(() => this.#inside.startCheck(moduleName, name, seed, shrinks));
  }

  checksOf(moduleName: string): DefinedCheck[] {
    return JSON.parse(this.#inside.checksJson(moduleName));
  }

  statementOffset(): number {
    return this.#inside.statementOffset();
  }

  site(): number | undefined {
    return this.#inside.site();
  }

  takeOutput(): string {
    return this.#inside.takeOutput();
  }

  /**
   * Loaded again from the same factory, an exercise's own modules keep what V8 has optimised in them. A class would
   * not gain by that: it is a new one each time, and after a few V8 takes its slowest way of making an instance.
   */
  #factoryOf({ role, code }: Module): Inside.ModuleFactory {
    if (role === "answer") return withoutCodeCache(() => this.#compile(code, ANSWER_SCRIPT));
    return /\bclass\b/.test(code) ? this.#compile(code, "checks.js") : this.#compileChecks(code);
  }

  #compile(code: string, filename: string): Inside.ModuleFactory {
    // All on the first line, so that line numbers match the source map. Async, for top-level await.
    const source = `(function (${PARAMETERS}) { "use strict"; return async function () { ${code}\n}; })`;
    return new Script(source, { filename }).runInContext(this.#context);
  }

  #step(start: () => void): Outcome {
    this.#isMidStep = true;
    start();
    const outcome = this.#finish();
    this.#isMidStep = false;
    return outcome;
  }

  /** The realm only ever queues work. Evaluating a script is what runs its queue. */
  #finish(): Outcome {
    let outcome: string | undefined;
    do {
      emptyScript.runInContext(this.#context, { displayErrors: false });
      outcome = this.#inside.outcome();
    } while (outcome === undefined && this.#inside.startNextTimer());
    this.#fastPaths.confirm();
    this.#isSpoilt = !this.#inside.areBuiltInsIntact();
    if (this.#isSpoilt) return { failure: CHANGED_BUILT_IN };
    return outcome === undefined ? { failure: { ...NEVER_SETTLED, site: this.site() } } : JSON.parse(outcome);
  }
}
