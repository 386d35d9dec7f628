// Puts an example's claims to the judge: its types to the compiler, and its values to a run.
import { PackError } from "../../../base/kata-error.ts";
import type { Exercise } from "../../../catalog/schemas.ts";
import type { Judge, Sources } from "../../../judge/index.ts";
import { contains, parseTypeScript, type Span, spanOf } from "../../../syntax/nodes.ts";
import { type Claim, isRefused } from "./claims.ts";

/** What an example may use: the files that lie beside it, which belong to `exercise`. */
export interface Setting {
  readonly judge: Judge;
  readonly exercise: Exercise;
  readonly beside: Sources;
}

export type Finding =
  | { readonly outcome: "false"; readonly claim: Claim; readonly truth: string }
  | { readonly outcome: "unchecked"; readonly why: string };

const TYPES_FILE = "claims.in-text.test.ts";

function rewritten(code: string, edits: readonly (Span & { text: string })[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}

/** Three statements: the stated type alone, the comparison, and the comparison with `A & B` as one object. */
function typeTests({ about, subject, type }: Claim, index: number): [string, string, string] {
  const found = { type: subject, variable: `typeof ${subject}`, expression: `typeof found$${index}` }[about];
  return [
    `type Stated$${index} = ${type};`,
    `expectTypeOf<${found}>().toEqualTypeOf<Stated$${index}>();`,
    `expectTypeOf<Flat$<${found}>>().toEqualTypeOf<Stated$${index}>();`,
  ];
}

/** `source` is the example, followed by its imports. */
export async function tryTypes(source: string, all: readonly Claim[], setting: Setting): Promise<Finding[]> {
  const claims = all.filter(({ type }) => type !== undefined);
  if (claims.length === 0) return [];
  const edits = claims.map((claim, index) => {
    const { span, about, subject } = claim;
    const statement =
      about === "expression" ? `const found$${index} = (${subject})` : source.slice(span.start, span.end);
    return { ...span, text: `${statement}; ${typeTests(claim, index).join(" ")}` };
  });
  const text = `${rewritten(source, edits)}
import { expectTypeOf } from "vitest";
type Flat$<T> = { [Key in keyof T]: T[Key] };`;
  const checked = await setting.judge.typeCheck(setting.beside, TYPES_FILE, text);
  if ("excess" in checked) return [{ outcome: "unchecked", why: "it holds up the compiler" }];

  return claims.flatMap((claim, index): Finding[] => {
    const [unknown, exact, flat] = typeTests(claim, index).map((test) => {
      const span = { start: text.indexOf(test), end: text.indexOf(test) + test.length };
      return checked.value.find(({ file, offset }) => file === TYPES_FILE && contains(span, offset));
    });
    // One word that names no type, such as "fine", is prose.
    if (unknown) return /^\w+$/.test(claim.comment) ? [] : [{ outcome: "unchecked", why: unknown.text }];
    if (!exact || !flat) return [];
    return [{ outcome: "false", claim, truth: `the type is ${exact.mismatch?.found ?? "another"}` }];
  });
}

function valueTest({ span, about, subject, value, throws }: Claim, index: number, source: string): string {
  const statement = source.slice(span.start, span.end);
  if (throws) return `expect(() => { ${statement}\n}, "claim #${index}").toThrow(${throws});`;
  const test = `expect((${subject}), "claim #${index}").toEqual(${value});`;
  return about === "variable" ? `${statement}; ${test}` : test;
}

/** The example as the body of one check, which ends at the last claim. */
function asCheck(source: string, claims: readonly Claim[]): string {
  const { program, comments } = parseTypeScript(source);
  const imports = program.body.filter(({ type }) => type === "ImportDeclaration").map(spanOf);
  const skipped = program.body.flatMap((statement) => {
    const { start, end } = spanOf(statement);
    if (statement.type === "ExportNamedDeclaration") {
      return { start, end: statement.declaration ? spanOf(statement.declaration).start : end };
    }
    return statement.type === "ExpressionStatement" && isRefused(statement, comments ?? [])
      ? { start, end }
      : [];
  });
  const body = rewritten(source, [
    ...[...imports, ...skipped].map((span) => ({ ...span, text: "" })),
    ...claims.map((claim, index) => ({
      ...claim.span,
      text: valueTest(claim, index, source) + (index === claims.length - 1 ? " return;" : ""),
    })),
  ]);
  return `import { expect, test } from "vitest";
${imports.map(({ start, end }) => source.slice(start, end)).join("\n")}
test("the example", async () => {\n${body}\n});`;
}

/** Finds the first false value, since a run ends there. */
export async function tryValues(source: string, all: readonly Claim[], setting: Setting): Promise<Finding[]> {
  const claims = all.filter(({ value, throws }) => value ?? throws);
  if (claims.length === 0) return [];
  const { judge, exercise, beside } = setting;
  const trial: Exercise = {
    ...exercise,
    examples: asCheck(source, claims),
    given: beside["given.ts"],
    hidden: undefined,
    reference: undefined,
    starterPasses: [],
    diagnoses: [],
  };
  try {
    const [, run] = (await judge.judge(await judge.prepare(trial), beside[`${exercise.id}.ts`] ?? "")).checks;
    if (run?.behaviour === "passed") return [];
    const { text = "", received } = run?.problems[0] ?? {};
    const claim = claims[Number(/claim #(\d+)/.exec(text)?.[1])];
    if (!claim) return [{ outcome: "unchecked", why: text }];
    const truth = claim.throws ? `it throws no ${claim.throws}` : `the value is ${received ?? "another"}`;
    return [{ outcome: "false", claim, truth }];
  } catch (error) {
    if (error instanceof PackError) return [{ outcome: "unchecked", why: "it uses what a check cannot" }];
    throw error;
  }
}
