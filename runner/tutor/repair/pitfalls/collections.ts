// Arrays, maps and strings that do not behave like their namesakes in other languages.
import type { MemberExpression, Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { isFunction, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { operand, replace } from "../edit.ts";
import { bare, isComparison, type MethodCall, methodCall, type Say } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

const GIVES_NEW =
  /^(concat|slice|filter|flat|flatMap|with|to(Sorted|Reversed|Spliced|UpperCase|LowerCase)|trim\w*|replace(All)?|pad(Start|End))$/;
const EMPTY_SLOTS = /^(new )?Array(<.*>)?\([^,]+\)$/;

/** The right things in the wrong order. */
function isMisordered({ expected, received }: Problem): boolean {
  const sorted = (text: string): string => (text.match(/\w+/g) ?? []).sort().join();
  return (
    expected !== undefined &&
    received !== undefined &&
    /\d/.test(expected) &&
    expected.match(/\w+/g)?.join() !== received.match(/\w+/g)?.join() &&
    sorted(expected) === sorted(received)
  );
}

function* ofIndex(node: MemberExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const [object, key] = [operand(node.object, tree), tree.textOf(node.property)];
  const [kind, parent] = [kindOf(node.object, tree), tree.parentOf(node)];
  const write = parent?.type === "AssignmentExpression" && parent.left === node ? parent : undefined;
  if (!node.computed) {
    if (key === "length" && (kind === "map" || kind === "set"))
      yield {
        node,
        meant: rewrite(node.property, "size"),
        isSure: true,
        why: say`a ${kind} has no \`length\`, so ${node} is \`undefined\`, and every comparison of it with a number is false.`,
      };
  } else if (/^-\s*\w+$/.test(key))
    yield {
      node,
      meant: rewrite(node, `${object}[${object}.length ${key.replace(/^-\s*/, "- ")}]`),
      isSure: true,
      why: say`a negative index does not count from the end. ${node} is a property of that name, which no list has, so it reads as \`undefined\`.`,
    };
  else if (kind === "map" && !key.startsWith("Symbol."))
    yield {
      node,
      meant: write
        ? rewrite(write, `${object}.set(${key}, ${tree.textOf(write.right)})`)
        : rewrite(node, `${object}.get(${key})`),
      isSure: true,
      why: say`square brackets do not reach a \`Map\`'s entries. ${node} is an ordinary property of the map object, ${write ? "so the map itself stays without that entry" : "so it is `undefined` even when the map has that key"}.`,
    };
  else if (kind === "string" && write)
    yield {
      node,
      isSure: true,
      why: say`strings cannot be changed, so ${write} cannot put a character into ${node.object}.`,
    };
}

function* ofMethod(node: Node, { object, name, args }: MethodCall, tree: Tree, say: Say): Iterable<Pitfall> {
  const [own, text, parent] = [operand(object, tree), tree.textOf(node), tree.parentOf(node)];
  const [first, second] = args;
  const argument = first ? tree.textOf(first) : "";
  const as = (meant: string): Pick<Pitfall, "node" | "meant"> => ({ node, meant: rewrite(node, meant) });
  const isDropped = parent?.type === "ExpressionStatement";
  if (isDropped && (GIVES_NEW.test(name) || name === "map"))
    yield {
      ...as(`${own} = ${text}`),
      isSure: name !== "map" && kindOf(object, tree) !== undefined,
      why: say`${code(name)} does not change ${object}. It gives a new value, and ${node} throws that away, so ${object} stays as it was.`,
    };
  if (
    /^(push|unshift)$/.test(name) &&
    parent &&
    /^(ReturnStatement|VariableDeclarator|AssignmentExpression|CallExpression|NewExpression)$/.test(
      parent.type,
    )
  )
    yield {
      ...as(`(${text}, ${own})`),
      isRough: true,
      isSure: true,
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
  if (name === "fill" && first && !second && !/Literal$/.test(first.type))
    yield {
      ...as(`Array.from(${own}, () => ${operand(first, tree)})`),
      why: say`${first} is worked out once, and \`fill\` puts that one object in every slot, so a change to one slot shows in all of them.`,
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
  if (name === "split" && /^(""|'')$/.test(argument))
    yield {
      ...as(`[...${own}]`),
      why: say`${node} cuts between 16-bit units, so a character such as an emoji is broken in two.`,
    };
  if (/^(slice|substring)$/.test(name) && first && second && argument !== "0")
    yield {
      node,
      meant: rewrite(second, `${argument} + ${operand(second, tree)}`),
      why: say`the second argument of ${node} is the position at which to stop, and not a count.`,
    };
  if (!first || !/^(Object|JSON)$/.test(own)) return;
  if (/^(keys|values|entries)$/.test(name)) {
    if (/^(map|set)$/.test(kindOf(first, tree) ?? ""))
      yield {
        ...as(`[...${argument}.${name}()]`),
        isSure: true,
        why: say`${node} lists properties, and the entries of a \`Map\` or \`Set\` are not properties, so it is always empty.`,
      };
    else
      yield {
        node,
        fits: isMisordered,
        why: say`an object does not keep all its keys in the order of insertion. ${node} lists those that look like whole numbers first, in rising order.`,
      };
    if (name === "keys")
      yield {
        ...as(`Reflect.ownKeys(${argument})`),
        why: say`${node} lists only enumerable string keys, so a key that is a symbol, or not enumerable, is left out.`,
      };
  }
  if (name === "is" && second)
    yield {
      ...as(`(${argument} === ${tree.textOf(second)})`),
      why: say`${node} is not the same test as \`===\`: it tells \`0\` from \`-0\`, and counts \`NaN\` as equal to itself.`,
    };
  if (name === "hasOwn" && second)
    yield {
      ...as(`(${tree.textOf(second)} in ${argument})`),
      why: say`${node} sees only the object's own properties, so a getter or method that comes from its class counts as missing.`,
    };
  if (name === "assign" && second && bare(first).type !== "ObjectExpression")
    yield {
      node,
      meant: rewrite(first, `{}, ${argument}`),
      why: say`\`Object.assign\` writes into its first argument, so ${first} itself is changed, and stays changed for every later use.`,
    };
  const inner = methodCall(first);
  if (name === "parse" && inner?.name === "stringify" && inner.args[0])
    yield {
      ...as(`structuredClone(${tree.textOf(inner.args[0])})`),
      why: say`a trip through JSON is not a faithful copy: ${node} loses \`undefined\`, turns \`NaN\` into \`null\`, and empties maps and sets.`,
    };
}

export const collectionPitfalls: PitfallRule = function* (node, tree, say) {
  const call = methodCall(node);
  if (call) yield* ofMethod(node, call, tree, say);
  if (node.type === "MemberExpression") yield* ofIndex(node, tree, say);
  if (node.type === "ForInStatement") {
    const kind = kindOf(node.right, tree);
    const why =
      kind === "map" || kind === "set"
        ? say`\`for…in\` goes through property names, and the entries of ${node.right} are not properties, so the loop never runs.`
        : say`\`for…in\` goes through the keys of ${node.right}, and not its items, so the loop's variable holds the texts \`"0"\`, \`"1"\` and so on.`;
    const gap = { start: spanOf(node.left).end, end: spanOf(node.right).start };
    if (kind !== "object")
      yield {
        node: node.left,
        meant: replace(gap, " of ", 0),
        isRemote: true,
        isSure: kind === "map" || kind === "set",
        why,
      };
    yield {
      node: node.left,
      meant: replace(
        { ...gap, end: spanOf(node.right).end },
        ` of Object.keys(${tree.textOf(node.right)})`,
        0,
      ),
      why: say`\`for…in\` also visits the keys that ${node.right} inherits.`,
    };
  }
  if (
    node.type === "StringLiteral" &&
    /\$\{.+\}|[#]?\{[a-z][\w.]*\}/i.test(node.value) &&
    !node.value.includes("`")
  ) {
    const meant = rewrite(
      node,
      `\`${tree
        .textOf(node)
        .slice(1, -1)
        .replace(/[#$]?\{/g, "${")}\``,
    );
    yield {
      node,
      meant,
      isSure: node.value.includes("${"),
      why: say`${node} is in ordinary quotes, where nothing is filled in. The braces and the names inside them come out exactly as they are written.`,
    };
  }
  if (node.type === "TemplateElement" && /\{[a-z][\w.]*\}/i.test(node.value.raw))
    yield {
      node,
      meant: rewrite(node, node.value.raw.replace(/#?\{/g, "${")),
      why: say`braces alone fill nothing in, even in a template, so ${node} comes out exactly as it is written.`,
    };
};
