// From the files of another course's exercise to the sources of one of ours.
import { KataError } from "../../base/kata-error.ts";
import { Tree } from "../../syntax/tree.ts";
import { adaptImports, destinationOf, strayImports } from "./adapt-imports.ts";
import { adaptTests, withExamples, withExports } from "./adapt-tests.ts";
import { compileOnlyChecks } from "./compile-only.ts";
import { freeNames } from "./free-names.ts";
import { importLine } from "./import-lines.ts";
import { type SourceFile, splitOffTests } from "./split-tests.ts";

export interface Originals {
  readonly starter: SourceFile;
  readonly solution: SourceFile;
  readonly tests: SourceFile | undefined;
  readonly hidden: SourceFile | undefined;
  readonly given: SourceFile | undefined;
}

export interface AdaptedSources {
  readonly starter: string;
  readonly reference: string;
  readonly given: string | undefined;
  readonly examples: string;
  readonly hidden: string | undefined;
  /** False when the files held no test, so that all that can be asked is that the answer compile. */
  readonly hasTests: boolean;
  /** The examples that were made checks. */
  readonly shown: readonly string[];
  readonly notes: readonly string[];
}

export function nothingWritten(problems: readonly string[]): KataError {
  return new KataError([...new Set(problems), "Nothing was written."].join("\n"));
}

function namesUsedBy({ text }: SourceFile): string[] {
  const tree = Tree.of(text);
  return [...freeNames(tree.file.program, tree)];
}

export function cannotHold(what: string): KataError {
  return nothingWritten([
    `There are no tests, and no check can be made to hold an answer to ${what}, so an answer that gave it up would pass. Write tests that use it, and name their file with --tests.`,
  ]);
}

/** Throws a KataError that lists all that has no place in an exercise. `only` narrows the examples that become checks. */
export function adaptSources(id: string, originals: Originals, only?: readonly string[]): AdaptedSources {
  const { starter, solution, hidden } = originals;
  const tests = [starter.text, solution.text].includes(originals.tests?.text ?? "")
    ? undefined
    : originals.tests;
  const testFiles = [tests, hidden].filter((file) => file !== undefined);
  const split = splitOffTests(starter, solution, testFiles.flatMap(namesUsedBy));
  const answer = destinationOf(`./${id}`, [id, starter.path, solution.path], split.solution);
  const given = originals.given
    ? [destinationOf("./given", [originals.given.path], originals.given.text)]
    : [];
  const problems = [
    ...split.problems,
    ...[starter, solution].flatMap(({ path, text }) => strayImports(path, text, given)),
    ...testFiles.flatMap(({ path, text }) => strayImports(path, text, [...given, answer])),
  ];
  if (problems.length > 0) throw nothingWritten(problems);

  const visible = tests?.text ?? split.tests;
  const hasTests = visible.trim() !== "";
  const [first, last] = [
    adaptImports(split.starter, given, "./given"),
    adaptImports(split.solution, given, "./given"),
  ];
  const made = hasTests ? undefined : compileOnlyChecks(first.code, last.code, answer.specifier);
  if (made?.unheld[0] && !hidden) throw cannotHold(`the generic type ${made.unheld[0]}`);
  const shown = tests ? [] : (only ?? split.examples);
  const examples = adaptTests(withExamples(made?.visible ?? visible, shown), split.solution, answer, given);
  const secret = hidden && adaptTests(hidden.text, split.solution, answer, given);
  const needs = [...examples.needs, ...(secret?.needs ?? [])];
  const helpers = importLine([...new Set([...first.helpers, ...last.helpers])], "kata/types", "export type");
  const leftOut = `The tests inside ${starter.path} and ${solution.path} were left out, since --tests names others. Copy any that should count into examples.test.ts.`;
  return {
    starter: withExports(first.code, needs),
    reference: withExports(last.code, needs),
    given: helpers === "" ? originals.given?.text : helpers + (originals.given?.text ?? ""),
    examples: examples.code,
    hidden: secret?.code ?? made?.hidden,
    hasTests,
    shown,
    notes: tests && split.tests !== "" ? [leftOut, ...split.notes] : split.notes,
  };
}
