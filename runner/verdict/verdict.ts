export type CheckStatus = "passed" | "failed" | "timeout" | "error";

export type Cause =
  | "unreadable"
  | "rule"
  | "compiler"
  | "missing-export"
  | "type"
  | "assertion"
  | "thrown"
  | "stack-overflow"
  | "timeout"
  | "never-settled"
  | "memory"
  | "not-run";

/** The first place at which two values differ, and what each has there. */
export interface Difference {
  /** A path such as `.rows[2]`, or a line and a character. Empty when the values differ as a whole. */
  readonly at: string;
  readonly expected: string;
  readonly received: string;
  /** What the two do not show by themselves. */
  readonly note?: string | undefined;
}

/** One reason why a check did not pass. */
export interface Problem {
  readonly cause: Cause;
  readonly text: string;
  readonly expected?: string | undefined;
  readonly received?: string | undefined;
  readonly difference?: Difference | undefined;
  /**
   * The matcher's own, shortened wording, where that is not what is shown. The symptoms frozen in assignments are
   * digests of it, and a diagnosis's `message` may quote it. It is never printed.
   */
  readonly former?: Pick<Problem, "text" | "received" | "inputs"> | undefined;
  /** The shrunk input of a property that failed. */
  readonly counterexample?: string | undefined;
  /** The check's code that went wrong, after the statements that set it up, and the values of its variables. */
  readonly call?: string | undefined;
  readonly inputs?: string | undefined;
  /** The list that a hidden check goes through, where `call` is only about one of its items. */
  readonly takenFrom?: string | undefined;
  /** Where `call` stands in the file of visible checks. */
  readonly checkLine?: number | undefined;
  /** The learner's property that does not hold on a right implementation. */
  readonly falseLaw?: string | undefined;
  /** The objects, where sharing, copying or a cycle is the cause. The judge leaves it to the tutor. */
  readonly picture?: string | undefined;
  /** The place in the answer, counted from 1, and the code around it. */
  readonly line?: number | undefined;
  readonly frame?: string | undefined;
}

export interface CheckResult {
  readonly name: string;
  readonly hidden: boolean;
  /** A `fault` check asks the learner's properties to catch a faulty implementation. */
  readonly kind: "compile" | "behaviour" | "types" | "fault";
  readonly status: CheckStatus;
  /** How the check's code ran, whatever the compiler said about it. */
  readonly behaviour: CheckStatus | "not-run";
  /** What passing earns: 0 for what the starter already does, and for the compile check unless nothing else earns. */
  readonly points: 0 | 1;
  /** The problems as plain text, or how a fault was caught. */
  readonly message: string;
  readonly problems: readonly Problem[];
}

/** A part of an exercise. Steps only group checks: they change neither a check's place nor the score. */
export interface StepResult {
  readonly name: string;
  /** The names of its checks. In a student's folder, where some are hidden, there may be none. */
  readonly checks: readonly string[];
}

/** What the answer logged during one check, or with `check` null, as it loaded. */
export interface Log {
  readonly check: string | null;
  readonly hidden: boolean;
  readonly text: string;
  /** A note on the run as a whole, which belongs neither to a check nor to loading. */
  readonly atEnd?: true;
}

/** No text in a verdict holds a control code. */
export interface Verdict {
  readonly exercise: string;
  readonly passed: boolean;
  readonly score: number;
  readonly maxScore: number;
  readonly checks: readonly CheckResult[];
  /** The checks grouped in working order, where the exercise has steps. */
  readonly steps?: readonly StepResult[];
  /** The text and the id of the diagnosis that this answer shows. The judge leaves both to the tutor. */
  readonly hint: string | null;
  readonly diagnosis: string | null;
  /** Everything that the answer logged, and the part of it from before the hidden checks began. */
  readonly output: string;
  readonly visibleOutput: string;
  /** `output` again, divided by check. Absent when nothing was logged. */
  readonly logs?: readonly Log[];
  readonly faults: { readonly caught: number; readonly total: number } | null;
  /** True in a student's folder, where the hidden checks are with the teacher. */
  readonly visibleOnly: boolean;
}

export const COMPILE_CHECK = "the answer compiles and keeps to the rules";
