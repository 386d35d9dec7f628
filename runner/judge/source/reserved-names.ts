import { isIdentifier, isParameterDeclaration, type Node, SyntaxKind } from "typescript/ast";
import type { AnswerTree } from "./answer-tree.ts";

const RESERVED = ["exports", "require"];

/** The nodes whose name is that of a property rather than a variable. */
const NAMES_A_PROPERTY = [
  ...[SyntaxKind.PropertyAccessExpression, SyntaxKind.PropertyAssignment, SyntaxKind.EnumMember],
  ...[
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.GetAccessor,
    SyntaxKind.SetAccessor,
  ],
];

/** What stands for the variable `node`, or undefined when it is no variable. */
function renamed(node: Node, name: string): string | undefined {
  const { parent } = node;
  const isField = (field: string): boolean => Reflect.get(parent, field) === node;
  if (isField("name") && NAMES_A_PROPERTY.includes(parent.kind)) return undefined;
  const isInPattern =
    parent.kind === SyntaxKind.BindingElement && parent.parent.kind === SyntaxKind.ObjectBindingPattern;
  if (isInPattern && isField("propertyName")) return undefined;
  const isBare =
    isInPattern && !Reflect.get(parent, "propertyName") && !Reflect.get(parent, "dotDotDotToken");
  const isShorthand = isField("name") && (isBare || parent.kind === SyntaxKind.ShorthandPropertyAssignment);
  return `${isShorthand ? `${name}: ` : ""}${name.slice(0, -1)}$`;
}

/**
 * The answer runs as a CommonJS script, in which `exports` and `require` are taken. It may use those names all
 * the same, so its variables get others of equal length.
 */
export function freeReservedNames(tree: AnswerTree): string {
  if (!RESERVED.some((name) => tree.text.includes(name))) return tree.text;
  const mentions = tree.nodes.filter(isIdentifier).filter(({ text }) => RESERVED.includes(text));
  // A parameter property is a variable and a property at once, so its name has to stay.
  const pinned = mentions.filter(({ parent }) => isParameterDeclaration(parent) && parent.modifiers?.length);
  const renames = new Map(
    mentions
      .filter(({ text }) => !pinned.some((node) => node.text === text))
      .map((node) => [tree.startOf(node), renamed(node, node.text)]),
  );
  return tree.text.replace(
    new RegExp(RESERVED.join("|"), "g"),
    (name, offset: number) => renames.get(offset) ?? name,
  );
}
