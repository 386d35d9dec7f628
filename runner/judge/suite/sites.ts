// Marks the statements of a test file, so that a failure can say where its check stood and with which inputs.
// A stack trace would not do: an overflow pushes the check off it, and a time-out has none.
import type { Node } from "@babel/types";
import { calleeName } from "../../syntax/call-chain.ts";
import { boundNames, isFunction } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";

export const SITES_MODULE = "kata/sites";
const PRELUDE = `import { reach as kata$reach, pinning as kata$pinning, pattern as kata$pattern, enter as kata$enter, leave as kata$leave, holdSite as kata$hold } from "${SITES_MODULE}";`;
const ASSERTS = /^(expect|assert)\b/;
const DEFINES_CHECK = /^(test|it)\b/;
const MAKES_PROPERTY = /(^|\.)(property|asyncProperty)$/;
const LOOP = /^For(In|Of)?Statement$/;

function isArgumentOf(callee: RegExp, node: Node, tree: Tree): boolean {
  const call = tree.parentOf(node);
  return (
    call?.type === "CallExpression" && call.callee !== node && callee.test(calleeName(call.callee) ?? "")
  );
}

function makesPattern(node: Node): boolean {
  if (node.type !== "NewExpression" && node.type !== "CallExpression") return node.type === "RegExpLiteral";
  return node.callee.type === "Identifier" && node.callee.name === "RegExp";
}

/**
 * The checks' own functions, and those within them that assert. Any other may be running on the answer's behalf, or
 * is shared, and then the call of it says more than its lines do.
 */
export function markedFunctions(tree: Tree): Set<Node> {
  const marked = new Set(
    tree.nodes.filter((node) => isFunction(node) && isArgumentOf(DEFINES_CHECK, node, tree)),
  );
  for (const node of tree.nodes) {
    if (node.type !== "CallExpression" || !ASSERTS.test(calleeName(node.callee) ?? "")) continue;
    const around = tree.ancestorsOf(node).filter(isFunction);
    if (around[0] && around.some((outer) => marked.has(outer))) marked.add(around[0]);
  }
  return marked;
}

/** Any call outside a check may. Top-level variables are marked too, so that a failure to load has a line. */
function mayDefineCheck(node: Node, parent: Node, tree: Tree, marked: ReadonlySet<Node>): boolean {
  if (node.type === "VariableDeclaration") return parent.type === "Program";
  if (node.type !== "ExpressionStatement" || node.expression.type !== "CallExpression") return false;
  return (
    node.expression.callee.type !== "Super" && !tree.ancestorsOf(node).some((outer) => marked.has(outer))
  );
}

/** The parameters and loop variables around `site`. Their values are what its source does not show. */
function inputsAt(site: Node, tree: Tree): string[] {
  const around = [site, ...tree.ancestorsOf(site)];
  const names = around.flatMap((child, index) => {
    const scope = around[index + 1];
    if (!scope || !("body" in scope) || scope.body !== child) return [];
    if (isFunction(scope)) return scope.params.flatMap(boundNames).reverse();
    const head = scope.type === "ForStatement" ? scope.init : "left" in scope && scope.left;
    return head && head.type === "VariableDeclaration" ? boundNames(head).reverse() : [];
  });
  return [...new Set(names)].filter((name) => name !== "this").reverse();
}

/** The file with a call before each marked statement, which names it by its offset in the file as it was. */
export function markSites(tree: Tree): string {
  const source = tree.text;
  const marked = markedFunctions(tree);
  const openings = new Map<number, string>();
  const closings = new Map<number, string>();
  function wrap({ start, end }: Node, opening: string, closing: string): void {
    openings.set(start ?? 0, (openings.get(start ?? 0) ?? "") + opening);
    closings.set(end ?? 0, closing + (closings.get(end ?? 0) ?? ""));
  }

  for (const node of tree.nodes) {
    if (marked.has(node) && isArgumentOf(MAKES_PROPERTY, node, tree)) wrap(node, "kata$pinning(", ")");
    const parent = tree.parentOf(node);
    // An error that passes through `finally` belongs to the statement that threw it.
    if (parent?.type === "TryStatement" && parent.finalizer === node)
      wrap(node, "{ const kata$back = kata$hold(); ", " kata$back(); }");
    if (parent && mayDefineCheck(node, parent, tree, marked)) {
      const [opening, closing] = "body" in parent && Array.isArray(parent.body) ? [";", ""] : ["{", "}"];
      wrap(node, `${opening}kata$enter(${node.start});`, `;kata$leave(${node.start});${closing}`);
    }
    if (!parent || node.type === "BlockStatement" || /Directive/.test(node.type)) continue;
    const isBody = "body" in parent && parent.body === node;
    const isSite =
      parent.type === "BlockStatement" || (isBody && (LOOP.test(parent.type) || isFunction(parent)));
    const owner = isSite && tree.ancestorsOf(node).find(isFunction);
    if (!owner || !marked.has(owner)) continue;
    const mark = `kata$reach(${node.start}, () => ({ ${inputsAt(node, tree).join(", ")} }))`;
    if (!isBody) wrap(node, `;${mark};`, "");
    else if (parent === owner) wrap(node, `(${mark}, `, ")");
    else wrap(node, `{ ${mark}; `, " }");
  }
  // See `ownedByChecks` in sandbox/v8/built-ins.ts.
  for (const node of tree.nodes.filter(makesPattern)) wrap(node, "kata$pattern(", ")");

  const offsets = [...new Set([0, ...openings.keys(), ...closings.keys()])].sort((a, b) => a - b);
  const pieces = offsets.map(
    (offset, index) =>
      (closings.get(offset) ?? "") + (openings.get(offset) ?? "") + source.slice(offset, offsets[index + 1]),
  );
  return PRELUDE + pieces.join("").replace(/^#!.*/, "");
}
