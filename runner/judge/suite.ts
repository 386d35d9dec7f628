import { PackError } from "../base/kata-error.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { LIMITS } from "./limits.ts";
import { type Outline, outlineTests } from "./source/outline.ts";
import { COMPILE_CHECK } from "./verdict.ts";

export interface TestFile extends Outline {
  readonly name: string;
  /** Its path within the pack. */
  readonly path: string;
  readonly source: string;
  readonly hidden: boolean;
}

const outlined = new WeakMap<Exercise, TestFile[]>();

export function testImports({ id, given }: Exercise): string[] {
  return ["vitest", "fast-check", "kata/properties", `./${id}`, ...(given === undefined ? [] : ["./given"])];
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split("\n").length;
}

function refuseRepeatedNames(files: readonly TestFile[]): void {
  const checks = files.flatMap((file) => file.checks.map((check) => ({ ...check, file })));
  const placeOf = ({ file, start }: (typeof checks)[number]): string =>
    `${file.path}:${lineAt(file.source, start)}`;
  for (const check of checks) {
    if (check.name === COMPILE_CHECK) {
      throw new PackError(
        `${placeOf(check)}: "${check.name}" is the built-in check's name. Rename this one.`,
      );
    }
    const first = checks.find(({ name }) => name === check.name) ?? check;
    if (first === check) continue;
    const fix =
      first.file === check.file && first.start === check.start
        ? "Show what differs between the rows in the name, with %s, $0 or $field, or number them with %#."
        : `Rename this one or the one at ${placeOf(first)}.`;
    throw new PackError(`${placeOf(check)}: there are two checks named "${check.name}". ${fix}`);
  }
}

function outlineAll(exercise: Exercise): TestFile[] {
  const { id, track, examples, hidden } = exercise;
  const testFile = (top: string, name: string, source: string): TestFile => {
    const path = `${top}/${track}/${id}/${name}`;
    return {
      name,
      path,
      source,
      hidden: top === "solutions",
      ...outlineTests(path, source, testImports(exercise)),
    };
  };
  const files = [testFile("exercises", "examples.test.ts", examples)];
  if (hidden !== undefined) files.push(testFile("solutions", "hidden.test.ts", hidden));

  refuseRepeatedNames(files);
  const names = files.flatMap(({ checks }) => checks.map(({ name }) => name));
  if (names.length > LIMITS.checksPerExercise) {
    throw new PackError(
      `${id} has ${names.length} checks. Merge some: the limit is ${LIMITS.checksPerExercise}.`,
    );
  }
  if (names.every((name) => exercise.starterPasses.includes(name))) {
    throw new PackError(`${id} has no check that can earn a point. Add one that the starter fails.`);
  }
  return files;
}

/** An exercise's test files, visible first, with their checks. Throws a PackError if one cannot be judged. */
export function suiteOf(exercise: Exercise): readonly TestFile[] {
  const files = outlined.get(exercise) ?? outlineAll(exercise);
  outlined.set(exercise, files);
  return files;
}
