// What each top-level statement of another course's file asserts, if anything.
import type { Node, Statement } from "@babel/types";
import { VITEST_NAMES } from "../../sandbox/declarations/vitest-names.ts";
import { boundNames, contains, type Span, spanOf } from "../../syntax/nodes.ts";
import { declarationIn } from "../../syntax/scopes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { freeIdentifiers } from "./free-names.ts";
import { JEST_NAMES } from "./from-jest.ts";
import { importedName, importsOf, isImport } from "./import-lines.ts";

/** What "kata/types" exports. */
export const TYPE_HELPER =
  /^(Expect(True|False|Extends|ValidArgs)?|Is(True|False|Any)|Not(Equal|Any)|Equal|Alike|Debug|MergeInsertions|UnionToIntersection)$/;
/** Total TypeScript's wrapper for code that must compile and must not run. */
export const NEVER_RUNS = "doNotExecute";
export const FRAMEWORKS = ["vitest", "@jest/globals", "expect"];

const TYPE_ASSERTION = /^(Expect(True|False)?|Is(True|False))$/;
const DEFINER = /^[xf]?(describe|suite|test|it)$/;
const DIRECTIVE = /^[\s/*]*@ts-expect-error/m;

/** Its span takes in a `@ts-expect-error` that stands before it. */
export interface TopStatement extends Span {
  readonly node: Statement;
  /** The same, less any `export` before it. */
  readonly declaration: Statement;
  readonly declares: readonly string[];
  readonly uses: ReadonlySet<string>;
  /** The names that it takes from Vitest or Jest, as they export them, each with its first use. */
  readonly tools: ReadonlyMap<string, Node>;
  readonly assertsType: boolean;
  /** The line of its first `@ts-expect-error`, before it or within it. */
  readonly directiveLine: number | undefined;
  /** True when the directive stands before it. */
  readonly isRefused: boolean;
}

export function definesTests({ tools }: TopStatement): boolean {
  return [...tools.keys()].some((name) => DEFINER.test(name));
}

export function holdsAssertion({ tools, assertsType, directiveLine }: TopStatement): boolean {
  return tools.size > 0 || assertsType || directiveLine !== undefined;
}

export function isReferredTo(statement: TopStatement, all: readonly TopStatement[]): boolean {
  return all.some((other) => other !== statement && statement.declares.some((name) => other.uses.has(name)));
}

/** `type test = …` does not hide the function `test`. */
function valueNames(node: Statement): string[] {
  return /^TS(TypeAlias|Interface)Declaration$/.test(node.type) ? [] : boundNames(node);
}

/** All but the imports. */
export function topStatements(tree: Tree): TopStatement[] {
  const { body } = tree.file.program;
  const imported = new Map(
    importsOf(tree).flatMap(({ specifiers, source }) =>
      specifiers.map((one) => [one.local.name, { name: importedName(one), from: source.value }] as const),
    ),
  );
  const own = body.flatMap(valueNames);
  function toolNamed(local: string): string | undefined {
    const { name = local, from = "" } = imported.get(local) ?? {};
    const isGlobal = !own.includes(local) && [...VITEST_NAMES, ...JEST_NAMES].includes(local);
    return isGlobal || FRAMEWORKS.includes(from) || name === NEVER_RUNS ? name : undefined;
  }
  const directives = (tree.file.comments ?? []).filter(({ value }) => DIRECTIVE.test(value));

  return body.flatMap((node, index): TopStatement[] => {
    if (isImport(node)) return [];
    const { start, end } = spanOf(node);
    const reach = { start: body[index - 1]?.end ?? 0, end };
    const directive = directives.find((comment) => contains(reach, spanOf(comment).start));
    const identifiers = freeIdentifiers(node, tree);
    const tools = identifiers.toReversed().flatMap((one) => {
      const name = toolNamed(one.name);
      return name === undefined ? [] : [[name, one] as const];
    });
    return [
      {
        node,
        declaration: declarationIn(node),
        start: Math.min(start, directive?.start ?? start),
        end,
        declares: boundNames(node),
        uses: new Set(identifiers.map(({ name }) => name)),
        tools: new Map(tools),
        assertsType: identifiers.some(({ name }) => TYPE_ASSERTION.test(imported.get(name)?.name ?? name)),
        directiveLine: directive?.loc?.start.line,
        isRefused: (directive?.start ?? start) < start,
      },
    ];
  });
}
