// Which names a node brings into scope for the code within it. `var` counts as belonging to its block.
import type { Declaration, Node } from "@babel/types";
import { boundNames, childrenOf, descendants, isFunction } from "./nodes.ts";

const HOLDS_STATEMENTS = /^(Program|BlockStatement|TSModuleBlock|SwitchCase|For\w*Statement)$/;

function declarationsIn(scope: Node, kinds: RegExp): Node[] {
  return (HOLDS_STATEMENTS.test(scope.type) ? childrenOf(scope) : [])
    .map(declarationIn)
    .filter(({ type }) => kinds.test(type));
}

export function declarationIn<T extends Node>(statement: T): T | Declaration {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

export function valuesIn(scope: Node): string[] {
  if (isFunction(scope) || scope.type === "TSDeclareFunction") return scope.params.flatMap(boundNames);
  if (scope.type === "CatchClause") return boundNames(scope.param);
  return declarationsIn(scope, /^(Variable|Function|Class|TSEnum|TSModule|Import)Declaration$/).flatMap(
    (node) => {
      if (node.type !== "ImportDeclaration") return boundNames(node);
      const values = node.specifiers.filter((one) => !("importKind" in one && one.importKind === "type"));
      return node.importKind === "type" ? [] : values.map(({ local }) => local.name);
    },
  );
}

export function typesIn(scope: Node): string[] {
  if (scope.type === "TSMappedType") return [scope.typeParameter.name];
  if (scope.type === "TSConditionalType")
    return descendants(scope.extendsType).flatMap((node) =>
      node.type === "TSInferType" ? node.typeParameter.name : [],
    );
  const generics = childrenOf(scope).find((child) => child.type === "TSTypeParameterDeclaration");
  if (generics) return generics.params.map(({ name }) => name);
  return declarationsIn(scope, /^(TSTypeAlias|TSInterface|Class|Import)Declaration$/).flatMap(boundNames);
}
