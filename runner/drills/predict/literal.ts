// Reads a value from its syntax alone. Nothing is run, so a reply cannot call or name anything.
import type { Node } from "@babel/types";
import { parseAnswer } from "../../syntax/parse-answer.ts";

class NotLiteral extends Error {}

const CONSTANTS = new Map([
  ["undefined", undefined],
  ["NaN", Number.NaN],
  ["Infinity", Infinity],
]);
const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

function entryOf(property: Node): [string, unknown] {
  if (property.type !== "ObjectProperty" || property.computed) throw new NotLiteral();
  const { key, value } = property;
  return [key.type === "Identifier" ? key.name : String(valueIn(key)), valueIn(value)];
}

function valueIn(node: Node | null): unknown {
  switch (node?.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "BigIntLiteral":
      return BigInt(node.value);
    case "ArrayExpression":
      return node.elements.map(valueIn);
    case "ObjectExpression":
      return Object.fromEntries(node.properties.map(entryOf));
    case "TemplateLiteral":
      if (node.expressions.length === 0) return node.quasis[0]?.value.cooked;
      break;
    case "Identifier":
      if (CONSTANTS.has(node.name)) return CONSTANTS.get(node.name);
      break;
    case "UnaryExpression": {
      const operand = valueIn(node.argument);
      if (typeof operand === "number" && node.operator === "+") return operand;
      if ((typeof operand === "number" || typeof operand === "bigint") && node.operator === "-")
        return -operand;
      break;
    }
    case "BinaryExpression": {
      const [left, right, work] = [valueIn(node.left), valueIn(node.right), ARITHMETIC[node.operator]];
      if (work && typeof left === "number" && typeof right === "number") return work(left, right);
    }
  }
  throw new NotLiteral();
}

/** Undefined unless the text is plain data: primitives, arrays and objects, and sums such as `1 / 3`. */
export function readLiteral(text: string): { readonly value: unknown } | undefined {
  const [statement, ...others] = parseAnswer(`(${text}\n)`)?.program.body ?? [];
  if (statement?.type !== "ExpressionStatement" || others.length > 0) return undefined;
  try {
    return { value: valueIn(statement.expression) };
  } catch (error) {
    if (error instanceof NotLiteral) return undefined;
    throw error;
  }
}
