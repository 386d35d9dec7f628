// Edits to how values are put together: operators, order, and a word or a bracket too few or too many.
import type { CallExpression, NewExpression, Node } from "@babel/types";
import { isFunction, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { confusedWith } from "./confusable.ts";
import {
  type Edit,
  type EditMaker,
  insert,
  operand,
  reduceTo,
  removalsFrom,
  replace,
  swap,
  swapsIn,
} from "./edit.ts";
import { isVariable } from "./name-edits.ts";
import { kindOf } from "./reading/kinds.ts";
import type { Vocabulary } from "./vocabulary.ts";

type Operation = Extract<Node, { operator: string; left: unknown }>;

function* ofOperation(node: Operation, tree: Tree): Iterable<Edit> {
  const { left, right, operator } = node;
  const start = tree.text.indexOf(operator, spanOf(left).end);
  const sign = { start, end: start + operator.length };
  for (const other of confusedWith(operator)) yield replace(sign, other, 1);
  if (/^[<>]/.test(operator)) for (const other of ["!==", "==="]) yield replace(sign, other, 2.5);
  if (/^[!=]==?$/.test(operator)) for (const other of ["<", ">", "<=", ">="]) yield replace(sign, other, 4);
  if (operator === "=" && tree.parentOf(node)?.type !== "ExpressionStatement") yield replace(sign, "===", 1);
  if (operator === "===") {
    if (tree.parentOf(node)?.type === "ExpressionStatement") yield replace(sign, "=", 1);
    yield replace(node, `Object.is(${tree.textOf(left)}, ${tree.textOf(right)})`, 4);
  }
  if (operator === "!==") yield replace(node, `!Object.is(${tree.textOf(left)}, ${tree.textOf(right)})`, 4);
  if (!/^([!=]==?|\*|&&)$/.test(operator)) yield swap(left, right, tree, 2.5);
  if (node.type === "AssignmentExpression") return;
  for (const side of [left, right])
    yield reduceTo(node, operand(side, tree), right.type === "NumericLiteral" ? 2 : 4.5);
  if (node.type === "LogicalExpression") {
    for (const side of [left, right]) yield replace(side, `!${operand(side, tree)}`, 3);
  }
  // A call's closing bracket that came too early.
  if (left.type === "CallExpression" && left.arguments.length === 1) {
    yield replace(node, `${tree.textOf(left).slice(0, -1)} ${operator} ${tree.textOf(right)})`, 3);
  }
  // Brackets that were forgotten.
  if ("operator" in left && "left" in left) {
    yield replace(
      node,
      `${operand(left.left, tree)} ${left.operator} (${tree.textOf(left.right)} ${operator} ${tree.textOf(right)})`,
      4,
    );
  }
  if ("operator" in right && "left" in right) {
    yield replace(
      node,
      `(${tree.textOf(left)} ${operator} ${tree.textOf(right.left)}) ${right.operator} ${operand(right.right, tree)}`,
      4,
    );
  }
  if (left.type === "UnaryExpression" && left.operator === "!") {
    yield replace(node, `!(${tree.textOf(left.argument)} ${operator} ${tree.textOf(right)})`, 3);
  }
}

function* ofCall(node: CallExpression | NewExpression, tree: Tree, words: Vocabulary): Iterable<Edit> {
  const { callee, arguments: args } = node;
  const text = tree.textOf(node);
  yield* swapsIn(args, tree, 2);
  yield* removalsFrom(args, 5);
  if (args[0]) yield reduceTo(node, operand(args[0], tree), 5.5);
  if (args.length === 0) yield reduceTo(node, tree.textOf(callee), 4);
  if (callee.type === "MemberExpression") {
    yield reduceTo(node, tree.textOf(callee.object), 5);
    if (args[0] && args.length === 1) yield swap(callee.object, args[0], tree, 4.5);
  }
  if (node.type === "CallExpression" && /^[A-Z]\w*\(/.test(text)) yield replace(node, `new ${text}`, 2);
  if (!text.endsWith(")")) return;
  const last = args.at(-1);
  const unused = [...words.valuesAt(node)].filter(([name, depth]) => depth < 3 && words.isUnused(name));
  const takesLiteral = /\.(reduce|splice|join|split)/.test(tree.textOf(callee).slice(-12));
  const extras = [
    ...unused.map(([name]) => [name, 1.5] as const),
    ...(takesLiteral ? ["0", "1", "[]", '""'] : []).map((literal) => [literal, 2] as const),
  ];
  for (const [extra, cost] of extras) {
    yield last ? insert(spanOf(last).end, `, ${extra}`, cost) : insert(spanOf(node).end - 1, extra, cost);
  }
}

/** What may have been forgotten round a value: a call, a copy, a spread, one more or less. */
function* ofValue(node: Node, tree: Tree): Iterable<Edit> {
  const parent = tree.parentOf(node);
  const isTarget =
    parent &&
    (("left" in parent && parent.left === node && /^(Assign|For)/.test(parent.type)) ||
      parent.type === "UpdateExpression");
  if (!parent || isTarget || ("callee" in parent && parent.callee === node)) return;
  const text = tree.textOf(node);
  const key = parent.type === "ObjectProperty" && parent.shorthand ? `${text}: ` : "";
  const put = (wrapped: string, cost: number): Edit => replace(node, key + wrapped, cost);
  const isObject = parent.type === "MemberExpression" && parent.object === node;
  if (node.type !== "CallExpression" && !isObject) yield put(`${text}()`, 4.5);
  const isCount = /\.(length|size)$|^(i|j|n|index|depth|count|size)$/.test(text);
  if (isCount || parent.type === "BinaryExpression" || (parent.type === "MemberExpression" && !isObject)) {
    const loose = parent.type === "BinaryExpression" && /[*/%-]/.test(parent.operator);
    if (!isObject)
      for (const change of ["+ 1", "- 1"])
        yield put(loose ? `(${text} ${change})` : `${text} ${change}`, isCount ? 2.5 : 5.5);
    if (!isObject) return;
  }
  if (/^(Call|New|Array)Expression$/.test(parent.type))
    yield put(`...${text}`, tree.text.includes(`...${text}`) ? 1.5 : 4);
  if (key) yield replace(node, `...${text}`, 3);
  if (parent.type === "SpreadElement" || /^[A-Z]|^fc$/.test(text)) return;
  const isKept =
    /^(ReturnStatement|AssignmentExpression|VariableDeclarator|ObjectProperty|NewExpression)$/.test(
      parent.type,
    );
  for (const copy of [`[...${text}]`, `{ ...${text} }`]) yield put(copy, isKept ? 4 : 6.5);
  const kind = isKept && kindOf(node, tree);
  if (kind === "map" || kind === "set") yield put(`new ${kind === "map" ? "Map" : "Set"}(${text})`, 4);
  if (!isObject) yield put(`[${text}]`, 7);
  if (isKept || isObject)
    for (const wrapped of [`${text}.trim()`, `Object.freeze(${text})`]) yield put(wrapped, 7);
}

export const shapeEdits: EditMaker = function* (node, tree, words) {
  if ("test" in node && node.test && node.type !== "SwitchCase")
    yield replace(node.test, `!${operand(node.test, tree)}`, 2.5);
  if (isVariable(node, tree) || node.type === "MemberExpression" || node.type === "CallExpression")
    yield* ofValue(node, tree);
  if (isFunction(node)) {
    yield* swapsIn(node.params, tree, 4.5);
    const last = node.params.at(-1);
    if (last?.type === "Identifier") yield insert(spanOf(last).start, "...", 7);
    if (node.type === "ArrowFunctionExpression") {
      const { body } = node;
      if (body.type === "BlockStatement") yield replace(body, `(${tree.textOf(body)})`, 5);
      else if (body.type === "CallExpression") yield replace(body, `!${tree.textOf(body)}`, 5);
    }
  }
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return yield* ofOperation(node, tree);
    case "CallExpression":
    case "NewExpression":
      return yield* ofCall(node, tree, words);
    case "UnaryExpression":
    case "SpreadElement":
    case "RestElement":
      return yield replace(node, tree.textOf(node.argument), 2.5);
    case "UpdateExpression":
      for (const sign of ["++", "--"]) {
        yield replace(node, sign + tree.textOf(node.argument), 2);
        yield replace(node, tree.textOf(node.argument) + sign, 2);
      }
      return;
    case "ConditionalExpression":
      return yield swap(node.consequent, node.alternate, tree, 1.5);
    case "ArrayExpression":
    case "ArrayPattern":
      yield* swapsIn(node.elements, tree, 2.5);
      yield* removalsFrom(node.elements, 6);
      if (node.type === "ArrayPattern") yield insert(spanOf(node).start + 1, ", ", 4);
      return;
    case "ObjectExpression":
    case "ObjectPattern": {
      const ordered =
        node.type === "ObjectPattern" || node.properties.some(({ type }) => type === "SpreadElement");
      if (ordered) yield* swapsIn(node.properties, tree, 2);
      yield* swapsIn(
        node.properties.map((one) => (one.type === "ObjectProperty" && !one.shorthand ? one.value : null)),
        tree,
        4,
      );
      yield* removalsFrom(node.properties, 6.5);
      if (node.type === "ObjectPattern") return;
      const opening = spanOf(node).start + 1;
      for (const [name, depth] of words.valuesAt(node)) {
        for (const extra of depth < 3 && words.isUnused(name) ? [` ...${name},`, ` ${name},`] : [])
          yield insert(opening, extra, 2);
      }
      if (/\b(get|value)\b/.test(tree.textOf(node))) {
        for (const flag of ["enumerable", "writable", "configurable"])
          yield insert(opening, ` ${flag}: true,`, 2);
      }
      return;
    }
  }
};
