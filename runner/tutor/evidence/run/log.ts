// The events of one check, tied to the syntax of the answer that made them.
import type { Node, VariableDeclarator } from "@babel/types";
import type { Call, Decision, Exit, RunEvent, Snapshot, Write } from "../../../judge/index.ts";
import { boundNames, isFunction, type Span, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";

/** Something that the answer did. */
export type Act = Call | Exit | Decision | Write;

export function isAt({ start, end }: Span, node: Node): boolean {
  return start === node.start && end === node.end;
}

export function isIn(inner: Span | Node, outer: Span | Node): boolean {
  return spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;
}

/** The expression without `as`, `satisfies`, `!` and `<T>`, which do nothing when the code runs. */
export function bare(node: Node): Node {
  const isWrapper = /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type);
  return isWrapper && "expression" in node ? bare(node.expression as Node) : node;
}

export class Log {
  readonly acts: readonly Act[];
  readonly calls: readonly Call[];
  /** Those that the check itself made. */
  readonly outerCalls: readonly Call[];
  /** Tests that look like traps, and that a trial has not shown to matter to this failure. */
  readonly harmless = new Set<Node>();
  readonly #bySerial: ReadonlyMap<number | undefined, Call>;

  constructor(
    readonly events: readonly RunEvent[],
    readonly tree: Tree,
  ) {
    this.acts = events.filter((event) => event.kind !== "check");
    this.calls = events.filter((event) => event.kind === "call");
    this.outerCalls = this.calls.filter(({ depth }) => depth === 0);
    this.#bySerial = new Map(this.calls.map((call) => [call.serial, call]));
  }

  /** False when events between the two were left out. */
  isUnbroken(from: Act, to: Act): boolean {
    return this.events.indexOf(to) - this.events.indexOf(from) === to.serial - from.serial;
  }

  callAt(serial: number | undefined): Call | undefined {
    return this.#bySerial.get(serial);
  }

  /** The calls that were under way, innermost first. */
  callsAround(act: Act): Call[] {
    const calls: Call[] = [];
    for (let call = this.callAt(act.call); call; call = this.callAt(call.call)) calls.push(call);
    return calls;
  }

  outerCallOf(act: Act): Call | undefined {
    return this.callsAround(act).at(-1) ?? (act.kind === "call" ? act : undefined);
  }

  /** All that happened during a call, at any depth. */
  during(call: Call): Act[] {
    const serials = new Set<number | undefined>([call.serial]);
    return this.acts.filter((act) => serials.has(act.call) && serials.add(act.serial));
  }

  /** The `return` that ended a call. */
  exitOf(call: Call): Exit | undefined {
    return this.acts.findLast((act): act is Exit => act.kind === "return" && act.call === call.serial);
  }

  /** The throw that ended a call. */
  throwOf(call: Call): Exit | undefined {
    return call.threw && this.during(call).findLast((act): act is Exit => act.kind === "throw");
  }

  nodeAt(span: Span): Node | undefined {
    return this.tree.nodes.findLast((node) => isAt(span, node));
  }

  functionOf({ at }: Call): Node | undefined {
    return this.tree.nodes.findLast((node) => isAt(at, node) && isFunction(node));
  }

  /** The declarator of the variable `name`, unless the answer has several. */
  soleDeclarator(name: string): VariableDeclarator | undefined {
    const all = this.tree.nodes.filter((node) => node.type === "VariableDeclarator");
    const [first, second] = all.filter(({ id }) => id.type === "Identifier" && id.name === name);
    return second ? undefined : first;
  }

  /** A call of a generator or an async function gives something other than what its body returns. */
  isDeferred(call: Call): boolean {
    const node = this.functionOf(call);
    return (
      node !== undefined &&
      (("generator" in node && node.generator) || ("async" in node && node.async)) === true
    );
  }

  /** The default that stood in for a variable of the pattern in `act`: a call's parameters, or a declaration. */
  defaultFor(name: string, act: Call | Write): Decision | undefined {
    const before = this.acts.filter(({ serial, call }) => serial < act.serial && call === act.call);
    const start = before.findLastIndex(
      (one) => one.at.id === act.at.id && (one.kind !== "write" || one.target === name),
    );
    return before.slice(start + 1).findLast((one): one is Decision => {
      const pattern = one.at.condition === "default" && isIn(one.at, act.at) && this.nodeAt(one.at);
      return one.kind === "condition" && Boolean(pattern && boundNames(pattern).includes(name));
    });
  }

  /** The latest time that `test` was decided, in the call of `moment` and no later than it. */
  decisionOn(test: Node, moment: Act): Decision | undefined {
    const soFar = this.acts.filter(({ serial, call }) => serial <= moment.serial && call === moment.call);
    return soFar.findLast((act): act is Decision => act.kind === "condition" && isAt(act.at, test));
  }

  /** An object as it was at the last write to it before `moment`. */
  latest(value: Snapshot, moment: Act): Snapshot {
    const write = this.acts.findLast(
      (act): act is Write =>
        act.kind === "write" &&
        act.serial < moment.serial &&
        value.id !== undefined &&
        act.owner?.id === value.id,
    );
    return write?.owner ?? value;
  }
}
