/** What the runner and the sandbox's process say to each other, one JSON value a line. */
import type { FailureCause, Probing, Recording } from "./recording.ts";

export interface DefinedCheck {
  /** Distinct within its file. */
  readonly name: string;
  /** The offset of the statement that defined it. */
  readonly at: number;
  readonly timeoutMs?: number | undefined;
}

export interface Module {
  readonly name: string;
  readonly code: string;
  readonly role: "answer" | "given" | "tests";
  readonly imports: readonly string[];
  /** Those to run, which the reference answer settled. */
  readonly checks: readonly DefinedCheck[];
  /** Its imports and `expect` are to do nothing, since only the names of its checks are wanted. */
  readonly hasPlaceholders?: boolean;
  /** Each object that it deletes from passes through DELETION_GUARD. */
  readonly guardsDeletions?: boolean;
}

/** How a compiled answer calls `beforeErasing`. */
export const DELETION_GUARD = "import.meta.guard";

/** Counts the operator, and not a call such as `map.delete`. It may count too many, as in a comment. */
export function deletionsIn(code: string): number {
  return code.match(/(?<![\w$)\]?!]\.)\bdelete\b/g)?.length ?? 0;
}

export interface Job {
  readonly modules: readonly Module[];
  readonly seed: number;
  /** The time that all its checks share. */
  readonly runMs: number;
  /** What each load or check may use before it counts towards `spentMs`. */
  readonly ownMs: number;
  /** Where to take up a job whose first process died: the number of checks done, and the time that they used. */
  readonly firstCheck: number;
  readonly spentMs: number;
  /** How long the process may keep its reports back, so as to send them all at once. */
  readonly quietMs: number;
  readonly probing?: Probing | undefined;
  /** Someone is waiting for this one, and the next will be a while. */
  readonly isSave?: boolean;
}

/** One check, to be run against many variants of an answer. */
export interface Screening {
  readonly given: readonly Module[];
  readonly answer: Module;
  readonly variants: readonly string[];
  readonly tests: Module;
  /** The check's number within `tests`. */
  readonly index: number;
  readonly seed: number;
  readonly allowedMs: number;
  /** False when a property may stop at its first counterexample. */
  readonly shrinks: boolean;
}

/** Modules to load in order, for the checks that they define. */
export interface Collection {
  readonly collect: readonly Module[];
  readonly seed: number;
}

export type Collected =
  | { readonly checks: Readonly<Record<string, readonly DefinedCheck[]>> }
  | { readonly module: string; readonly failure: Failure };

export type Request = Job | Screening | Collection;

/** The first place at which two values differ, and what each has there. */
export interface Difference {
  /** A path such as `.rows[2]`, or a line and a character. Empty when the values differ as a whole. */
  readonly at: string;
  readonly expected: string;
  readonly received: string;
  /** What the two do not show by themselves. */
  readonly note?: string | undefined;
}

export interface Failure {
  readonly cause: FailureCause;
  readonly text: string;
  readonly expected?: string | undefined;
  readonly received?: string | undefined;
  readonly difference?: Difference | undefined;
  /** See `Problem`. */
  readonly former?: Pick<Failure, "text" | "received" | "inputs"> | undefined;
  readonly counterexample?: string | undefined;
  readonly stack?: string | undefined;
  /** The offset of the statement that the check had reached, and the values of its inputs there. */
  readonly site?: number | undefined;
  readonly inputs?: string | undefined;
  readonly falseLaw?: string | undefined;
}

/** How one task ended: loading a module, or running a check. */
export interface Outcome {
  readonly failure?: Failure | undefined;
  /** Something to say about a check that passed. */
  readonly note?: string | undefined;
  /** In a probe. */
  readonly recording?: Recording | undefined;
}

export type Report =
  | {
      readonly event: "ready";
      readonly compiled?: string | undefined;
      readonly missingProbes: readonly string[];
    }
  /** What was reported of this job so far does not count. */
  | { readonly event: "restarted" }
  | { readonly event: "loading"; readonly role: Module["role"] }
  | { readonly event: "running"; readonly spentMs: number }
  | { readonly event: "output"; readonly text: string; readonly atEnd?: true }
  | { readonly event: "checked"; readonly outcome: Outcome }
  | { readonly event: "recorded"; readonly topLevel: Recording | undefined }
  | { readonly event: "collected"; readonly collected: Collected }
  | { readonly event: "screened"; readonly passed: boolean }
  | { readonly event: "unloadable"; readonly failure: Failure }
  /** It may have left checks for a new realm. The process is ready for more, unless it `needsReplacing`. */
  | { readonly event: "done"; readonly spentMs: number; readonly needsReplacing: boolean };

export const ANSWER_SCRIPT = "answer.js";

/** The groups of built-in members that V8 must find unlocked to run at full speed. */
export type FastPath =
  | "arraySpecies"
  | "arrayIterator"
  | "collectionIterators"
  | "stringIterator"
  | "typedArraySpecies"
  | "promiseSpecies"
  | "concat"
  | "noElements"
  | "regExp";

/** What the sandbox's process does for a realm. An `owner` is a realm's object, which serves only as a key. */
export interface Host {
  /** Windows ignores the locale that the sandbox is started with. */
  needsLocale(): boolean;
  isProxy(value: unknown): boolean;
  /** What sort of object the engine takes `value` for, whatever its prototype says. */
  kindOf(value: object): string;
  /** False when `buffer` is no ArrayBuffer. */
  detach(buffer: object): boolean;
  makeUrl(owner: object, text: string, base: string | undefined): void;
  get(owner: object, field: string): unknown;
  set(owner: object, field: string, text: string): void;
  canParse(text: string, base: string | undefined): boolean;
  /** Returns the pairs as JSON. */
  parseQuery(text: string): string;
  byteLength(text: string): number;
  /** Returns the counts as JSON. */
  encodeInto(text: string, buffer: ArrayBuffer): string;
  makeDecoder(owner: object, label: string, fatal: boolean, ignoreBOM: boolean): void;
  /** A string holds a character for each byte. */
  decode(owner: object, bytes: ArrayBuffer | string, stream: boolean): string;
  atob(text: string): string;
  btoa(text: string): string;
}
