// From the files of another course's exercise to the sources of one of ours.
import { KataError } from "../base/kata-error.ts";
import { Tree } from "../base/tree.ts";
import { adaptImports, destinationOf, strayImports } from "./adapt-imports.ts";
import { adaptTests, testsOfPresence, withExports } from "./adapt-tests.ts";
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
  readonly notes: readonly string[];
}

export function nothingWritten(problems: readonly string[]): KataError {
  return new KataError([...new Set(problems), "Nothing was written."].join("\n"));
}

function namesUsedBy({ text }: SourceFile): string[] {
  const tree = Tree.of(text);
  return [...freeNames(tree.file.program, tree)];
}

/** Throws a KataError that lists all that has no place in an exercise. */
export function adaptSources(id: string, originals: Originals): AdaptedSources {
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
  const examples = adaptTests(
    hasTests ? visible : testsOfPresence(split.starter, split.solution),
    split.solution,
    answer,
    given,
  );
  const secret = hidden && adaptTests(hidden.text, split.solution, answer, given);
  const needs = [...examples.needs, ...(secret?.needs ?? [])];
  const [first, last] = [
    adaptImports(split.starter, given, "./given"),
    adaptImports(split.solution, given, "./given"),
  ];
  const helpers = importLine([...new Set([...first.helpers, ...last.helpers])], "kata/types", "export type");
  const leftOut = `The tests inside ${starter.path} and ${solution.path} were left out, since --tests names others. Copy any that should count into examples.test.ts.`;
  return {
    starter: withExports(first.code, needs),
    reference: withExports(last.code, needs),
    given: helpers === "" ? originals.given?.text : helpers + (originals.given?.text ?? ""),
    examples: examples.code,
    hidden: secret?.code,
    hasTests,
    notes: tests && split.tests !== "" ? [leftOut, ...split.notes] : split.notes,
  };
}
