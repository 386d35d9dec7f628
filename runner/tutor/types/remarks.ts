// What a written type is known to lose or let in, where the failure is of just that kind.
import * as ts from "typescript/ast";
import { countOf, hasGained, type Symptom } from "./symptom.ts";
import { around, type Finding, lineOf, quoted, within } from "./view.ts";

const EXTRA_PROPERTY = [2353, 2561];
/** That something cannot be called, or not like this. */
const OF_CALLS = [2349, 2554, 2684, 2722];
const NO_POSITIONS =
  "is an array type, with one type for every element and no length, so what stands at each position is forgotten";

/** What stands inside these is only tested or picked from, and does not end up in the type. */
function isOnlyLookedAt(node: ts.Node): boolean {
  return (
    ts.isConditionalTypeNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isTypeParameterDeclaration(node) ||
    (ts.isTypeOperatorNode(node) && node.getText().startsWith("keyof"))
  );
}

/** In a constraint, a test, or an alias with no parameters, no one key is in play. */
function isMeantAsUnion(node: ts.Node): boolean {
  return (
    (ts.isTypeAliasDeclaration(node.parent) && !node.parent.typeParameters) ||
    around(node).some(
      (one) =>
        ts.isTypeParameterDeclaration(one) ||
        (one.parent && ts.isConditionalTypeNode(one.parent) && one.end <= one.parent.extendsType.end),
    )
  );
}

/** Whether this names an alias for all the keys of some type. */
function isEveryKey(index: ts.Node): boolean {
  const aliases = index.getSourceFile().statements.filter(ts.isTypeAliasDeclaration);
  return aliases.some(
    ({ name, type }) => name.text === index.getText() && type.getText().startsWith("keyof "),
  );
}

function remarkOn(node: ts.Node, symptom: Symptom): string | undefined {
  const { complaint, wanted, found, refusal = 0, details } = symptom;
  const [text, lacksProperty] = [node.getText(), details.includes(" is missing ")];
  const isGained = (pattern: RegExp): boolean => hasGained(pattern, symptom);
  if (
    ts.isIndexedAccessTypeNode(node) &&
    node.indexType.getText().split(" & ")[0] === `keyof ${node.objectType.getText()}` &&
    !ts.isMappedTypeNode(node.objectType) &&
    !isMeantAsUnion(node) &&
    (complaint !== "differs" || isGained(/ \| /g))
  )
    return "is the union of the types of all the properties, whichever key is in play, so it does not follow the one key that was given";
  if (
    ts.isIndexedAccessTypeNode(node) &&
    isEveryKey(node.indexType) &&
    !isMeantAsUnion(node) &&
    isGained(/ \| /g) &&
    found?.split(" | ").includes(wanted ?? "")
  )
    return `looks up every key in ${quoted(node.indexType)} at once, so it is the union of all their types. No type parameter stands in that place to carry over which of them the caller gave`;
  if (
    ts.isArrayTypeNode(node) &&
    !ts.isTypeReferenceNode(node.elementType) &&
    /\[number\]|\|/.test(text) &&
    (countOf(/(?<![\w)\]>}"])\[/g, wanted) > countOf(/(?<![\w)\]>}"])\[/g, found) ||
      (refusal && text.includes("[number]")))
  )
    return NO_POSITIONS;
  if (
    (ts.isMappedTypeNode(node) ? node.questionToken?.getText() === "?" : /^Partial<.*>$/.test(text)) &&
    isGained(/\bundefined\b/g)
  )
    return "makes its properties optional, so each may be `undefined` when it is read. This value's type is built from that, although here the property is always there";
  if (
    ts.isIntersectionTypeNode(node) &&
    isGained(/ & /g) &&
    !node.types.some(ts.isKeywordTypeNode) &&
    !around(node).some(isOnlyLookedAt)
  )
    return "keeps all of its sides. Where two have the same key, its type is both of theirs at once: the later does not replace the earlier";
  if (
    complaint === "refused" &&
    ts.isArrayTypeNode(node) &&
    ts.isParameterDeclaration(node.parent) &&
    details.includes("is 'readonly' and cannot be assigned")
  )
    return "claims the right to change its contents, so a read-only value cannot be given for it";
  if (
    complaint === "refused" &&
    (ts.isTypeOperatorNode(node) || ts.isTypeReferenceNode(node)) &&
    /^(readonly |ReadonlyArray<)/.test(text) &&
    details.includes("is 'readonly' and cannot be assigned") &&
    !around(node).some(ts.isParameterDeclaration)
  )
    return "is read-only, so it cannot go where an array may be written to, as it must here";
  if (
    OF_CALLS.includes(refusal) &&
    ts.isConditionalTypeNode(node) &&
    ts.isSignatureDeclaration(node.parent) &&
    node.falseType.getText() === "never"
  )
    return "is only the type of the result. Whatever it comes to, even `never`, the call itself still compiles";
  if (text === "any" && ts.isTypeNode(node.parent) && isGained(/\bany\b/g))
    return "turns off every check on the value, and spreads to every type that is built from it";
  if (
    text === "unknown" &&
    !around(node).some(isOnlyLookedAt) &&
    isGained(/\bunknown\b/g) &&
    !/^(readonly )?unknown\[\]$/.test(node.parent.getText())
  )
    return "says nothing about the value, so the type that it had is lost from there on";
  if (
    /^(string|number)$/.test(text) &&
    !ts.isTypeNode(node.parent) &&
    found === text &&
    /^["\d]/.test(wanted ?? "")
  )
    return `stands for every ${text} there is, so it does not say which few values are the possible ones`;
  if (ts.isLiteralTypeNode(node) && !ts.isTypeNode(node.parent) && found === text && wanted?.includes("|"))
    return "is a type with that one value, so none of the other possible values can ever stand there";
  if (
    !refusal &&
    lacksProperty &&
    ts.isTypeParameterDeclaration(node) &&
    ts.isMappedTypeNode(node.parent) &&
    !node.parent.questionToken &&
    /keyof/.test(text) &&
    !/ in keyof \w+$/.test(text)
  )
    return "maps over a list of keys that has been worked out. Only a mapping over a plain `keyof` copies each `?`, so here every property comes out required";
  if (
    EXTRA_PROPERTY.includes(refusal) &&
    (ts.isIndexSignatureDeclaration(node) || /^Record<string,[^<]*>$/.test(text))
  )
    return "takes every name as a key, so a misspelt or unknown one is never extra";
  if (
    refusal &&
    lacksProperty &&
    ts.isTypeReferenceNode(node) &&
    text.startsWith("Partial<") &&
    !ts.isIntersectionTypeNode(node.parent)
  )
    return "makes every property optional, including those that must be given";
  if (
    refusal &&
    ts.isConditionalTypeNode(node) &&
    node.checkType.getText() === "undefined" &&
    ts.isIndexedAccessTypeNode(node.extendsType)
  )
    return "asks whether a value may be `undefined`, which is also true of one that is required and merely allows `undefined`";
  return undefined;
}

/** Whether this annotation is an array type, where the check wants a tuple or the length of one. */
function standsForTuple(written: ts.Node, { subject = "", wanted = "", found = "" }: Symptom): boolean {
  if (!ts.isArrayTypeNode(ts.isTypeOperatorNode(written) ? written.type : written)) return false;
  if (/^\w+\.length$/.test(subject)) return found === "number" && /^\d+$/.test(wanted);
  return /^(readonly )?\[.*[^[]\]$/.test(wanted) && /^(?!(readonly )?\[).*\[\]$/.test(found);
}

/** `written` are the annotations and type declarations from which the failure comes, nearest first. */
export function remarkAbout(written: readonly ts.Node[], symptom: Symptom): Finding | undefined {
  for (const node of written.flatMap(within)) {
    const remark = remarkOn(node, symptom);
    const shown =
      ts.isKeywordTypeNode(node) && ts.isTypeNode(node.parent)
        ? `the ${quoted(node)} in ${quoted(node.parent)}`
        : quoted(node);
    if (remark) return { text: `On line ${lineOf(node)}, ${shown} ${remark}.`, lines: [lineOf(node)] };
  }
  const [nearest] = written;
  if (!nearest || !standsForTuple(nearest, symptom)) return undefined;
  const text = `On line ${lineOf(nearest)}, ${quoted(nearest)} ${NO_POSITIONS}. Only a tuple type keeps those.`;
  return { text, lines: [lineOf(nearest)] };
}
