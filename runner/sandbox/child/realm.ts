import { constants, createContext, type Module as Linked, Script } from "node:vm";
import { CHANGED_BUILT_IN, NEVER_SETTLED } from "../protocol/failures.ts";
import type { DefinedCheck, Failure, Module, Outcome } from "../protocol/protocol.ts";
import type { Order, Recording, Spot } from "../protocol/recording.ts";
import type * as Inside from "../realm/running.ts";
import { watchFastPaths } from "../v8/fast-paths.ts";
import { realmScript } from "../v8/realm-script.ts";
import { host } from "./host.ts";
import { Linker } from "./linker.ts";

const emptyScript = new Script("");

/** A `vm` context. Only primitives and its own objects ever cross into it, besides `host`, which it keeps to itself. */
export class Realm {
  readonly #context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: "afterEvaluate",
  });
  readonly #fastPaths = watchFastPaths(this.#context);
  readonly #inside: typeof Inside = realmScript()
    .runInContext(this.#context, { displayErrors: false })(host)
    .setUp(this.#fastPaths.paths.join(" "));
  readonly #linker = new Linker(this.#context, this.#inside);
  readonly #linked = new Map<Module, Linked | Failure>();
  #hasChangedBuiltIn = false;

  /** After this the realm is of no more use. */
  get hasChangedBuiltIn(): boolean {
    return this.#hasChangedBuiltIn;
  }

  /** Before anything is linked. */
  warmUp(): void {
    this.#inside.warmUp();
  }

  recordLongStacks(): void {
    this.#inside.recordLongStacks();
  }

  /** Makes modules ready for `load`, which is what reports one that is malformed. */
  async link(modules: readonly Module[]): Promise<void> {
    for (const module of modules) {
      const failed = (error: unknown): Failure => ({ cause: "thrown", text: String(error) });
      this.#linked.set(module, await this.#linker.link(module).catch(failed));
    }
  }

  /** This and `check` run an answer's code, so they must be called under a time-out. */
  load(module: Module, seed: number): Outcome {
    const linked = this.#linked.get(module);
    if (!linked) throw new Error(`${module.name} has not been linked`);
    if ("cause" in linked) return { failure: linked };
    // The realm has no use for the text of a test file, which is the longest.
    const code = module.role === "tests" ? "" : module.code;
    this.#inside.startLoading(JSON.stringify({ ...module, code }), linked.namespace, seed);
    this.#runQueue();
    // This promise settles only after this call, so the module's status is read instead.
    linked.evaluate().catch(() => {});
    return this.#finish(() => {
      if (linked.status !== "errored") return;
      this.#inside.failLoading(linked.error);
      this.#runQueue();
    });
  }

  check(moduleName: string, name: string, seed: number, shrinks = true): Outcome {
    this.#inside.startCheck(moduleName, name, seed, shrinks);
    return this.#finish();
  }

  /** Before anything is linked. */
  startProbe(spots: readonly Spot[]): void {
    this.#inside.startProbe(JSON.stringify(spots));
  }

  startRecording(order: Order, isTopLevel: boolean): void {
    this.#inside.startRecording(JSON.stringify(order), isTopLevel);
  }

  /** Writing it out could run an answer's `toJSON`, if that had been added to a built-in. */
  takeRecording(): Recording | undefined {
    return this.#inside.areBuiltInsIntact() ? JSON.parse(this.#inside.recordingJson()) : undefined;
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

  /** The realm only ever queues work. Evaluating a script is what runs its queue. */
  #runQueue(): void {
    emptyScript.runInContext(this.#context, { displayErrors: false });
  }

  #finish(afterQueue?: () => void): Outcome {
    let outcome: string | undefined;
    do {
      this.#runQueue();
      afterQueue?.();
      outcome = this.#inside.outcome();
    } while (outcome === undefined && this.#inside.startNextTimer());
    this.#fastPaths.confirm();
    this.#hasChangedBuiltIn = !this.#inside.areBuiltInsIntact();
    if (this.#hasChangedBuiltIn) return { failure: CHANGED_BUILT_IN };
    return outcome === undefined ? { failure: { ...NEVER_SETTLED, site: this.site() } } : JSON.parse(outcome);
  }
}
