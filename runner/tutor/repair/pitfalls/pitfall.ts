import type { Node } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { type Edit, replace } from "../edit.ts";
import type { Say } from "../reading/code.ts";

/** Code that may mean something else in JavaScript than its author thinks. It is only a suspect until there is evidence. */
export interface Pitfall {
  readonly node: Node;
  /** Where else it takes effect, when `node` is only a declaration. */
  readonly uses?: readonly Node[];
  /** A clause to follow "On line 9,". */
  readonly why: string;
  /** What its author may have meant. If that mends a check, the pitfall is why the check fails. */
  readonly meant?: Edit | undefined;
  /** The code simply switched off. If that does as well as `meant`, the fault is not the one that `why` tells of. */
  readonly control?: Edit;
  /** True for code that is hardly ever right, so that it is evidence enough that the failure lies there. */
  readonly isSure?: boolean;
  /** True for code that is there for an effect and has none, so that it is evidence enough that the failing check ran it. */
  readonly isIdle?: boolean;
  /** For code that is often right: whether a failure is of the sort that it causes. */
  readonly fits?: (problem: Problem) => boolean;
  /** True when the compiler complains of it at another line. */
  readonly isRemote?: boolean;
  /** True when `meant` only serves as a test, and is not how a person would write it. */
  readonly isRough?: boolean;
}

export type PitfallRule = (node: Node, tree: Tree, say: Say) => Iterable<Pitfall>;

/** An edit with a cost of 0, so that the search tries it first. */
export function rewrite(node: Node, text: string): Edit {
  return replace(node, text, 0);
}
