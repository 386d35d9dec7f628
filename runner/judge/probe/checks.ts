// Marks a test file, so that a probe can tell which objects a check held, changed and compared.
import type { CallExpression, Node } from "@babel/types";
import { calleeName } from "../../syntax/call-chain.ts";
import { boundNames, identifiersIn, isFunction, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { markedFunctions } from "../suite/sites.ts";
import { Marks } from "./marks.ts";
import { canBeWrapped, methodOf } from "./objects.ts";
import { ownerWrittenBy } from "./writes.ts";

interface Variable {
  readonly name: string;
  readonly source: Node | null | undefined;
  readonly isAlias: boolean;
}

function declaredBy(node: Node, loopedOver?: Node): Variable[] {
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id, init }) => {
    const sources = loopedOver?.type === "ArrayExpression" ? loopedOver.elements : [init];
    const isAlias = sources.some(
      (one) => !one || /^(Identifier|(Optional)?MemberExpression|SpreadElement)$/.test(one.type),
    );
    return boundNames(id).map((name) => ({ name, source: init ?? loopedOver, isAlias }));
  });
}

/** In the order of their declarations. */
function variablesAt(statement: Node, tree: Tree): Variable[] {
  const around = [statement, ...tree.ancestorsOf(statement)];
  const innerFirst = around.map((child, index): Variable[] => {
    const scope = around[index + 1];
    if (scope?.type === "BlockStatement" || scope?.type === "Program")
      return scope.body
        .filter((one) => spanOf(one).end <= spanOf(child).start)
        .flatMap((one) => declaredBy(one));
    if (scope?.type === "ForOfStatement") return declaredBy(scope.left, scope.right);
    const names = scope && isFunction(scope) ? scope.params.flatMap(boundNames) : [];
    return names
      .filter((name) => name !== "this")
      .map((name) => ({ name, source: undefined, isAlias: false }));
  });
  return [...new Map(innerFirst.reverse().flatMap((some) => some.map((one) => [one.name, one]))).values()];
}

function markStatement(node: Node, marks: Marks): void {
  const variables = variablesAt(node, marks.tree);
  const used = identifiersIn(node);
  for (const { name, source } of variables.toReversed())
    if (source && used.has(name)) for (const other of identifiersIn(source)) used.add(other);
  const names = (some: readonly Variable[]): string[] => some.map(({ name }) => name);
  const lists = [
    names(variables.filter(({ isAlias }) => isAlias)),
    names(variables.filter(({ name }) => used.has(name))),
    boundNames(node),
  ];
  const hook = `import.meta.probe.check.statement(() => ({ ${names(variables)} }), ...${JSON.stringify(lists)})`;
  const parent = marks.tree.parentOf(node);
  if (parent?.type === "BlockStatement") marks.wrap(node, `;${hook};`);
  else if (parent && isFunction(parent)) marks.wrap(node, `(${hook}, `, ")");
  else marks.wrap(node, `{ ${hook}; `, " }");
}

/** Short enough to label an arrow. */
function labelOf(node: Node, marks: Marks): string {
  let code = marks.codeOf(node).replaceAll("?.", ".");
  for (let inner = ""; code.length > 24 && inner !== code; )
    [inner, code] = [code, code.replace(/\([^()]+\)/g, "⟨⟩")];
  return JSON.stringify(code.replaceAll("⟨⟩", "(…)"));
}

function markAssertion(node: CallExpression, marks: Marks): void {
  const words: string[] = [];
  let head: Node = node.callee;
  for (; head.type === "MemberExpression"; head = head.object) words.unshift(marks.codeOf(head.property));
  if (head.type !== "CallExpression" || !/^expect(\.soft)?$/.test(marks.codeOf(head.callee))) return;
  const [[subject], [wanted]] = [head.arguments, node.arguments];
  if (!subject || subject.type === "SpreadElement" || wanted?.type === "SpreadElement") return;
  marks.pass(subject, "check.received", JSON.stringify(words.join(".")), labelOf(subject, marks));
  if (wanted) marks.pass(wanted, "check.expected", labelOf(wanted, marks));
}

function markIdentity(node: Node, marks: Marks): void {
  const [argument] = "arguments" in node ? node.arguments.filter(({ type }) => type !== "SpreadElement") : [];
  if (node.type === "BinaryExpression" && /^[!=]==$/.test(node.operator)) {
    marks.pass(node.left, "check.left");
    marks.pass(node.right, "check.right", labelOf(node.left, marks), labelOf(node.right, marks));
  } else if (argument && node.type === "NewExpression" && calleeName(node.callee) === "Set") {
    marks.pass(argument, "check.gathered");
  } else if (argument && /^(includes|has)$/.test(methodOf(node) ?? "") && canBeWrapped(node, marks)) {
    marks.pass(node, "check.searched");
    marks.pass(argument, "check.sought");
  }
}

/** The `f()` of `f().a.b`, which no variable holds. */
function isUnnamedResult(node: Node, parent: Node, marks: Marks): boolean {
  return (
    (node.type === "CallExpression" || node.type === "NewExpression") &&
    "object" in parent &&
    parent.object === node &&
    !/^(expect|assert|test|it|describe|fc|vi)\b/.test(marks.codeOf(node)) &&
    canBeWrapped(node, marks)
  );
}

/** The scene is that of the last statement, which must be the one that failed and not a `finally` block after it. */
function isCleanUp(node: Node, tree: Tree): boolean {
  return tree.ancestorsOf(node).some((block) => {
    const owner = tree.parentOf(block);
    return owner?.type === "TryStatement" && owner.finalizer === block;
  });
}

export function instrumentChecks(tree: Tree): string {
  const marks = new Marks(tree);
  const own = markedFunctions(tree);
  for (const node of tree.nodes) {
    const parent = tree.parentOf(node);
    if (!parent) continue;
    const isBody =
      "body" in parent && parent.body === node && (isFunction(parent) || /^For/.test(parent.type));
    const isStatement = node.type !== "BlockStatement" && (isBody || parent.type === "BlockStatement");
    const owner = isStatement && !/Directive/.test(node.type) && tree.ancestorsOf(node).find(isFunction);
    if (owner && own.has(owner) && !isCleanUp(node, tree)) markStatement(node, marks);
    if (node.type === "CallExpression") markAssertion(node, marks);
    if (isUnnamedResult(node, parent, marks)) marks.pass(node, "check.result", labelOf(node, marks));
    markIdentity(node, marks);
    const written = ownerWrittenBy(node, marks);
    if (written) marks.pass(written, "check.touched", labelOf(written, marks));
  }
  return marks.apply();
}
