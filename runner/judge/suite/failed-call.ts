import type { Node } from "@babel/types";
import { clip } from "../../base/printable.ts";
import { calleeName } from "../../syntax/call-chain.ts";
import { boundNames, contains, identifiersIn, isFunction, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Problem } from "../../verdict/verdict.ts";

const MOST_LINES = 10;
const LONGEST_LIST = 300;
const ASSERTS = /^(expect|assert)/;

type FailedCall = Pick<Problem, "call" | "checkLine" | "takenFrom">;

interface CheckFile {
  readonly tree: Tree;
  readonly hidden: boolean;
}

/** The `expect(…)` at the head of an assertion's chain. */
function assertionIn(node: Node): Extract<Node, { type: "CallExpression" }> | undefined {
  if (node.type === "ExpressionStatement") return assertionIn(node.expression);
  if (node.type === "AwaitExpression") return assertionIn(node.argument);
  if (node.type === "ReturnStatement") return node.argument ? assertionIn(node.argument) : undefined;
  if (node.type === "MemberExpression") return assertionIn(node.object);
  if (node.type !== "CallExpression") return undefined;
  return assertionIn(node.callee) ?? (ASSERTS.test(calleeName(node.callee) ?? "") ? node : undefined);
}

function subjectOf(site: Node): Node {
  const assertion = assertionIn(site);
  return assertion?.arguments[0] ?? assertion?.typeParameters?.params[0] ?? site;
}

/** The innermost statement at `offset`, or the expression that is an arrow function's whole body. */
function siteAt(tree: Tree, offset: number): Node | undefined {
  return tree.nodes.findLast((node) => {
    if (!contains(spanOf(node), offset) || node.type === "BlockStatement") return false;
    const parent = tree.parentOf(node);
    if (parent && isFunction(parent)) return parent.body === node && node.start === offset;
    return /Statement$|Declaration$/.test(node.type);
  });
}

/** The earlier statements that make or change what `subject` uses, nearest first. */
function setUpBefore(site: Node, subject: Node, tree: Tree): Node[] {
  const around = [site, ...tree.ancestorsOf(site)];
  const earlier = around.flatMap((child, index) => {
    const block = around[index + 1];
    if (block?.type !== "BlockStatement" && block?.type !== "Program") return [];
    return block.body.filter((statement) => spanOf(statement).end <= spanOf(child).start).reverse();
  });
  const declarations = earlier.filter(({ type }) => /^(Variable|Function|Class)Declaration$/.test(type));
  const variables = new Set(declarations.flatMap(boundNames));
  const used = identifiersIn(subject);
  return earlier.filter((statement) => {
    const isAction = statement.type === "ExpressionStatement" && !assertionIn(statement);
    const touched = declarations.includes(statement)
      ? boundNames(statement)
      : isAction
        ? [...identifiersIn(statement)]
        : [];
    if (isAction && /^(test|it|describe)\b|\.assert$/.test(calleeName(statement.expression) ?? ""))
      return false;
    if (!touched.some((name) => variables.has(name) && used.has(name))) return false;
    for (const name of identifiersIn(statement)) used.add(name);
    return true;
  });
}

function linesOf(node: Node, tree: Tree): string[] {
  const indent = /^ */.exec(tree.text.slice(tree.text.lastIndexOf("\n", spanOf(node).start) + 1))?.[0] ?? "";
  return tree
    .codeOf(node)
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line).trimEnd());
}

/** A loop over results shows each one's value, and only its list shows the calls that made them. */
function listBehind(site: Node, subject: Node, tree: Tree): string | undefined {
  const used = identifiersIn(subject);
  const loop = tree
    .ancestorsOf(site)
    .find((node) => node.type === "ForOfStatement" && boundNames(node.left).some((name) => used.has(name)));
  if (loop?.type !== "ForOfStatement") return undefined;
  const named = tree.nodes.filter(
    (node) =>
      node.type === "VariableDeclarator" &&
      spanOf(node).end <= spanOf(loop).start &&
      tree.textOf(node.id).split(":")[0] === tree.textOf(loop.right),
  );
  const nearest = named.sort((a, b) => spanOf(a).start - spanOf(b).start).at(-1);
  const list = nearest?.type === "VariableDeclarator" ? nearest.init : loop.right;
  const holdsResults =
    list?.type === "ArrayExpression" &&
    list.elements.some((item) => /^(Call|New)Expression$/.test(item?.type ?? ""));
  return holdsResults ? clip(tree.codeOf(list).replace(/\s+/g, " "), LONGEST_LIST) : undefined;
}

function callAt(site: Node, file: CheckFile): FailedCall {
  const { tree } = file;
  const subject = subjectOf(site);
  const own = linesOf(file.hidden ? subject : site, tree);
  const lines = own.length > MOST_LINES ? [...own.slice(0, MOST_LINES - 1), "…"] : own;
  for (const statement of setUpBefore(site, subject, tree)) {
    const more = linesOf(statement, tree);
    if (lines.length + more.length <= MOST_LINES) lines.unshift(...more);
  }
  const call = lines.join("\n");
  return file.hidden
    ? { call, takenFrom: listBehind(site, subject, tree) }
    : { call, checkLine: site.loc?.start.line };
}

/** Many answers fail at the same few places. */
const known = new WeakMap<Node, FailedCall>();

/**
 * The call that went wrong at `offset` of a test file, after the statements that set it up. Of a hidden check only that
 * is shown: not its line, its comments or how it judges the result.
 */
export function failedCall(file: CheckFile, offset: number): FailedCall {
  const site = siteAt(file.tree, offset);
  if (!site) return {};
  const call = known.get(site) ?? callAt(site, file);
  known.set(site, call);
  return call;
}
