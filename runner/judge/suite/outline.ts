// Where a test file's checks stand, and what they share, so that a compiler message can be laid at the right ones.
import type { Node } from "@babel/types";
import { calleeName } from "../../syntax/call-chain.ts";
import { boundNames, identifiersIn, isFunction, type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { CheckResult } from "../../verdict/verdict.ts";
import { moduleName } from "../rules/rules.ts";

export interface CheckOutline extends Span {
  readonly name: string;
  readonly kind: CheckResult["kind"];
  readonly uses: ReadonlySet<string>;
}

/** An import or a statement outside any check, which the checks share. */
export interface SharedCode extends Span {
  readonly declares: readonly string[];
  /** The module, for an import. */
  readonly from?: string;
  readonly uses: ReadonlySet<string>;
}

export interface Outline {
  readonly checks: readonly CheckOutline[];
  /** Outermost first. */
  readonly shared: readonly SharedCode[];
}

/** The checks that use any of `names`, directly or through shared code. */
export function checksUsing(names: readonly string[], { checks, shared }: Outline): CheckOutline[] {
  const reached = new Set(names);
  for (const name of reached) {
    for (const declared of shared.filter(({ uses }) => uses.has(name)).flatMap(({ declares }) => declares))
      reached.add(declared);
  }
  return checks.filter(({ uses }) => [...reached].some((name) => uses.has(name)));
}

/** The check that the statement at `offset` defined when the file ran. */
export function outlineCheck(tree: Tree, name: string, offset: number): CheckOutline {
  const statement = tree.nodes.find((node) => node.start === offset && node.type === "ExpressionStatement");
  const node = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  if (!node) return { name, kind: "behaviour", start: 0, end: 0, uses: new Set() };
  const code = tree.textOf(node);
  const isOfTypes = /\b(expectTypeOf|assertType)\b|\bExpect<|@ts-expect-error/.test(code);
  const kind = /\.catches\(/.test(code) ? "fault" : isOfTypes ? "types" : "behaviour";
  return { name, kind, ...spanOf(node), uses: identifiersIn(node) };
}

/** The statements that stand directly inside a group or a loop. */
function statementsWithin(node: Node): readonly Node[] {
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  const isGroup =
    call?.type === "CallExpression" && /^(describe|suite)\b/.test(calleeName(call.callee) ?? "");
  const body = isGroup
    ? call.arguments.map((one) => isFunction(one) && one.body).find(Boolean)
    : node.type === "ForOfStatement" && node.body;
  return body && body.type === "BlockStatement" ? body.body : [];
}

export function sharedCodeIn({ file }: Tree): SharedCode[] {
  const statements: Node[] = [...file.program.body];
  for (const statement of statements) statements.push(...statementsWithin(statement));
  return statements.flatMap((node): SharedCode[] => {
    if (node.type === "ImportDeclaration") {
      const from = moduleName(node.source.value);
      return node.specifiers.map((one) => ({
        ...spanOf(one),
        declares: [one.local.name],
        from,
        uses: new Set(),
      }));
    }
    const isLoop = node.type === "ForOfStatement";
    const declares = boundNames(isLoop ? node.left : node);
    return [
      {
        ...spanOf(node),
        declares,
        uses: declares.length > 0 ? identifiersIn(isLoop ? node.right : node) : new Set(),
      },
    ];
  });
}
