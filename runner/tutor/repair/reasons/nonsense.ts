// Edits that can make checks pass, and that no person would make.
import type { Identifier, Node } from "@babel/types";
import {
  boundNames,
  childrenOf,
  descendants,
  identifiersIn,
  isFunction,
  spanOf,
} from "../../../syntax/nodes.ts";
import { declarationIn } from "../../../syntax/scopes.ts";
import { essenceOf } from "../../../syntax/tokens.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { isVariable } from "../name-edits.ts";
import { declarationOf, functionAround, isComparison, methodCall, ownNodes } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import type { Difference } from "./difference.ts";

const LEAVES = /^(Return|Throw|Break|Continue)Statement$/;

function hasTwice(texts: readonly string[]): boolean {
  return new Set(texts).size < texts.length;
}

/** An overload up to its result. No call reaches a second one that starts alike. */
function signatureOf(node: Node, tree: Tree): string | undefined {
  if (node.type !== "TSDeclareFunction" && node.type !== "TSDeclareMethod") return undefined;
  return essenceOf(tree.text.slice(spanOf(node).start, node.returnType?.start ?? spanOf(node).end));
}

/** Code that is absurd whatever it is for. */
function isAbsurd(node: Node, tree: Tree): boolean {
  const text = tree.textOf(node);
  if (node.type === "BlockStatement")
    return node.body.some(
      (one, at) =>
        LEAVES.test(one.type) && node.body.slice(at + 1).some(({ type }) => type !== "FunctionDeclaration"),
    );
  if (node.type === "ArrayExpression")
    return hasTwice(node.elements.flatMap((one) => (one?.type === "StringLiteral" ? one.value : [])));
  if (node.type === "SwitchStatement")
    return hasTwice(node.cases.flatMap(({ test }) => (test ? tree.textOf(test) : [])));
  if (node.type === "Program" || node.type === "ClassBody")
    return hasTwice(node.body.flatMap((one) => signatureOf(declarationIn(one), tree) ?? []));
  if (node.type === "ExpressionStatement")
    return /^(Identifier|MemberExpression|BinaryExpression)$/.test(node.expression.type);
  if (node.type === "ConditionalExpression" && tree.textOf(node.consequent) === tree.textOf(node.alternate))
    return true;
  if ("test" in node && node.test && node.type !== "SwitchCase")
    return /Literal$|^AssignmentExpression$/.test(node.test.type);
  if (!("operator" in node && "left" in node)) return false;
  if (tree.textOf(node.left) === tree.textOf(node.right) && !/^[+*]/.test(node.operator)) return true;
  if (/^([-+]) 0$|^[*/] 1$/.test(`${node.operator} ${tree.textOf(node.right)}`)) return true;
  if (!isComparison(node)) return false;
  return (
    [node.left, node.right].some((side) => isComparison(side) && !side.extra?.parenthesized) ||
    [node.left, node.right].every(({ type }) => /^(Numeric|String|Boolean)Literal$/.test(type)) ||
    /\.(length|size) (\S+ \(?-\d|(<|>=) 0$)/.test(text)
  );
}

function unreadNames(tree: Tree): number {
  const declared = tree.nodes.flatMap((node) =>
    isFunction(node)
      ? node.params.filter(({ type }) => type !== "TSParameterProperty").flatMap(boundNames)
      : [],
  );
  const mentions = tree.nodes.flatMap((node) => (node.type === "Identifier" ? node.name : []));
  const count = (names: string[], name: string): number => names.filter((one) => one === name).length;
  return declared.filter((name) => count(mentions, name) === count(declared, name)).length;
}

/** What a statement overwrites: a variable, a field, or an entry of a map. */
function targetOf(node: Node, tree: Tree): string | undefined {
  if (node.type === "AssignmentExpression" && node.operator === "=") return tree.textOf(node.left);
  const call = methodCall(node);
  return call?.name === "set" && call.args[0]
    ? `${tree.textOf(call.object)} ${tree.textOf(call.args[0])}`
    : undefined;
}

/** A new statement that does again what the function does elsewhere, and so leaves the faulty one standing. */
function papersOver({ tree, old, after, now, removed, added }: Difference): boolean {
  const [statement] = added;
  if (now.type !== "BlockStatement" || !statement || removed.length > 0) return false;
  const own = ownNodes(functionAround(old, tree) ?? old);
  const targets = new Set(own.flatMap((node) => targetOf(node, tree) ?? []));
  if (descendants(statement).some((node) => targets.has(targetOf(node, after) ?? ""))) return true;
  // The function may test for the very case, and fail to act on it.
  const compared = (nodes: Node[], within: Tree): string[] =>
    nodes.filter(isComparison).map((node) =>
      childrenOf(node)
        .map((side) => within.textOf(side))
        .sort()
        .join(),
    );
  const asked = statement.type === "IfStatement" ? descendants(statement.test) : [];
  const [theirs, mine] = [compared(asked, after), compared(own, tree)];
  if (theirs.length > 0 && theirs.every((sides) => mine.includes(sides))) return true;
  const namesIn = (test: Node): string => [...identifiersIn(test)].sort().join();
  return own.some((node) =>
    node.type === "IfStatement" && statement.type === "IfStatement"
      ? (namesIn(node.test) === namesIn(statement.test) &&
          essenceOf(tree.textOf(node.consequent)) === essenceOf(after.textOf(statement.consequent))) ||
        essenceOf(tree.textOf(node.test)) === essenceOf(after.textOf(statement.test))
      : childrenOf(old).includes(node) && essenceOf(tree.textOf(node)) === essenceOf(after.textOf(statement)),
  );
}

/** A value that was worked out becomes a fixed one, or a number goes into a text, as the failing check has it. */
function hardCodes({ tree, old, after, now }: Difference): boolean {
  if (
    /^(Numeric|String)Literal$/.test(now.type) &&
    !/Literal$/.test(old.type) &&
    !descendants(old).some(({ type }) => type === now.type)
  )
    return true;
  if (!/^(StringLiteral|TemplateElement)$/.test(now.type)) return false;
  const numbers = (text: string): string[] => text.match(/\b\d+\b/g) ?? [];
  return numbers(after.textOf(now)).some((number) => !numbers(tree.textOf(old)).includes(number));
}

/** `===` on two lists is nearly always false, and so its opposite passes for the wrong reason. */
function negatesIdentity({ tree, old, now }: Difference): boolean {
  const isList = (side: Node): boolean => kindOf(side, tree) === "array";
  return old.type === "BinaryExpression" && now.type === old.type && isList(old.left) && isList(old.right);
}

/** One name for another that holds a different sort of thing, as when a function's `length` stands in for a list's. */
function changesKind({ tree, old, after, now }: Difference): boolean {
  if (old.type !== "Identifier" || now.type !== "Identifier" || !isVariable(old, tree)) return false;
  const sortOf = (name: Identifier, within: Tree): string | undefined => {
    const declared = declarationOf(name.name, name, within);
    const value = declared?.type === "VariableDeclarator" ? declared.init : declared;
    return value && isFunction(value) ? "function" : kindOf(name, within);
  };
  const [was, is] = [sortOf(old, tree), sortOf(now, after)];
  const parent = tree.parentOf(old);
  return (
    was !== is &&
    ((was !== undefined && is !== undefined) || (is === "function" && parent?.type === "MemberExpression"))
  );
}

/** The type that a conditional type tests is what varies. To tamper with it only switches a branch off. */
function jamsTypeTest({ tree, old, swapped }: Difference): boolean {
  const parent = tree.parentOf(old);
  if (old.type === "TSTupleType" && parent?.type === "TSConditionalType") return parent.checkType === old;
  return (
    old.type === "TSConditionalType" &&
    swapped?.[1] === old.extendsType &&
    !/\b[A-Z]/.test(tree.textOf(old.extendsType))
  );
}

/** A sibling that makes its neighbours idle: no value is a `number & boolean`, and a filter that is given rows keeps them all. */
function makesIdle({ tree, old, now }: Difference): boolean {
  if (old.type === "TSUnionType" && now.type === "TSIntersectionType")
    return (
      old.types.some(({ type }) => /Keyword$|LiteralType$/.test(type)) ||
      tree.parentOf(old)?.type === "TSConditionalType"
    );
  if (
    old.type !== "Identifier" ||
    now.type !== old.type ||
    !/^(map|flatMap)$/.test(old.name) ||
    now.name !== "filter"
  )
    return false;
  const [callback] = methodCall(tree.ancestorsOf(old)[1])?.args ?? [];
  return !callback || !isFunction(callback) || kindOf(callback.body, tree) !== "boolean";
}

export function isNonsense(differences: readonly Difference[], tree: Tree, after: Tree): boolean {
  const absurdities = (one: Tree): Node[] => one.nodes.filter((node) => isAbsurd(node, one));
  const left = absurdities(after);
  return (
    left.length > absurdities(tree).length ||
    unreadNames(after) > unreadNames(tree) ||
    differences.some(
      (difference) =>
        papersOver(difference) ||
        hardCodes(difference) ||
        makesIdle(difference) ||
        jamsTypeTest(difference) ||
        changesKind(difference) ||
        negatesIdentity(difference) ||
        [difference.now, ...after.ancestorsOf(difference.now)].some(
          (node) => isComparison(node) && left.includes(node),
        ),
    )
  );
}
