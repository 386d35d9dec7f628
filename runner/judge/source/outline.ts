import type { CallExpression, File, Node, Statement } from "@babel/types";
import { messageOf, PackError } from "../../base/kata-error.ts";
import { identifiersIn, namesDeclaredBy, parseTypeScript, type Span, spanOf } from "../../base/syntax.ts";
import type { CheckResult } from "../verdict.ts";
import { calleeName, headOf } from "./call-chain.ts";
import { eachTitles } from "./each-titles.ts";
import { moduleName } from "./rules.ts";
import { Scopes } from "./scopes.ts";
import { findUnsupported, isFromVitest, unsupportedName, VITEST_NAMES } from "./unsupported.ts";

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

function parseTests(path: string, source: string): File {
  try {
    return parseTypeScript(source);
  } catch (error) {
    throw new PackError(`${path}: ${messageOf(error)}. Fix the syntax at that line and column.`);
  }
}

function kindOf(source: string): CheckOutline["kind"] {
  if (/\.catches\(/.test(source)) return "fault";
  return /\bexpectTypeOf\b|@ts-expect-error/.test(source) ? "types" : "behaviour";
}

/** Reads the checks of a test file from its syntax, and refuses what the judge could not run like Vitest. */
export function outlineTests(path: string, source: string, imports: readonly string[]): Outline {
  const { program } = parseTests(path, source);
  const scopes = new Scopes(program);
  const definers = new Set<Node>();
  const checks: CheckOutline[] = [];
  const shared: SharedCode[] = [];

  function refuse(node: Node, problem: string): never {
    throw new PackError(`${path}:${node.loc?.start.line}: ${problem}`);
  }

  function isDefinition(node: Node): node is CallExpression {
    const head = node.type === "CallExpression" ? headOf(node) : undefined;
    return head !== undefined && /^(describe|test|it)$/.test(head.name) && isFromVitest(head, scopes);
  }

  function readImport(node: Extract<Node, { type: "ImportDeclaration" }>): void {
    const from = moduleName(node.source.value);
    if (!imports.includes(from)) refuse(node, `"${from}" cannot be imported. Use ${imports.join(", ")}.`);
    for (const specifier of node.specifiers) {
      const { name } = specifier.local;
      const isPlain = specifier.type === "ImportSpecifier" && calleeName(specifier.imported) === name;
      if (from === "vitest" && !(isPlain && VITEST_NAMES.includes(name))) {
        refuse(node, unsupportedName(name));
      }
      shared.push({ ...spanOf(specifier), declares: [name], from, uses: new Set() });
    }
  }

  function readDefinition(call: CallExpression, groups: readonly string[]): void {
    const callee = calleeName(call.callee) ?? "";
    if (!/^(describe|(test|it)(\.each)?)$/.test(callee)) {
      refuse(call, `${callee} is not supported. Use describe, test or test.each.`);
    }
    definers.add(headOf(call) ?? call);
    const [title, body, ...rest] = call.arguments;
    const isFunction = body?.type === "ArrowFunctionExpression" || body?.type === "FunctionExpression";
    if (title?.type !== "StringLiteral" || !isFunction || rest.length > 0) {
      refuse(call, `write ${callee}("a name in plain quotes", () => { … }), with no options or time-out.`);
    }
    if (callee === "describe") {
      if (body.body.type !== "BlockStatement" || body.async)
        refuse(call, "give describe a plain () => { … } body.");
      readStatements(body.body.body, [...groups, title.value]);
      return;
    }
    if (!callee.endsWith(".each") && body.params.length > 0) {
      refuse(call, 'a check gets no context. Remove its parameter, and import expect from "vitest".');
    }
    const table = call.callee.type === "CallExpression" ? call.callee.arguments[0] : undefined;
    const titles = callee.endsWith(".each") ? eachTitles(table ?? call, title.value) : [title.value];
    if ("problem" in titles) refuse(titles.at, titles.problem);
    const span = spanOf(call);
    const kind = kindOf(source.slice(span.start, span.end));
    for (const name of titles) {
      checks.push({ ...span, name: [...groups, name].join(" > "), kind, uses: identifiersIn(call) });
    }
  }

  function readStatements(statements: readonly Statement[], groups: readonly string[]): void {
    for (const statement of statements) {
      if (statement.type === "ImportDeclaration") {
        readImport(statement);
      } else if (statement.type === "ExpressionStatement" && isDefinition(statement.expression)) {
        readDefinition(statement.expression, groups);
      } else {
        shared.push({
          ...spanOf(statement),
          declares: namesDeclaredBy(statement),
          uses: identifiersIn(statement),
        });
      }
    }
  }

  readStatements(program.body, []);
  const unsupported = findUnsupported(scopes, definers);
  if (unsupported) refuse(unsupported.at, unsupported.problem);
  return { checks, shared };
}
