import type { Node } from "@babel/types";
import { clip } from "../../base/printable.ts";
import type { Spot } from "../../sandbox/protocol/recording.ts";
import { isFunction, type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";

/** Filled by sandbox/realm/probe/hooks.ts. */
export const HOOKS = " import.meta.probe";

interface Wrapping extends Span {
  readonly opening: string;
  readonly closing: string;
}

/** Passing such a value through a call would cost it the name that it takes from its variable or field. */
export function takesName(node: Node): boolean {
  if (/^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(node.type))
    return "expression" in node && takesName(node.expression as Node);
  return /^(ArrowFunction|Function|Class)Expression$/.test(node.type);
}

/** The text to be inserted into a file, none of which holds a line break, and the spots that it reports on. */
export class Marks {
  readonly spots: Spot[] = [];
  readonly #wrappings: Wrapping[] = [];
  /** A variable that the file does not use, which holds the call that is under way in each function. */
  readonly callName: string;

  constructor(readonly tree: Tree) {
    let name = "kata$call";
    while (tree.text.includes(name)) name += "$";
    this.callName = name;
  }

  codeOf(node: Node): string {
    return clip(this.tree.textOf(node).slice(0, 300).replace(/\s+/g, " "), 80);
  }

  spot(node: Node, kind: Spot["kind"] = "expression", more: Partial<Spot> = {}): number {
    const id = this.spots.length;
    const line = node.loc?.start.line ?? 1;
    this.spots.push({ id, kind, ...spanOf(node), line, code: this.codeOf(node), ...more });
    return id;
  }

  /** Code for the call in which `node` runs. */
  callAt(node: Node): string {
    return this.tree.ancestorsOf(node).some(isFunction) ? this.callName : "void 0";
  }

  /** Of two wrappings of the same span, the earlier goes outside. */
  wrap(span: Node | Span, opening: string, closing = ""): void {
    this.#wrappings.push({ ...spanOf(span), opening, closing });
  }

  /** Makes an expression the last argument of a hook, which returns it. */
  pass(node: Node, hook: string, ...before: readonly (string | number)[]): void {
    this.wrap(node, `${HOOKS}.${hook}(${[...before, "("].join(", ")}`, "))");
  }

  apply(): string {
    const [openings, closings] = [new Map<number, string>(), new Map<number, string>()];
    const outerFirst = this.#wrappings.toSorted((a, b) => a.start - b.start || b.end - a.end);
    for (const { start, end, opening, closing } of outerFirst) {
      openings.set(start, (openings.get(start) ?? "") + opening + (start === end ? closing : ""));
      if (start < end) closings.set(end, closing + (closings.get(end) ?? ""));
    }
    const offsets = [...new Set([0, ...openings.keys(), ...closings.keys()])].sort((a, b) => a - b);
    const pieces = offsets.map(
      (offset, index) =>
        (closings.get(offset) ?? "") +
        (openings.get(offset) ?? "") +
        this.tree.text.slice(offset, offsets[index + 1]),
    );
    return pieces.join("");
  }
}
