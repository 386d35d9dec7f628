import type { Problem } from "../../../verdict/verdict.ts";
import { bare, methodCall } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { COPY_ITEM } from "./objects.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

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

export const objectFunctionPitfalls: PitfallRule = function* (node, tree, say) {
  const call = methodCall(node);
  if (!call) return;
  const { object, name, args } = call;
  const [first, second] = args;
  if (!first || !/^(Object|JSON)$/.test(tree.textOf(object))) return;
  const argument = tree.textOf(first);
  const as = (meant: string): Pick<Pitfall, "node" | "meant"> => ({ node, meant: rewrite(node, meant) });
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
  const last = args.at(-1);
  if (name === "assign" && second && last && last.type !== "SpreadElement")
    yield {
      node,
      isRough: true,
      meant: rewrite(
        last,
        `Object.fromEntries(Object.entries(${tree.textOf(last)} ?? {}).filter(([, v]) => v !== undefined))`,
      ),
      why: say`\`Object.assign\` copies a key of ${bare(last)} even when its value is \`undefined\`, so that overwrites the value which was there.`,
    };
  for (const source of name === "assign" ? args.slice(1) : [])
    if (/^(Identifier|ThisExpression|MemberExpression)$/.test(bare(source).type))
      yield {
        node,
        isRough: true,
        meant: rewrite(
          source,
          `Object.fromEntries(Object.entries(${tree.textOf(source)} ?? {}).map(([k, v]) => [k, (${COPY_ITEM})(v)]))`,
        ),
        why: say`${node} copies only the top level. The arrays and objects inside ${source} are not copied, so every result holds the very same ones.`,
      };
  if (/^(seal|preventExtensions)$/.test(name))
    yield {
      ...as(`Object.freeze(${argument})`),
      why: say`${node} stops properties from being added. Those that are there can still be assigned to.`,
    };
  const inner = methodCall(first);
  if (name === "parse" && inner?.name === "stringify" && inner.args[0])
    yield {
      ...as(`structuredClone(${tree.textOf(inner.args[0])})`),
      why: say`a trip through JSON is not a faithful copy: ${node} loses \`undefined\`, turns \`NaN\` into \`null\`, and empties maps and sets.`,
    };
};
