import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { constants, createContext, Script } from "node:vm";
import type * as Inside from "../realm/main.ts";
import { NEVER_SETTLED } from "../sandbox/failures.ts";
import { ANSWER_SCRIPT, type Module, type Outcome } from "../sandbox/protocol.ts";

const realmPath = join(dirname(process.argv[1] ?? ""), "realm.js");
const realmScript = new Script(readFileSync(realmPath, "utf8"), { filename: "realm.js" });
const emptyScript = new Script("");

/** A fresh `vm` context. Only strings, numbers and its own functions ever cross into it. */
export class Realm {
  readonly #context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: "afterEvaluate",
  });
  readonly #inside: typeof Inside = realmScript.runInContext(this.#context, { displayErrors: false });

  load(module: Module, seed: number, realMs: number): Outcome {
    let factory: Inside.ModuleFactory;
    try {
      // All on the first line, so that line numbers match the source map. Async, for top-level await.
      const source = `(function (exports, require) { "use strict"; return async function () { ${module.code}\n}; })`;
      const filename = module.role === "answer" ? ANSWER_SCRIPT : "checks.js";
      factory = new Script(source, { filename }).runInContext(this.#context);
    } catch (error) {
      return { failure: { cause: "thrown", text: String(error) } };
    }
    this.#inside.startLoading(JSON.stringify(module), factory, seed);
    return this.#finish(realMs);
  }

  check(moduleName: string, index: number, seed: number, realMs: number, shrinks = true): Outcome {
    this.#inside.startCheck(moduleName, index, seed, shrinks);
    return this.#finish(realMs);
  }

  site(): number | undefined {
    return this.#inside.site();
  }

  takeOutput(): string {
    return this.#inside.takeOutput();
  }

  /** The realm only ever queues work. Evaluating a script is what runs its queue, and under a time-out. */
  #finish(realMs: number): Outcome {
    const deadline = performance.now() + realMs;
    for (;;) {
      const timeout = Math.ceil(deadline - performance.now());
      if (timeout <= 0) throw Object.assign(new Error("Timed out"), { code: "ERR_SCRIPT_EXECUTION_TIMEOUT" });
      emptyScript.runInContext(this.#context, { timeout, displayErrors: false });
      const outcome = this.#inside.outcome();
      if (outcome !== undefined) return JSON.parse(outcome);
      if (!this.#inside.startNextTimer()) return { failure: { ...NEVER_SETTLED, site: this.site() } };
    }
  }
}
