// Indexing, looping and filling in text, which do not work like their namesakes in other languages.
import type { MemberExpression } from "@babel/types";
import { spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { operand, replace } from "../edit.ts";
import { declarationOf, type Say } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { EMPTY_SLOTS } from "./methods.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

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
        why: say`a ${kind} has no \`length\`, so ${node} is \`undefined\`.`,
      };
  } else if (/^-\s*\w+$/.test(key))
    yield {
      node,
      meant: rewrite(node, `${object}[${object}.length ${key.replace(/^-\s*/, "- ")}]`),
      isSure: /^-\s*[1-9]/.test(key),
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
  else if (parent?.type === "UnaryExpression" && parent.operator === "delete")
    yield {
      node: parent,
      meant: rewrite(parent, `${object}.splice(${key}, 1)`),
      why: say`\`delete\` does not take an item out of an array. It leaves an empty slot in ${node.object}, which keeps its length, and the later items stay where they were.`,
    };
  else if (/^\w+ - \w+$/.test(key) && !write && kind !== "object")
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `${object}.at(${key})`),
      why: say`${node.property} falls below 0, and a negative index does not count from the end. ${node} is then \`undefined\`.`,
    };
  else if (kind === "string" && write)
    yield {
      node,
      isSure: true,
      why: say`strings cannot be changed, so ${write} cannot put a character into ${node.object}.`,
    };
}

export const collectionPitfalls: PitfallRule = function* (node, tree, say) {
  if (node.type === "MemberExpression") yield* ofIndex(node, tree, say);
  if (node.type === "ForInStatement") {
    const kind = kindOf(node.right, tree);
    const why =
      kind === "map" || kind === "set"
        ? say`\`for…in\` goes through property names, and the entries of ${node.right} are not properties, so the loop never runs.`
        : say`\`for…in\` goes through the keys of ${node.right}, and not its items, so the loop's variable holds the texts \`"0"\`, \`"1"\` and so on.`;
    const gap = { start: spanOf(node.left).end, end: spanOf(node.right).start };
    const list = tree.textOf(node.right);
    const declared = declarationOf(list, node, tree);
    if (
      declared?.type === "VariableDeclarator" &&
      declared.init &&
      EMPTY_SLOTS.test(tree.textOf(declared.init))
    )
      yield {
        node: node.left,
        meant: replace({ ...gap, end: spanOf(node.right).end }, ` of ${list}.keys()`, 0),
        why: say`${declared.init} has a length but only empty slots, and \`for…in\` skips empty slots, so this loop never runs.`,
      };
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
  for (const value of node.type === "TemplateLiteral" ? node.expressions : []) {
    const name = { set: "Set", map: "Map" }[String(kindOf(value, tree))];
    if (name)
      yield {
        node: value,
        meant: rewrite(value, `[...${tree.textOf(value)}].join(", ")`),
        isSure: true,
        why: say`${value} is a \`${name}\`, and a template does not list what one holds. It comes out as \`[object ${name}]\`.`,
      };
  }
  if (node.type === "TemplateElement" && /\{[a-z][\w.]*\}/i.test(node.value.raw))
    yield {
      node,
      meant: rewrite(node, node.value.raw.replace(/#?\{/g, "${")),
      why: say`braces alone fill nothing in, even in a template, so ${node} comes out exactly as it is written.`,
    };
};
