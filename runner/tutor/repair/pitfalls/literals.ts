// Object and array literals that build something else than their author reads in them.
import type { ArrayExpression, Node, ObjectExpression } from "@babel/types";
import { identifiersIn, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { declarationOf, methodCall, type Say } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

function* ofKeys({ properties }: ObjectExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  for (const node of properties) {
    if (node.type !== "ObjectProperty" || node.computed || node.key.type !== "Identifier") continue;
    const { key, value } = node;
    const mayBeKey = declarationOf(key.name, node, tree) && (kindOf(key, tree) ?? "string") === "string";
    if (mayBeKey && !identifiersIn(value).has(key.name))
      yield {
        node,
        meant: rewrite(key, `[${key.name}]`),
        control: rewrite(node, "...{}"),
        why: say`${node} makes a field that is spelt ${key}. A bare name before the colon is taken as it is written, so what the variable ${key} holds plays no part.`,
      };
  }
}

/** A list, followed by one that was made from it. */
function* ofOverlap(node: ArrayExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const [first, second] = node.elements.map((one): Node | undefined =>
    one?.type === "SpreadElement" && one.argument.type === "Identifier" ? one.argument : undefined,
  );
  const declared = second && declarationOf(tree.textOf(second), node, tree);
  if (!first || !second || declared?.type !== "VariableDeclarator" || !declared.init) return;
  const [old, made] = [tree.textOf(first), tree.textOf(second)];
  if (!identifiersIn(declared.init).has(old)) return;
  const isNew = `($a) => ![...${old}].some(($b) => JSON.stringify($a) === JSON.stringify($b))`;
  yield {
    node,
    uses: [declared],
    isRough: true,
    meant: rewrite(second, `[...${made}].filter(${isNew})`),
    control: rewrite(second, "[]"),
    why: say`${node} lists some items twice. Line ${lineOf(declared)} makes ${second} from ${first}, and some of what it makes is in ${first} already.`,
  };
}

function* ofPair(node: ArrayExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const [maker, call] = tree.ancestorsOf(node);
  if (maker?.type !== "ArrowFunctionExpression" || maker.returnType || methodCall(call)?.name !== "map")
    return;
  if (node.elements.length < 2 || node.elements.some((one) => one?.type === "SpreadElement")) return;
  yield {
    node,
    isRemote: true,
    meant: rewrite(node, `${tree.textOf(node)} satisfies [${node.elements.map(() => "unknown").join(", ")}]`),
    why: say`nothing tells the compiler that ${node} is a tuple, so it infers an array of any length. That does not fit where exactly ${node.elements.length} items are wanted.`,
  };
}

export const literalPitfalls: PitfallRule = function* (node, tree, say) {
  if (node.type === "ObjectExpression") yield* ofKeys(node, tree, say);
  if (node.type === "ArrayExpression") yield* [...ofOverlap(node, tree, say), ...ofPair(node, tree, say)];
};
