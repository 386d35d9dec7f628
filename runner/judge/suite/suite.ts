import { PackError } from "../../base/kata-error.ts";
import { unusedName } from "../../base/unused-name.ts";
import type { CollectedCheck, Exercise } from "../../catalog/schemas.ts";
import { LIMITS } from "../../limits/limits.ts";
import { identifiersIn } from "../../syntax/nodes.ts";
import { COMPILE_CHECK } from "../../verdict/verdict.ts";
import { type CheckOutline, type Outline, outlineCheck, sharedCodeIn } from "./outline.ts";
import { type TestSource, testFilesOf } from "./test-files.ts";
import { typeChecksIn } from "./type-checks.ts";

export interface TestFile extends TestSource, Outline {}

function checksOf(
  file: TestSource,
  exercise: Exercise,
  collected: readonly CollectedCheck[],
): CheckOutline[] {
  const { tree, hidden, runs } = file;
  if (runs)
    return collected
      .filter((check) => check.hidden === hidden)
      .map(({ name, at }) => outlineCheck(tree, name, at));
  // An assignment with neither of these was frozen when assertions outside a test were not checks.
  if (exercise.checks === undefined && exercise.reference === undefined) return [];
  return typeChecksIn(tree, hidden).map(({ node, ...check }) => ({
    ...check,
    kind: "types",
    uses: identifiersIn(node),
  }));
}

/** An exercise's test files with their checks, given those that the files defined when they ran. */
export function testFilesWith(
  exercise: Exercise,
  collected: readonly CollectedCheck[],
  sources = testFilesOf(exercise),
): readonly TestFile[] {
  const names = new Set([COMPILE_CHECK]);
  const files = sources.map((file): TestFile => {
    const checks = checksOf(file, exercise, collected).map((check) => {
      const name = unusedName(check.name, names);
      names.add(name);
      return { ...check, name };
    });
    return { ...file, checks, shared: sharedCodeIn(file.tree) };
  });
  names.delete(COMPILE_CHECK);
  const { id, starterPasses } = exercise;
  if (names.size > LIMITS.checksPerExercise)
    throw new PackError(
      `${id} has ${names.size} checks. Merge some: the limit is ${LIMITS.checksPerExercise}.`,
    );
  const canScore =
    [...names].some((name) => !starterPasses.includes(name)) || (exercise.imported && names.size > 0);
  if (!canScore)
    throw new PackError(`${id} has no check that can earn a point. Add one that the starter fails.`);
  return files;
}
