import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { definesMember, isComparison, methodCall, ownNodes, valuesOf } from "../reading/code.ts";
import { CONTAINER, kindOf } from "../reading/kinds.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

const GIVES_NEW =
  /^(concat|slice|filter|flat|flatMap|with|to(Sorted|Reversed|Spliced|UpperCase|LowerCase)|trim\w*|replace(All)?|pad(Start|End))$/;
export const EMPTY_SLOTS = /^(new )?Array(<.*>)?\([^,]+\)$/;

/** The result of a statement goes nowhere, and neither does that of a `forEach` callback. */
function isThrownAway(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (parent?.type !== "ArrowFunctionExpression") return parent?.type === "ExpressionStatement";
  return parent.body === node && methodCall(tree.parentOf(parent))?.name === "forEach";
}

/** A plain value, or a callback that only reads and compares. */
function isInert(argument: Node, tree: Tree): boolean {
  if (!isFunction(argument)) return /Literal$/.test(argument.type) || kindOf(argument, tree) === "string";
  return !ownNodes(argument).some(({ type }) => /Call|New|Assignment|Update|Throw/.test(type));
}

export const methodPitfalls: PitfallRule = function* (node, tree, say) {
  const call = methodCall(node);
  if (!call) return;
  const { object, name, args } = call;
  const [own, text, parent] = [operand(object, tree), tree.textOf(node), tree.parentOf(node)];
  const [first, second] = args;
  const argument = first ? tree.textOf(first) : "";
  const as = (meant: string): Pick<Pitfall, "node" | "meant"> => ({ node, meant: rewrite(node, meant) });
  const isDropped = isThrownAway(node, tree);
  if (isDropped && (GIVES_NEW.test(name) || name === "map")) {
    const isBuiltIn = /^(array|string)$/.test(kindOf(object, tree) ?? "");
    // A callback may be run for its effects.
    const mayAct =
      /^(map|flatMap|filter|replace(All)?)$/.test(name) && !args.every((one) => isInert(one, tree));
    yield {
      ...as(`${own} = ${text}`),
      isSure: name !== "map" && isBuiltIn,
      isIdle: isBuiltIn && !mayAct,
      why: say`${code(name)} does not change ${object}. It gives a new value, and ${node} throws that away, so ${object} stays as it was.`,
    };
  }
  if (
    /^(push|unshift)$/.test(name) &&
    (kindOf(object, tree) === "array" || !definesMember(name, tree)) &&
    parent &&
    /^(ReturnStatement|VariableDeclarator|AssignmentExpression|CallExpression|NewExpression)$/.test(
      parent.type,
    )
  )
    yield {
      ...as(`(${text}, ${own})`),
      isRough: true,
      isSure: kindOf(object, tree) === "array",
      why: say`${node} gives the array's new length, and not the array, so a number is what gets passed on.`,
    };
  if (/^(push|unshift)$/.test(name) && args.some(({ type }) => type === "SpreadElement"))
    yield {
      node,
      fits: ({ cause, line }) => cause === "stack-overflow" && line === node.loc?.start.line,
      why: say`${node} passes every item as an argument of its own. Arguments go on the stack, so a long list overflows it.`,
    };
  if (/^(sort|toSorted)$/.test(name) && !first)
    yield {
      ...as(`${own}.${name}((a, b) => (a < b ? -1 : a > b ? 1 : 0))`),
      why: say`${node} has no comparer, so it compares the items as text, and 10 comes before 9.`,
    };
  if (
    /^(sort|toSorted)$/.test(name) &&
    first &&
    isFunction(first) &&
    (isComparison(first.body) || first.params.length === 1)
  )
    yield {
      node,
      isSure: true,
      why: say`the function given to ${code(name)} must take two items and return a negative number, zero or a positive one. ${first} gives ${first.params.length === 1 ? "a key for one item" : "a boolean, which is never negative"}, so the order is not the one you mean.`,
    };
  if (
    /^(sort|reverse|splice)$/.test(name) &&
    !isDropped &&
    /^(Identifier|MemberExpression)$/.test(object.type)
  )
    yield {
      node,
      meant: rewrite(object, `[...${own}]`),
      why: say`${code(name)} does not make a new array. It changes ${object} itself, so everyone else who holds that array sees it changed.`,
    };
  if (/^(map|forEach)$/.test(name) && EMPTY_SLOTS.test(tree.textOf(object)))
    yield {
      node,
      meant: rewrite(object, `[...${tree.textOf(object)}]`),
      isSure: true,
      why: say`${object} has a length but only empty slots, and ${code(name)} skips empty slots, so its callback never runs.`,
    };
  else if (/^(map|forEach)$/.test(name)) {
    const made = valuesOf(object, tree).find((value) => EMPTY_SLOTS.test(tree.textOf(value)));
    if (made)
      yield {
        node,
        meant: rewrite(object, `Array.from(${own})`),
        isRough: name === "forEach",
        why: say`${object} starts as ${made}, which has a length but only empty slots. ${code(name)} skips empty slots, so its callback never runs for them.`,
      };
  }
  if (name === "fill" && first && !second && !/Literal$/.test(first.type))
    yield {
      ...as(`Array.from(${own}, () => ${operand(first, tree)})`),
      why: say`${first} is worked out once, and \`fill\` puts that one ${CONTAINER.test(kindOf(first, tree) ?? "") ? "object in every slot, so a change to one slot shows in all of them" : "result in every slot, where each needs its own"}.`,
    };
  if (name === "map" && /^(Number\.)?parseInt$/.test(argument))
    yield {
      ...as(`${own}.map((text) => parseInt(text, 10))`),
      isSure: true,
      why: say`\`map\` passes each item's index as a second argument, and ${node} takes that for the base of the number.`,
    };
  else if (/^(map|forEach|flatMap)$/.test(name) && first?.type === "Identifier")
    yield {
      node,
      meant: rewrite(first, `(item) => ${argument}(item)`),
      why: say`${code(name)} passes the index and the whole array as well as the item, so ${first} gets them for its later parameters.`,
    };
  if (name === "filter" && argument === "Boolean")
    yield {
      ...as(`${own}.filter((item) => item !== undefined && item !== null)`),
      why: say`${node} drops every falsy item, so \`0\`, \`""\` and \`false\` go along with the missing ones.`,
    };
  if (name === "concat" && first && !second && !/^(ArrayExpression|SpreadElement)$/.test(first.type))
    yield {
      node,
      meant: rewrite(first, `[${argument}]`),
      why: say`\`concat\` takes apart an argument that is an array, so when ${first} is one, its items go in separately.`,
    };
  if (name === "subarray")
    yield {
      ...as(`${own}.slice(${args.map((one) => tree.textOf(one)).join(", ")})`),
      why: say`${node} copies nothing. It is a view on the same buffer as ${object}, so the two share their memory.`,
    };
  if (name === "split" && /^(""|'')$/.test(argument))
    yield {
      ...as(`[...${own}]`),
      why: say`${node} cuts between 16-bit units, so a character such as an emoji is broken in two.`,
    };
  const negative = args.find((one) => one.type === "UnaryExpression" && one.operator === "-");
  if (name === "substring" && negative)
    yield {
      ...as(`${own}.slice(${args.map((one) => tree.textOf(one)).join(", ")})`),
      isSure: /^-[1-9]\d*$/.test(tree.textOf(negative)),
      why: say`\`substring\` does not count from the end: it takes a negative position for 0.${/^0,-\d+$/.test(args.map((one) => tree.textOf(one)).join()) ? say` So ${node} is always the empty string.` : say` So in ${node}, ${negative} means the start.`}`,
    };
  if (/^(slice|substring)$/.test(name) && first && second && argument !== "0")
    yield {
      node,
      meant: rewrite(second, `${argument} + ${operand(second, tree)}`),
      why: say`the second argument of ${node} is the position at which to stop, and not a count.`,
    };
};
