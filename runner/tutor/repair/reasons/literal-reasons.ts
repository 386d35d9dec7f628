// Why a number, a text or a pattern is the wrong one.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { isComparison } from "../reading/code.ts";
import type { Difference } from "./difference.ts";
import { meaningOf } from "./meanings.ts";
import { useOf } from "./uses.ts";

function isInMessage(node: Node, tree: Tree): boolean {
  return tree.ancestorsOf(node).some(({ type }) => type === "ThrowStatement");
}

export function literalReason({ tree, old, after, now, say }: Difference): string | undefined {
  const use = useOf(old, tree);
  const within = use === old ? "" : say` in ${use}`;
  if (/^(Numeric|BigInt)Literal$/.test(old.type) && "value" in old) {
    if (now.type !== "NumericLiteral" && now.type !== "BigIntLiteral") return undefined;
    if (old.type !== now.type)
      return say`${old}${within} is a ${old.type === "BigIntLiteral" ? "bigint" : "number"}, and numbers and bigints neither mix nor equal each other.`;
    const isNegated = use.type === "UnaryExpression" && use.operator === "-";
    const gap = (Number(old.value) - Number(now.value)) * (isNegated ? -1 : 1);
    const size = `${Math.abs(gap) === 1 ? "one " : ""}too ${gap > 0 ? "high" : "low"}`;
    if (isNegated) return say`${use} in ${useOf(use, tree)} is ${size}.`;
    if (use.type === "BinaryExpression" && /^[!=]=/.test(use.operator))
      return say`${use} singles out exactly ${old}, which is ${size} for the case that is meant.`;
    if (isComparison(use))
      return say`the limit ${old}${within} is ${size}, so a value at the edge falls on the wrong side.`;
    return say`${old}${within} is ${size}, so what is counted or taken from it is off.`;
  }
  if (old.type === "BooleanLiteral" && now.type === old.type)
    return say`${old}${within} is the opposite of what this case should give.`;
  if (old.type === "NullLiteral" && after.textOf(now) === "undefined")
    return say`${old}${within} ${meaningOf("null") ?? ""}, which is what is wanted here.`;
  if (old.type === "RegExpLiteral" && now.type === old.type) {
    if (old.flags !== now.flags)
      return say`the flags of ${old} are wrong: they decide whether it finds every match, ignores case, and remembers where it stopped.`;
    const isLoose = (sign: string): boolean => !old.pattern.includes(sign) && now.pattern.includes(sign);
    if (isLoose("^") || isLoose("$"))
      return say`${old} is not tied to both ends of the text, so it also accepts text that merely contains a match.`;
    if (old.pattern.replace(/^\^|\$$/g, "") === now.pattern.replace(/^\^|\$$/g, "")) return undefined;
    return /[+*?]/.test(old.pattern + now.pattern) &&
      old.pattern.replace(/[+*?]/g, "") === now.pattern.replace(/[+*?]/g, "")
      ? say`${old} repeats one of its parts the wrong number of times, so it misjudges text that is shorter or longer.`
      : say`one part of ${old} stands for other characters than you mean, so it matches the wrong text.`;
  }
  if (old.type === now.type && /^(StringLiteral|TemplateElement)$/.test(old.type)) {
    const words = (text: string): string[] => text.match(/[\w-]+/g) ?? [];
    const [odd, more] = words(tree.textOf(old)).filter((word) => !words(after.textOf(now)).includes(word));
    // Of several words that differ, nothing tells which one the check minds.
    if (more) return undefined;
    const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");
    if (odd === undefined && letters(tree.textOf(old)) !== letters(after.textOf(now)))
      return letters(tree.textOf(old)).length < letters(after.textOf(now)).length
        ? say`${old}${within} lacks part of the text that is asked for here.`
        : undefined;
    if (odd === undefined)
      return say`the spaces or punctuation in ${use} are not those that are asked for, and text is compared character by character.`;
    return isInMessage(old, tree)
      ? say`the message says ${code(odd)}, and the check looks for other wording in this case.`
      : say`the text ${code(odd)}${within} is not the one that is asked for here, and text must match letter for letter.`;
  }
  if (old.type === "StringLiteral" && after.textOf(now) === old.value)
    return say`${old} is in quotes, so it is that very text, and not the value of that name.`;
  return undefined;
}
