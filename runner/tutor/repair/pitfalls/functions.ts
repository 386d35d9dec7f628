// Returning, looping and switching, where other languages do more without being told.
import type { ForOfStatement, Node } from "@babel/types";
import {
  boundNames,
  descendants,
  type FunctionNode,
  isFunction,
  lineOf,
  spanOf,
} from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { append, applyEdit, type Edit, insert, operand, replace } from "../edit.ts";
import { isVariable } from "../name-edits.ts";
import {
  declarationOf,
  functionAround,
  methodCall,
  nameOfFunction,
  ownNodes,
  type Say,
} from "../reading/code.ts";
import { endOf } from "../reading/outcome.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

const NEEDS_RESULT = /^(map|flatMap|filter|find\w*|some|every|reduce\w*|sort|toSorted)$/;
const TRAP = /^(set|deleteProperty|defineProperty)$/;

/** The statements with which a block can end. */
function endingsOf(node: Node | null | undefined): Node[] {
  if (node?.type === "BlockStatement") return endingsOf(node.body.at(-1));
  return node?.type === "IfStatement"
    ? [node.consequent, node.alternate].flatMap(endingsOf)
    : node
      ? [node]
      : [];
}

function* ofEnding(node: FunctionNode, tree: Tree, say: Say): Iterable<Pitfall> {
  const { body } = node;
  if (body.type !== "BlockStatement" || ("kind" in node && /^(constructor|set)$/.test(node.kind))) return;
  const [name, parent] = [nameOfFunction(node, tree), tree.parentOf(node)];
  const endings = endingsOf(body);
  const [last] = endings;
  if (last?.type === "LabeledStatement" && node.type === "ArrowFunctionExpression")
    return yield {
      node: body,
      meant: rewrite(body, `(${tree.textOf(body)})`),
      isSure: true,
      why: say`braces straight after \`=>\` open a block, and not an object. ${body} is a labelled statement, so the function returns \`undefined\`.`,
    };
  const dropped = endings.filter((one) => one.type === "ExpressionStatement");
  const [first] = dropped;
  const isTrap =
    TRAP.test(name.replaceAll("`", "")) &&
    tree
      .ancestorsOf(node)
      .slice(0, 3)
      .some((one) => /^new Proxy\b|^\w+: ProxyHandler/.test(tree.textOf(one)));
  if (isTrap && first)
    return yield {
      node: "key" in node ? node.key : node,
      meant: append(body, "return true;", tree),
      isSure: true,
      why: `the ${name} trap ends without a \`return\`. A proxy takes that \`undefined\` to mean that the write was refused, and throws a \`TypeError\` even after a good one.`,
    };
  if (!first || dropped.some(({ expression }) => /^(Assignment|Update)/.test(expression.type))) return;
  const returning = dropped.reduceRight((text, one) => {
    const at = spanOf(one).start - spanOf(body).start;
    return `${text.slice(0, at)}return ${text.slice(at)}`;
  }, tree.textOf(body));
  if (/^new \w*Error\b/.test(tree.textOf(first))) return;
  yield {
    node: first,
    meant: rewrite(body, returning),
    isRemote: true,
    isSure:
      NEEDS_RESULT.test(methodCall(parent)?.name ?? "") ||
      !/Call|Await|Logical|Unary|Yield/.test(first.expression.type),
    why: say`${first.expression} is worked out and then dropped. A function with braces does not return its last expression, so ${name} gives \`undefined\`.`,
  };
}

function* ofForEach(node: Node, tree: Tree, say: Say): Iterable<Pitfall> {
  const call = methodCall(node);
  const [callback] = call?.args ?? [];
  if (call?.name !== "forEach" || !callback || !isFunction(callback)) return;
  if (callback.async)
    yield {
      node,
      isSure: true,
      why: "`forEach` does not wait for an `async` callback, so the code after it runs before any of that work is done.",
    };
  const { body } = callback;
  const [exit] = ownNodes(callback)
    .filter((one) => one.type === "ReturnStatement")
    .sort((a, b) => spanOf(a).start - spanOf(b).start);
  const [item = "_", index] = callback.params.map((one) => tree.textOf(one).replace(/: .*/s, ""));
  const parent = tree.parentOf(node);
  if (!exit || body.type !== "BlockStatement" || parent?.type !== "ExpressionStatement") return;
  const list = tree.textOf(call.object);
  const head = index ? `[${index}, ${item}] of ${list}.entries()` : `${item} of ${list}`;
  // In a loop, a `return` that every turn reaches would end it at the first item.
  const last = body.body.at(-1);
  const turn = last?.type === "ReturnStatement" ? applyEdit(tree.text, rewrite(last, "")) : tree.text;
  const block = turn.slice(spanOf(body).start, spanOf(body).end + turn.length - tree.text.length);
  yield {
    node: exit,
    meant: rewrite(
      parent,
      exit === last
        ? `if (!${list}.every(${tree.textOf(callback)})) return false;`
        : `for (const ${head}) ${block}`,
    ),
    isSure: Boolean(exit.argument),
    why: say`${exit} leaves only the callback of the \`forEach\` on line ${lineOf(node)}. \`forEach\` ignores what its callback returns and goes on, so the function round it never sees that result.`,
  };
}

/** The loop, with the assignment to its variable made to the list's item. */
function writingBack(write: Node, name: string, loop: ForOfStatement, tree: Tree): Edit {
  const list = operand(loop.right, tree);
  const before = tree.text.slice(spanOf(loop.body).start, spanOf(write).start);
  const text = `for (let [$at, ${name}] of ${list}.entries()) ${before}${list}[$at] = `;
  return replace({ start: spanOf(loop).start, end: spanOf(write).start }, text, 0);
}

export const functionPitfalls: PitfallRule = function* (node, tree, say) {
  if (isFunction(node)) yield* ofEnding(node, tree, say);
  yield* ofForEach(node, tree, say);
  if (node.type === "SwitchStatement") {
    for (const [index, branch] of node.cases.entries()) {
      const [last, next] = [branch.consequent.at(-1), node.cases[index + 1]];
      if (!last || !next || /^(Break|Return|Throw|Continue)/.test(endOf(last).type)) continue;
      yield {
        node: last,
        meant: insert(spanOf(branch).end, " break;", 0),
        why: `a \`case\` does not end by itself. The one that starts on line ${lineOf(branch)} runs on into the next, on line ${lineOf(next)}, and does that one's work too.`,
      };
    }
  }
  if (node.type === "BlockStatement") {
    for (const [index, one] of node.body.entries()) {
      const next = node.body[index + 1];
      if (one.type === "ReturnStatement" && tree.textOf(one) === "return" && next)
        yield {
          node: one,
          meant: replace({ start: spanOf(one).end, end: spanOf(next).start }, " ", 0),
          isSure: true,
          why: `a line break ends a \`return\`, so it gives \`undefined\`, and line ${lineOf(next)} is never reached.`,
        };
    }
  }
  if (
    node.type === "AssignmentExpression" &&
    node.left.type === "Identifier" &&
    tree.parentOf(node)?.type === "ExpressionStatement"
  ) {
    const { name } = node.left;
    const declared = declarationOf(name, node, tree);
    const owner =
      declared &&
      tree.parentOf(
        declared.type === "VariableDeclarator" ? (tree.parentOf(declared) ?? declared) : declared,
      );
    const isHandedIn =
      owner &&
      (owner.type === "ForOfStatement" ||
        (isFunction(owner) && owner.params.flatMap(boundNames).includes(name)));
    if (
      !isHandedIn ||
      tree.ancestorsOf(node).some((one) => one !== owner && /^(For|While|DoWhile)/.test(one.type))
    )
      return;
    const home = isFunction(owner) ? owner : functionAround(owner, tree);
    // A closure may run after the assignment, wherever it is written.
    const isReadLater = descendants(owner).some(
      (one) =>
        isVariable(one, tree) &&
        one.name === name &&
        (spanOf(one).start >= spanOf(node).end || functionAround(one, tree) !== home),
    );
    if (!isReadLater)
      yield {
        node,
        meant: owner.type === "ForOfStatement" ? writingBack(node, name, owner, tree) : undefined,
        isRough: true,
        isSure: true,
        why: say`${node} changes only the local name ${node.left}, which is never read again. The caller's variable, the list's item and the object's field all stay as they were.`,
      };
  }
};
