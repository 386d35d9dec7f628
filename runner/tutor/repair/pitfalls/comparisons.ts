// Equality and arithmetic that work otherwise in other languages.
import type { BinaryExpression, Node } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { bare, isComparison, methodCall, type Say } from "../reading/code.ts";
import { CONTAINER, kindOf } from "../reading/kinds.ts";
import { outcomeOf } from "../reading/outcome.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

/** Differs from `===` for objects only: JSON alone would also take `NaN` for `Infinity`. */
const SAME_CONTENTS =
  "(a, b) => a === b || (a instanceof Object && b instanceof Object && JSON.stringify(a) === JSON.stringify(b))";

function* ofEquality(node: BinaryExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const { left, right, operator } = node;
  const [a, b] = [operand(left, tree), operand(right, tree)];
  const isEqual = operator[0] === "=";
  const [not, strict] = isEqual ? ["", "==="] : ["!", "!=="];
  const as = (text: string): Pick<Pitfall, "node" | "meant"> => ({ node, meant: rewrite(node, text) });
  if (b === "null" || b === "undefined") {
    const other = b === "null" ? "undefined" : "null";
    if (operator.length === 3)
      return yield {
        ...as(`${a} ${operator.slice(0, 2)} null`),
        why: say`${node} looks only for ${right}. JavaScript has a second empty value, \`${other}\`, and for that it is ${String(!isEqual)}${outcomeOf(node, !isEqual, tree)}.`,
      };
    const why = say`the loose ${node} cannot tell \`null\` from \`undefined\`: it is ${String(isEqual)} for both, and here the two must be treated differently.`;
    for (const value of [b, other]) yield { ...as(`${a} ${strict} ${value}`), why };
    return;
  }
  if (b === "NaN" || b === "Number.NaN")
    return yield {
      ...as(`${not}Number.isNaN(${a})`),
      isSure: true,
      why: say`${node} is always ${String(!isEqual)}, because \`NaN\` is equal to nothing, not even to itself.`,
    };
  if (left.type === "UnaryExpression" && left.operator === "typeof" && right.type === "StringLiteral") {
    const value = tree.textOf(left.argument);
    const only = (test: string): string => `${not}(typeof ${value} === ${b} && ${test})`;
    if (right.value === "object") {
      yield {
        ...as(only(`${value} !== null`)),
        why: say`\`typeof null\` is \`"object"\` too, so ${node} takes \`null\` for an object.`,
      };
      yield {
        ...as(only(`!Array.isArray(${value})`)),
        why: say`\`typeof\` an array is \`"object"\` too, so ${node} does not tell an array from a record.`,
      };
      yield {
        ...as(`${not}(typeof ${value} === ${b} || typeof ${value} === "function")`),
        why: say`a function is an object, but its \`typeof\` is \`"function"\`, so ${node} does not count it as one.`,
      };
    } else if (right.value === "number")
      yield {
        ...as(`${not}Number.isFinite(${value})`),
        why: say`\`typeof\` gives \`"number"\` for \`NaN\` and \`Infinity\` too, so ${node} takes them for ordinary numbers.`,
      };
    else if (!/^(string|boolean|bigint|symbol|function|undefined)$/.test(right.value))
      yield {
        node,
        isSure: true,
        why: say`\`typeof\` never gives ${right}, so ${node} is always ${String(!isEqual)}. It knows only the primitive types, \`"function"\`, and \`"object"\`, which covers arrays, \`null\` and every class.`,
      };
    return;
  }
  if (/Literal$/.test(left.type) || /Literal$/.test(right.type)) return;
  const kinds = [left, right].map((side) => kindOf(side, tree));
  if (kinds.every((kind) => !kind || CONTAINER.test(kind))) {
    const isNew = [left, right].some((side) => /^(Array|Object|New)Expression$/.test(bare(side).type));
    yield {
      ...as(`${not}(${SAME_CONTENTS})(${a}, ${b})`),
      isRough: true,
      isSure: isNew,
      why: say`${node} asks whether the two are one and the same ${kinds.includes("array") ? "array" : "object"}. It never looks inside, so two that were built separately count as different even when their contents match.`,
    };
  }
  if (operator.length === 3 && kinds.every((kind) => !kind || kind === "number"))
    yield {
      ...as(`${not}Object.is(${a}, ${b})`),
      why: say`${node} says that \`NaN\` differs from itself, and that \`0\` and \`-0\` are the same, so it misjudges one of those values.`,
    };
}

function* ofTolerance(node: BinaryExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const [gap] = tree.textOf(node).startsWith("Math.abs(") ? (methodCall(node.left)?.args ?? []) : [];
  if (gap?.type !== "BinaryExpression" || gap.operator !== "-") return;
  const [a, b, isClose] = [operand(gap.left, tree), operand(gap.right, tree), node.operator[0] === "<"];
  if (isClose)
    yield {
      node,
      meant: rewrite(node, `(Object.is(${a}, ${b}) || ${tree.textOf(node)})`),
      why: say`${gap} is \`NaN\` when both are the same infinity, or both \`NaN\`, so ${node} is then false for two values that are the same.`,
    };
  yield {
    node,
    meant: rewrite(node, `${a} ${isClose ? "===" : "!=="} ${b}`),
    why: say`${node} takes ${gap.left} and ${gap.right} for the same when they are merely close, so a small difference, such as one from rounding, goes unnoticed.`,
  };
}

function* ofBinary(node: BinaryExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const { left, right, operator } = node;
  const [a, b] = [operand(left, tree), operand(right, tree)];
  const as = (text: string): Pick<Pitfall, "node" | "meant"> => ({ node, meant: rewrite(node, text) });
  const isBare = (side: Node): boolean => !side.extra?.parenthesized;
  const isLink = (side: Node | undefined): side is BinaryExpression =>
    side?.type === "BinaryExpression" &&
    isComparison(side) &&
    /^[<>]/.test(side.operator) === /^[<>]/.test(operator);
  if (isComparison(node) && isLink(left) && isBare(left)) {
    const links = (link: BinaryExpression): string =>
      isLink(link.left)
        ? `${links(link.left)} && ${tree.textOf(link.left.right)} ${link.operator} ${tree.textOf(link.right)}`
        : tree.textOf(link);
    if (!isLink(tree.parentOf(node)))
      yield {
        ...as(links(node)),
        isSure: true,
        why: say`comparisons do not chain. ${node} first works out ${left}, and then compares that \`true\` or \`false\` with ${right}.`,
      };
    return;
  }
  if (
    left.type === "UnaryExpression" &&
    left.operator === "!" &&
    isBare(left) &&
    /^(in|instanceof)$/.test(operator)
  )
    return yield {
      ...as(`!(${tree.textOf(node).slice(1)})`),
      isSure: true,
      why: say`\`!\` binds more tightly than \`${operator}\`, so ${node} asks about the boolean ${left}, and not about ${left.argument}.`,
    };
  if (/^[!=]=/.test(operator)) return yield* ofEquality(node, tree, say);
  if (/^[<>]=?$/.test(operator)) yield* ofTolerance(node, tree, say);
  const kind = kindOf(operator === "in" ? right : left, tree);
  if (operator === "in") {
    if (!kind || kind === "array" || kind === "string")
      yield {
        ...as(`${b}.includes(${a})`),
        isSure: kind && kindOf(left, tree) !== "number" && !tree.text.includes(`${b}[${a}]`),
        why: say`${node} asks whether ${right} has a property of that name, such as an index. It does not search the values.`,
      };
    if (kind === "map" || kind === "set")
      yield {
        ...as(`${b}.has(${a})`),
        isSure: true,
        why: say`${node} looks among the properties of the ${kind} object, and its entries are not properties, so it finds none of them.`,
      };
    yield {
      ...as(`Object.hasOwn(${b}, ${a})`),
      why: say`${node} also finds what ${right} inherits, so names such as \`"toString"\` and \`"constructor"\` count as present.`,
    };
    yield {
      ...as(`${b}[${a}] !== undefined`),
      why: say`${node} is true for a key that is there with the value \`undefined\`, so that counts as given.`,
    };
  }
  if (
    /^[+*]$/.test(operator) &&
    (kind === "array" || (kind === "string" && operator === "*")) &&
    kindOf(right, tree) !== "string"
  )
    yield {
      node,
      isSure: true,
      why: say`\`${operator}\` does not ${operator === "+" ? "join arrays" : "repeat a list or a text"}. ${node} converts its sides, and gives ${operator === "+" ? "a string" : "a number or `NaN`"}.`,
    };
  if (operator === "instanceof" && /^(String|Number|Boolean)$/.test(b))
    yield {
      ...as(`typeof ${a} === "${b.toLowerCase()}"`),
      why: say`${node} is false for every ordinary ${b.toLowerCase()}. That is a primitive, and not an instance of any class.`,
    };
  if (operator === "/")
    for (const cut of ["floor", "trunc"])
      yield {
        ...as(`Math.${cut}(${tree.textOf(node)})`),
        why: say`${node} keeps its fraction. There is no integer division on numbers, so \`7 / 2\` is 3.5.`,
      };
  if (operator === "%")
    yield {
      ...as(`((${tree.textOf(node)}) + ${b}) % ${b}`),
      why: say`${node} takes the sign of ${left}, so a negative value gives a negative remainder and does not wrap round: \`-1 % 5\` is -1.`,
    };
  if (operator === "^")
    yield {
      ...as(`${a} ** ${b}`),
      isSure: left.type === "NumericLiteral",
      why: say`${node} is not a power. \`^\` is exclusive or on bits, so \`2 ^ 3\` is 1.`,
    };
}

export const comparisonPitfalls: PitfallRule = (node, tree, say) =>
  node.type === "BinaryExpression" ? ofBinary(node, tree, say) : [];
