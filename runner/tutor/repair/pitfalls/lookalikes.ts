// Code that does nearly what its author wants: a pattern, a copy, a rounding, a call whose result is dropped.
import type { CallExpression, Node, RegExpLiteral } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { declarationOf, methodCall, ownNodes, type Say } from "../reading/code.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

function* ofPattern(node: RegExpLiteral, tree: Tree, say: Say): Iterable<Pitfall> {
  const { pattern, flags } = node;
  const as = (meant: string, kept = flags): Pick<Pitfall, "node" | "meant"> => ({
    node,
    meant: rewrite(node, `/${meant}/${kept}`),
  });
  if (/^\\A|\\[zZ]$/.test(pattern))
    yield {
      ...as(pattern.replace(/^\\A/, "^").replace(/\\[zZ]$/, "$")),
      isSure: true,
      why: say`${node} has anchors that JavaScript does not know. Here a backslash before \`A\` or \`z\` stands for that letter, and not for an end of the text, so the pattern looks for the letter.`,
    };
  else if (!/^\^.*\$$/.test(pattern))
    yield {
      ...as(`^${pattern.replace(/^\^|\$$/g, "")}$`),
      control: rewrite(node, `/(?!)/${flags}`),
      why: say`${node} is not tied to both ends of the text, so it is content with a match in a part of it, whatever else the text holds.`,
    };
  if (flags.includes("g") && tree.parentOf(node)?.type === "VariableDeclarator")
    yield {
      ...as(pattern, flags.replace("g", "")),
      why: say`the \`g\` makes ${node} remember where its last match ended, and the next use starts from there.`,
    };
}

/** The result of one of the answer's own functions, which was perhaps meant to take the place of an argument. */
function* ofDroppedResult(node: CallExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const { callee } = node;
  const declared = callee.type === "Identifier" ? declarationOf(callee.name, node, tree) : undefined;
  if (declared?.type !== "FunctionDeclaration") return;
  if (!ownNodes(declared).some((one) => one.type === "ReturnStatement" && one.argument)) return;
  for (const argument of node.arguments.filter(({ type }) => type === "Identifier"))
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `${tree.textOf(argument)} = ${tree.textOf(node)}`),
      why: say`what ${node} returns is thrown away. A function cannot change its caller's variable, so the code goes on with ${argument} as it came in.`,
    };
}

function* ofCall(node: CallExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const [name, [first, second]] = [tree.textOf(node.callee), node.arguments];
  if (tree.parentOf(node)?.type === "ExpressionStatement") yield* ofDroppedResult(node, tree, say);
  if (name.endsWith(".constructor"))
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `new ${tree.textOf(node)}`),
      why: say`${node.callee} is a class, and it is called like a plain function. A class builds an object only with \`new\`, and throws without it.`,
    };
  if (!first || second || first.type === "SpreadElement") return;
  if (/^Math\.(round|floor|ceil|trunc)$/.test(name))
    yield {
      node,
      meant: rewrite(node, operand(first, tree)),
      why: say`${node} gives a whole number, so whatever fraction ${first} had is lost for good.`,
    };
  const isInArray = (one: Node): boolean =>
    one.type === "ClassDeclaration" && Boolean(one.superClass && tree.textOf(one.superClass) === "Array");
  if (name === "super" && tree.ancestorsOf(node).some(isInArray))
    yield {
      node,
      meant: rewrite(node, "super()"),
      why: say`${node} does not reserve room. Given one number, an array starts with that many empty slots, and \`push\` adds its items after them.`,
    };
}

/** What `node` is a whole, shallow copy of. */
function originalOf(node: Node, tree: Tree): Node | undefined {
  const call = methodCall(node);
  if (call?.name === "slice" && call.args.every((one) => tree.textOf(one) === "0")) return call.object;
  const [only, more] =
    node.type === "ArrayExpression" ? node.elements : node.type === "ObjectExpression" ? node.properties : [];
  return only?.type === "SpreadElement" && !more ? only.argument : undefined;
}

export const lookalikePitfalls: PitfallRule = function* (node, tree, say) {
  if (node.type === "RegExpLiteral") yield* ofPattern(node, tree, say);
  if (node.type === "CallExpression") yield* ofCall(node, tree, say);
  const original = originalOf(node, tree);
  if (original)
    yield {
      node,
      meant: rewrite(node, operand(original, tree)),
      why: say`${node} makes a copy, and here ${original} itself is needed. A copy only starts out alike: it is another object, and a later change to one does not reach the other.`,
    };
};
