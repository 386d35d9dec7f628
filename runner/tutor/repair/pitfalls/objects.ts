// Copies, dictionaries and `this`.

import type { ObjectExpression } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { bare, methodCall, ownNodes, type Say } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

/** Code that copies one level deeper than a spread does, keeping each inner object's class. */
export const COPY_ITEM =
  "(v) => Array.isArray(v) ? [...v] : v instanceof Map ? new Map(v) : v instanceof Set ? new Set(v) : v && typeof v === 'object' ? Object.assign(Object.create(Object.getPrototypeOf(v)), v) : v";

function* ofObject(node: ObjectExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const parent = tree.parentOf(node);
  if (
    node.properties.length === 0 &&
    parent &&
    /^(VariableDeclarator|Class(Private)?Property|TSAsExpression)$/.test(parent.type)
  )
    yield {
      node,
      meant: rewrite(node, "Object.create(null)"),
      why: 'the plain object `{}` is not an empty dictionary. It inherits names such as `"constructor"` and `"toString"`, and treats `"__proto__"` specially, so those keys go wrong.',
    };
  for (const [index, spread] of node.properties.entries()) {
    if (
      spread.type !== "SpreadElement" ||
      !/^(Identifier|ThisExpression|MemberExpression)$/.test(bare(spread.argument).type)
    )
      continue;
    const { argument } = spread;
    const text = tree.textOf(argument);
    const entries = (method: string): Pick<Pitfall, "node" | "meant" | "isRough"> => ({
      node: spread,
      isRough: true,
      meant: rewrite(argument, `Object.fromEntries(Object.entries(${text} ?? {}).${method})`),
    });
    if (kindOf(argument, tree) === "map")
      yield {
        node: spread,
        isSure: true,
        why: say`${spread} copies properties, and the entries of a \`Map\` are not properties, so it copies nothing.`,
      };
    if (index > 0)
      yield {
        ...entries("filter(([, v]) => v !== undefined)"),
        why: say`${spread} copies a key even when its value is \`undefined\`, so that overwrites the default which stands before it.`,
      };
    yield {
      ...entries(`map(([k, v]) => [k, (${COPY_ITEM})(v)])`),
      why: say`${spread} copies only the top level. The arrays and objects inside ${argument} are the very same ones in the copy, so a change to one shows in both.`,
    };
    if (index === 0)
      yield {
        node,
        isRough: true,
        meant: rewrite(
          node,
          `Object.setPrototypeOf(${tree.textOf(node)}, Object.getPrototypeOf(${text} ?? {}))`,
        ),
        why: say`${node} makes a plain object. A spread copies own fields only, so the class of ${argument}, with its methods and getters, is lost.`,
      };
  }
}

export const objectPitfalls: PitfallRule = function* (node, tree, say) {
  const [text, parent, call] = [tree.textOf(node), tree.parentOf(node), methodCall(node)];
  if (node.type === "ObjectExpression") yield* ofObject(node, tree, say);
  const [only, more] = node.type === "ArrayExpression" ? node.elements : [];
  const copied =
    only?.type === "SpreadElement" && !more
      ? only.argument
      : call?.name === "slice" && call.args.length === 0 && call.object;
  if (copied)
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `${text}.map(${COPY_ITEM})`),
      why: say`${node} copies only the outer array. The rows or objects inside ${copied} are the very same ones in the copy, so a change to one shows in both.`,
    };
  const [entries] = node.type === "NewExpression" && tree.textOf(node.callee) === "Map" ? node.arguments : [];
  if (entries && /^(Identifier|MemberExpression)$/.test(entries.type))
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `new Map([...${text}].map(([k, v]) => [k, (${COPY_ITEM})(v)]))`),
      why: say`${node} copies only the outer map. The maps, arrays or objects inside ${entries} are the very same ones in the copy, so a change to one shows in both.`,
    };
  if (call?.name === "freeze" && call.args[0]) {
    const [frozen] = call.args;
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `((o) => { Object.values(o).forEach(Object.freeze); return o; })(${text})`),
      why: say`\`Object.freeze\` is shallow. It locks ${frozen} itself, but the arrays and objects inside it can still be changed.`,
    };
    if (frozen.type === "Identifier" && parent?.type !== "ExpressionStatement")
      yield {
        node,
        isRough: true,
        meant: rewrite(frozen, `(${COPY_ITEM})(${frozen.name})`),
        why: say`\`Object.freeze\` makes no copy. It freezes ${frozen} itself, so that stays shared, and is locked for everyone who holds it.`,
      };
  }
  const isHandedOn =
    parent &&
    (("arguments" in parent && parent.arguments.some((one) => one === node)) ||
      /^(VariableDeclarator|ReturnStatement|ObjectProperty)$/.test(parent.type));
  if (node.type === "MemberExpression" && isHandedOn && !node.computed) {
    const name = tree.textOf(node.property);
    const isMethod =
      /^(has|get|add|push|set|includes)$/.test(name) ||
      tree.nodes.some(
        (one) =>
          /Method$/.test(one.type) &&
          "kind" in one &&
          one.kind === "method" &&
          "key" in one &&
          tree.textOf(one.key) === name,
      );
    if (isMethod)
      yield {
        node,
        meant: rewrite(node, `${text}.bind(${tree.textOf(node.object)})`),
        why: say`${node} hands on the bare function, without ${node.object}. A method does not remember its object, so \`this\` is \`undefined\` when it is called later.`,
      };
  }
  if (node.type === "FunctionExpression" && !node.generator) {
    const use = ownNodes(node).find(({ type }) => type === "ThisExpression");
    if (use)
      yield {
        node: use,
        meant: rewrite(
          node,
          `(${node.params.map((one) => tree.textOf(one)).join(", ")}) => ${tree.textOf(node.body)}`,
        ),
        isRemote: true,
        why: `the \`function\` that starts on line ${lineOf(node)} has a \`this\` of its own, which its caller decides. It is not the \`this\` of the code round it.`,
      };
  }
};
