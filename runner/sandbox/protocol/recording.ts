// What a probe sees of an answer as it runs. All of it is plain data, and any text in it may hold control codes.
import type { Scene } from "./scene.ts";

export type FailureCause = "assertion" | "thrown" | "stack-overflow" | "timeout" | "never-settled" | "memory";
export type ConditionKind = "if" | "ternary" | "loop" | "&&" | "||" | "??" | "case" | "default";

/** A piece of the answer's own text that a probe watches. */
export interface Spot {
  /** Its index among the spots of this answer. */
  readonly id: number;
  /** The first three are counted when they are reached. An `expression` only gives an event its place. */
  readonly kind: "statement" | "function" | "branch" | "expression";
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** Its text on one line, cut short. For a function it is the name, as in `add`, `Stack.push` or `new Stack`. */
  readonly code: string;
  /** A function's parameters, or what a write changes. */
  readonly names?: readonly string[];
  /** A branch is one outcome of a condition, and spans what is tested. See `Decision`. */
  readonly condition?: ConditionKind;
  readonly outcome?: boolean;
}

/** Where and when a line of the answer made an object. */
export interface Origin {
  readonly line: number;
  /** The offset of the expression that made it. */
  readonly start: number;
  /** The `serial` of the call in which it was made, if that is in this log. */
  readonly call?: number | undefined;
  readonly during: "top-level" | "earlier-check" | "this-check";
}

/** A value as it was at one moment. */
export interface Snapshot {
  /** Short, as in `"a"`, `[1, 2]` or `Cell { #alive: true }`. Late in a very long run, only `Cell {…}`, or `…` with no id. */
  readonly text: string;
  /** As `typeof` says, but for `null` and `array`. */
  readonly type: string;
  /** Objects and functions have one. Within a record, the same number means the same object. */
  readonly id?: number | undefined;
  /** Absent for a function, and for what the check made. What given.ts made has the line that asked for it. */
  readonly made?: Origin | undefined;
}

export interface NamedValue {
  /** A parameter's name, or an operand's code. */
  readonly name: string;
  readonly value: Snapshot;
}

interface LoggedEvent {
  /** Numbers the events in order, from 0 in each record. A gap shows where events were left out. */
  readonly serial: number;
  /** The `serial` of the call in which this happened. Absent in the check itself and at the top level. */
  readonly call?: number | undefined;
}

/** One of the answer's functions, methods, accessors or constructors began. */
export interface Call extends LoggedEvent {
  readonly kind: "call";
  readonly at: Spot;
  /** The answer's call or statement that led to it. Absent when the check called it. */
  readonly from?: Spot | undefined;
  /** 0 when no other call of the answer's is under way. */
  readonly depth: number;
  /** `this`, for a method. */
  readonly self?: Snapshot | undefined;
  /** Each variable that the parameters bind, after defaults. */
  readonly args: readonly NamedValue[];
  /** How it ended, if it did. A constructor returns its object, and an async function what it resolves to. */
  readonly returned?: Snapshot | undefined;
  readonly threw?: Snapshot | undefined;
}

/** A `return` or an arrow's expression gave a value, or something was thrown. An error is told once, where it began. */
export interface Exit extends LoggedEvent {
  readonly kind: "return" | "throw";
  /** For an error that the engine or foreign code threw, the call or statement that was running. */
  readonly at: Spot;
  readonly value: Snapshot;
}

export interface Decision extends LoggedEvent {
  readonly kind: "condition";
  /**
   * The branch that was taken. Its `outcome` is whether the tested value was truthy, or the `case` matched. For `??`
   * and a default it is whether the fallback was used; a default that was not used leaves no event.
   */
  readonly at: Spot;
  /** The test, the left side of an operator, the subject of a switch, or the default. */
  readonly value: Snapshot;
  /** The parts of the test that were evaluated and are no literals, such as `i` and `items.length`. */
  readonly operands: readonly NamedValue[];
}

export interface Write extends LoggedEvent {
  readonly kind: "write";
  /** `declare` also covers a loop's variable and a field's initialiser. `mutate` is a call such as `push`. */
  readonly how: "declare" | "assign" | "delete" | "mutate";
  readonly at: Spot;
  /** The code of what was written to: `total`, `this.#items`, `rows[i]`. */
  readonly target: string;
  /** The object that changed, as it was afterwards, with the property or method. Absent for a variable. */
  readonly owner?: Snapshot | undefined;
  readonly key?: string | undefined;
  /** Absent where there was nothing, or only a getter could tell. For `mutate` these are the whole object. */
  readonly before?: Snapshot | undefined;
  readonly after?: Snapshot | undefined;
}

/** A statement of the check itself began. */
export interface CheckStatement extends LoggedEvent {
  readonly kind: "check";
  /** In the check's test file. */
  readonly offset: number;
}

export type RunEvent = Call | Exit | Decision | Write | CheckStatement;

/** What the generators gave in one run of a property that a check tried with `fc.check` or a trial. */
export interface Draws {
  /** The first function of the answer's that a case entered. Absent when the check wrote the property. */
  readonly predicate: Spot | undefined;
  readonly drawn: number;
  /** How many met the premise. All that follows is about those. */
  readonly met: number;
  /** As far as their printed forms tell. */
  readonly different: number;
  readonly samples: readonly string[];
  /** For each argument that was always a number, or always had a length. */
  readonly ranges: readonly ({
    readonly of: "value" | "length";
    readonly least: number;
    readonly most: number;
  } | null)[];
  readonly ending: "held" | "broke" | "too-few-met";
}

/** What happened in one check, or while the answer's top level ran. */
export interface Recording {
  /** The ids of the statements, functions and branches that were reached. It is never cut short. */
  readonly reached: readonly number[];
  /** Empty unless it was asked for. A long log keeps its start and its end. Of a property, one case is logged. */
  readonly log: readonly RunEvent[];
  /** How many events are missing from the middle of the log. */
  readonly leftOut: number;
  /** The run went on for so long that logging stopped, so the log's end is not the run's. */
  readonly isCutShort: boolean;
  /** The one case of a property that is logged: the shrunk counterexample, or the case that was asked for. */
  readonly loggedCase?: { readonly path: string; readonly reached: readonly number[] } | undefined;
  /** These two are there when they were asked for. */
  readonly scene?: Scene | undefined;
  readonly draws?: readonly Draws[] | undefined;
}

export interface CheckRecord extends Recording {
  readonly name: string;
  /** Nothing of a hidden check's record may reach a student. */
  readonly hidden: boolean;
  /** About the run alone: types are not checked. Watching is slow, so trust a `timeout` only if the verdict has it. */
  readonly failure: FailureCause | undefined;
  readonly failureText: string | undefined;
}

export interface Probe {
  readonly spots: readonly Spot[];
  /** Its `name` is empty. When it has a `failure`, no check ran. */
  readonly topLevel: CheckRecord;
  /** In the order of the suite. A check that runs no code, or that ended the process, has no record. */
  readonly checks: readonly CheckRecord[];
}

export interface ProbeOptions {
  /** The checks whose events are wanted, or true for all. The top level is logged if any check is, or on true. */
  readonly log?: readonly string[] | true;
  /** By check, the `loggedCase.path` of another probe, so that another answer is logged on the same input. */
  readonly cases?: Readonly<Record<string, string>>;
  /** Gives each record a `scene`. Logs then have no `check` events. */
  readonly scenes?: boolean;
  /** Gives each record its `draws`. */
  readonly draws?: boolean;
  /** Less time for each check than the judge gives, as for an answer that is known to loop. At least 150 ms. */
  readonly checkMs?: number;
  readonly seed?: number;
}

/** What the sandbox is to record in one check, or at the top level. */
export interface Order extends Pick<ProbeOptions, "scenes" | "draws"> {
  readonly logs: boolean;
  readonly casePath?: string | undefined;
}

/** Makes a job a probe. Its answer has been instrumented. */
export interface Probing {
  readonly spots: readonly Spot[];
  readonly topLevel: Order;
  /** One for each of the job's checks. */
  readonly checks: readonly Order[];
}
