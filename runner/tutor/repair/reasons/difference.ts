// What an edit changes, in terms of syntax. Reasons are read from this, so it does not matter who proposed the edit.
import type { Node } from "@babel/types";
import { childrenOf, descendants, spanOf } from "../../../syntax/nodes.ts";
import { essenceOf } from "../../../syntax/tokens.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { type Say, sayFor } from "../reading/code.ts";

export interface Difference {
  /** The answer, and its node that has to change. */
  readonly tree: Tree;
  readonly old: Node;
  /** The edited answer, and what stands there instead. It may come from a right answer, so no reason quotes it. */
  readonly after: Tree;
  readonly now: Node;
  /** The children that only `old` has, and those that only `now` has. */
  readonly removed: readonly Node[];
  readonly added: readonly Node[];
  /** Two children of `old` that are in the wrong order, when order is all that differs. */
  readonly swapped: readonly [Node, Node] | undefined;
  /** `old` is whole within `now`, or the other way round. */
  readonly isWrapped: boolean;
  readonly isUnwrapped: boolean;
  readonly say: Say;
}

/** Says why the code as written goes wrong, if this is a kind of difference that it knows. */
export type Reasoner = (difference: Difference) => string | undefined;

/** A node's operator, name, value and modifiers. */
function wordsOf(node: Node): string {
  const own = Object.entries(node).filter(
    ([key, value]) => value && !/^(start|end|shorthand|expression)$/.test(key) && typeof value !== "object",
  );
  return `${own.sort().join(" ")} ${node.type === "TemplateElement" ? node.value.raw : ""}`;
}

function inOrder(node: Node): Node[] {
  return childrenOf(node).sort((a, b) => spanOf(a).start - spanOf(b).start);
}

export function differencesBetween(tree: Tree, after: Tree): Difference[] {
  const say = sayFor(tree);
  const holds = (outer: Node, outerTree: Tree, inner: Node, innerTree: Tree): boolean => {
    const text = innerTree.textOf(inner);
    return descendants(outer).some(
      (one) => one !== outer && one.type === inner.type && outerTree.textOf(one) === text,
    );
  };

  function swappedBranches(old: Node, now: Node): Difference["swapped"] {
    if (old.type !== "IfStatement" || now.type !== old.type || old.alternate?.type !== old.type)
      return undefined;
    const isMoved =
      tree.textOf(old.alternate.test) === after.textOf(now.test) &&
      now.alternate?.type === old.type &&
      tree.textOf(old.test) === after.textOf(now.alternate.test);
    return isMoved ? [old, old.alternate] : undefined;
  }

  function descend(old: Node, now: Node): Difference[] {
    if (old.type === now.type && tree.textOf(old) === after.textOf(now)) return [];
    const [mine, theirs] = [inOrder(old), inOrder(now)];
    const myKeys = mine.map((child) => essenceOf(tree.textOf(child)));
    const theirKeys = theirs.map((child) => essenceOf(after.textOf(child)));
    const unmatched = (nodes: Node[], keys: string[], others: string[]): Node[] => {
      const left = [...others];
      return nodes.filter((_, at) => {
        const match = left.indexOf(keys[at] ?? "");
        if (match >= 0) left.splice(match, 1);
        return match < 0;
      });
    };
    const [removed, added] = [unmatched(mine, myKeys, theirKeys), unmatched(theirs, theirKeys, myKeys)];
    const isAlike = wordsOf(old) === wordsOf(now) && mine.length === theirs.length;
    const at =
      isAlike && removed.length === 0 ? myKeys.findIndex((key, index) => key !== theirKeys[index]) : -1;
    const hasMovedDown = theirKeys[at] === myKeys[at + 1];
    const other = hasMovedDown
      ? theirKeys.indexOf(myKeys[at] ?? "", at)
      : myKeys.indexOf(theirKeys[at] ?? "", at);
    const [first, second] = [mine[at], mine[other]];
    const swapped = first && second ? ([first, second] as const) : swappedBranches(old, now);
    const [isWrapped, isUnwrapped] = [holds(now, after, old, tree), holds(old, tree, now, after)];
    if (isAlike && !swapped && !isWrapped && !isUnwrapped)
      return mine.flatMap((child, index) => descend(child, theirs[index] ?? child));
    return [{ tree, old, after, now, removed, added, swapped, isWrapped, isUnwrapped, say }];
  }
  return descend(tree.file.program, after.file.program);
}
