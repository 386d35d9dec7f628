// Has an answer fill its sets and maps through realm/globals/collections.ts.
import { isIdentifier } from "typescript/ast";
import { QUICK_COLLECTIONS } from "../sandbox/protocol.ts";
import type { AnswerTree } from "./answer-tree.ts";

/** False when the answer may mean something of its own by either name, or has the words in a literal. */
function isSafeToRename(answer: AnswerTree, name: string, quick: string): boolean {
  const isOwn = answer.nodes
    .filter(isIdentifier)
    .some((node) => node.text === quick || (node.text === name && Reflect.get(node.parent, "name") === node));
  return (
    !isOwn &&
    !answer.literals().some(({ start, end }) => answer.text.slice(start, end).includes(`new ${name}(`))
  );
}

/** `script` is the compiled `answer`. */
export function withQuickCollections(script: string, answer: AnswerTree): string {
  return Object.entries(QUICK_COLLECTIONS).reduce((code, [name, quick]) => {
    const renamed = code.replace(new RegExp(`\\bnew ${name}\\((?!\\))`, "g"), () => `new ${quick}(`);
    return renamed !== code && isSafeToRename(answer, name, quick) ? renamed : code;
  }, script);
}
