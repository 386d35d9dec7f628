// Marks where the answer stands: in which function, at which statement, and in which call of its own.
import type { CallExpression, NewExpression, Node, OptionalCallExpression } from "@babel/types";
import { boundNames, type FunctionNode, isFunction, spanOf } from "../../syntax/nodes.ts";
import { HOOKS, type Marks } from "./marks.ts";

const RUNS = /^(?!Block|Empty)\w+Statement$|^(Variable|Class)Declaration$/;

function nameOf(node: Node, marks: Marks): string {
  const parent = marks.tree.parentOf(node);
  if ("id" in node && node.id) return marks.codeOf(node.id);
  if ("key" in node) {
    const owner = parent?.type === "ClassBody" && marks.tree.parentOf(parent);
    if (!owner) return marks.codeOf(node.key);
    if ("kind" in node && node.kind === "constructor") return `new ${nameOf(owner, marks)}`;
    return `${nameOf(owner, marks)}.${marks.codeOf(node.key)}`;
  }
  const isNamed = parent && /^(VariableDeclarator|(Object|Class|ClassPrivate)Property)$/.test(parent.type);
  return isNamed ? nameOf(parent, marks) : "(anonymous)";
}

function markFunction(node: FunctionNode, marks: Marks): void {
  const { body } = node;
  const call = marks.callName;
  const isConstructor = "kind" in node && node.kind === "constructor";
  const self = "key" in node && !isConstructor ? "this" : "void 0";
  const names = node.params.flatMap(boundNames).filter((name) => name !== "this");
  const spot = marks.spot(node, "function", { code: nameOf(node, marks), names });
  const opening = `const ${call} = ${HOOKS}.enter(${spot}, ${self}, [${names}]); try {`;
  const closing = `} catch (error) { throw ${HOOKS}.threw(${call}, error); } finally { ${HOOKS}.leave(${call}); }`;
  const { start, end } = spanOf(body);
  if (body.type === "BlockStatement") {
    const built = isConstructor ? `;${HOOKS}.built(this, ${node.loc?.start.line});` : "";
    marks.wrap({ start: start + 1, end: end - 1 }, opening, built + closing);
    return;
  }
  const whole = { start: Number(body.extra?.parenStart ?? start), end: spanOf(node).end };
  marks.wrap(whole, `{ ${opening} return ${HOOKS}.gave(${marks.spot(body)}, (`, `)); ${closing} }`);
}

function markStatement(node: Node, marks: Marks): void {
  const parent = marks.tree.parentOf(node);
  // A label must stand right before its loop, and a loop's head holds no statement.
  if (!parent || parent.type === "LabeledStatement") return;
  if (parent.type.startsWith("For") && "body" in parent && parent.body !== node) return;
  const hook = `;${HOOKS}.at(${marks.spot(node, "statement")}, ${marks.callAt(node)});`;
  if (parent.type.startsWith("Export")) {
    // A decorator may stand before `export`.
    marks.wrap({ ...spanOf(parent), start: Math.min(spanOf(parent).start, spanOf(node).start) }, hook);
  } else if (/^(If|For\w*|While|DoWhile)Statement$/.test(parent.type)) marks.wrap(node, `{${hook}`, "}");
  else marks.wrap(node, hook);
}

/** The hook runs after the arguments, which may hold calls of their own. */
function markCaller(node: CallExpression | NewExpression | OptionalCallExpression, marks: Marks): void {
  const last = node.arguments.at(-1);
  const { start, end } = spanOf(node);
  if (last) marks.pass(last.type === "SpreadElement" ? last.argument : last, "calling", marks.spot(node));
  else if (/\(\s*\)$/.test(marks.tree.textOf(node)))
    marks.wrap({ start, end: end - 1 }, "", `...${HOOKS}.calling(${marks.spot(node)}, [])`);
}

export function markCalls(node: Node, marks: Marks): void {
  if (isFunction(node)) markFunction(node, marks);
  if (RUNS.test(node.type)) markStatement(node, marks);
  switch (node.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      if (node.argument)
        marks.pass(node.argument, node.type === "ThrowStatement" ? "throwing" : "gave", marks.spot(node));
      break;
    case "AwaitExpression":
    case "YieldExpression":
      marks.pass(node, "resumed", marks.spot(node), marks.callAt(node));
      if (node.argument) marks.pass(node.argument, "pausing");
      break;
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      markCaller(node, marks);
  }
}
