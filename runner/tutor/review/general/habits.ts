// Code that works on the checks, and goes wrong in a larger program.
import type { CatchClause, Node } from "@babel/types";
import { calleeName } from "../../../syntax/call-chain.ts";
import { boundNames, descendants, identifiersIn, isFunction, spanOf } from "../../../syntax/nodes.ts";
import { declarationIn } from "../../../syntax/scopes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { isCast } from "./escapes.ts";
import type { Finding } from "./finding.ts";
import { isLogging } from "./leftovers.ts";

function callsJson(node: Node | undefined, method: string): boolean {
  return (
    node?.type === "CallExpression" &&
    node.callee.type === "MemberExpression" &&
    calleeName(node.callee) === `JSON.${method}`
  );
}

/** To answer true or false, or to note that it threw, is to ask whether code throws, which is a fair use. */
function swallows({ body, param }: CatchClause, tree: Tree): boolean {
  const statements = body.body.filter((statement) => !isLogging(statement));
  const { start, end } = spanOf(body);
  if (statements.length === 0)
    return body.body.length > 0 || tree.text.slice(start + 1, end - 1).trim() === "";
  const [only] = statements;
  if (only?.type !== "ReturnStatement" || only.argument?.type === "BooleanLiteral") return false;
  return !boundNames(param).some((name) => identifiersIn(only).has(name));
}

/** A static factory may well build its subclasses, and a list's `prepend` its cell. To test for one is the fault. */
function testsForSubclass(tree: Tree): Finding[] {
  const classes = tree.nodes.filter((node) => node.type === "ClassDeclaration");
  return classes.flatMap(({ id, superClass }) => {
    const parent = classes.find(
      (one) => superClass?.type === "Identifier" && one.id?.name === superClass.name,
    );
    if (!parent || !id) return [];
    const members = parent.body.body.filter((member) => !("static" in member && member.static));
    const at = members.flatMap(descendants).filter((node) => {
      const named = isCast(node) ? node.typeAnnotation : node.type === "BinaryExpression" && node.right;
      return named && tree.textOf(named) === id.name;
    });
    const [above, below] = [parent.id?.name, id.name].map((name) => `\`${name}\``);
    const text = `${above} knows its subclass ${below}. Every new subclass will need an edit to ${above}; an override keeps that knowledge in the class that has it.`;
    return { kind: "subclass", text, at };
  });
}

/** Top-level variables that a function assigns, where no other declaration has the name. */
function sharedState(tree: Tree): Node[] {
  const variables = tree.file.program.body
    .map(declarationIn)
    .filter((node) => node.type === "VariableDeclaration" && node.kind !== "const");
  const declares = (node: Node): string[] =>
    isFunction(node)
      ? node.params.flatMap(boundNames)
      : node.type === "VariableDeclarator"
        ? boundNames(node)
        : [];
  const isAssigned = (name: string): boolean =>
    tree.nodes.flatMap(declares).filter((other) => other === name).length === 1 &&
    tree.nodes.some(
      (node) =>
        node.type === "AssignmentExpression" &&
        node.operator === "=" &&
        boundNames(node.left).includes(name) &&
        tree.ancestorsOf(node).some(isFunction),
    );
  return variables.filter((node) => boundNames(node).some(isAssigned));
}

export function habits(tree: Tree): Finding[] {
  return [
    ...testsForSubclass(tree),
    {
      kind: "swallowed",
      text: "This `catch` drops every error, those of a bug too. The caller carries on as if all were well, and the cause is lost.",
      at: tree.nodes.filter((node) => node.type === "CatchClause" && swallows(node, tree)),
    },
    {
      kind: "json-copy",
      text: "A trip through JSON is no faithful copy: `NaN` comes back as `null`, `undefined` and classes are lost, and the result is typed `any`. Copy with a spread or `map`, if a copy is needed at all.",
      at: tree.nodes.filter(
        (node) =>
          node.type === "CallExpression" &&
          callsJson(node, "parse") &&
          callsJson(node.arguments[0], "stringify"),
      ),
    },
    {
      kind: "shared-state",
      text: "Every call shares this variable. A call that throws halfway, or one made inside another, leaves it wrong for the next. Pass the value, or keep it in the object that it belongs to.",
      at: sharedState(tree),
    },
  ];
}
