// What it takes to try variants of an answer against one check.
import type { Exercise } from "../catalog/schemas.ts";
import { DEFAULT_SEED } from "../limits/limits.ts";
import type { Screening } from "../sandbox/protocol/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { CheckResult } from "../verdict/verdict.ts";
import type { Compiler, Sources } from "./compiler/compiler.ts";
import { answerModule, type Suite } from "./preparation.ts";
import type { TestFile } from "./suite/suite.ts";

/** Many variants loop for ever, so each gets little more than a sound check needs. */
const EXAMPLE_MS = 40;
const PROPERTY_MS = 250;

/** The compile check lies in no file. */
function placeOfCheck({ files }: Suite, { name }: CheckResult): { file?: TestFile; index: number } {
  const file = files.find(({ checks }) => checks.some((check) => check.name === name));
  return { file, index: file?.checks.findIndex((check) => check.name === name) ?? -1 };
}

/** What lies beside the answer when only this check is compiled. */
export function sourcesForCheck(suite: Suite, check: CheckResult): Sources {
  const { sources } = suite;
  const { file, index } = placeOfCheck(suite, check);
  const given: Sources = Object.fromEntries(
    Object.entries(sources).filter(([name]) => !name.endsWith(".test.ts")),
  );
  if (!file) return given;
  const others = file.checks.filter(({ start, end }) => start < end && start !== file.checks[index]?.start);
  const source = others.reduce(
    (text, { start, end }) => text.slice(0, start) + "0".padEnd(end - start) + text.slice(end),
    sources[file.name] ?? "",
  );
  return { ...given, [file.name]: source };
}

function paceOf(exercise: Exercise, check: CheckResult): Pick<Screening, "allowedMs" | "shrinks"> {
  const refuted =
    check.kind === "fault" || check.problems.some(({ counterexample }) => counterexample !== undefined);
  const isProperty = refuted || exercise.kind === "properties";
  return { allowedMs: isProperty ? PROPERTY_MS : EXAMPLE_MS, shrinks: !refuted };
}

export async function screenVariants(
  compiler: Compiler,
  sandbox: Sandbox,
  { suite, failed, variants }: { suite: Suite; failed: CheckResult; variants: readonly string[] },
): Promise<boolean[]> {
  const { exercise, modules } = suite;
  const { file, index } = placeOfCheck(suite, failed);
  if (!file || failed.behaviour === "passed") {
    const clean = await compiler.screen(sourcesForCheck(suite, failed), `${exercise.id}.ts`, variants);
    return "value" in clean ? clean.value : variants.map(() => false);
  }
  const transpiled = await compiler.transpile(variants);
  const tests = modules.find(({ name }) => name === file.name);
  if (!tests || "excess" in transpiled) return variants.map(() => false);
  return sandbox.screen({
    given: modules.filter(({ role }) => role === "given"),
    answer: answerModule(exercise, ""),
    variants: transpiled.value,
    tests,
    index,
    seed: DEFAULT_SEED,
    ...paceOf(exercise, failed),
  });
}
