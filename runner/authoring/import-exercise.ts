import { stringify } from "yaml";
import { KataError, messageOf, PackError } from "../base/kata-error.ts";
import { parseTypeScript } from "../base/syntax.ts";
import type { ExerciseFolders } from "../catalog/folders.ts";
import { readOptionalFile } from "../catalog/pack-file.ts";
import { type Exercise, FORMAT_VERSION, manifestSchema } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import { adaptAnswer, adaptTests, splitOffTests } from "./adapt-tests.ts";
import { placeFor, writeExercise } from "./scaffold.ts";

const OPTIONS = ["starter", "solution", "tests", "hidden", "given", "statement"] as const;
type Texts = Partial<Record<(typeof OPTIONS)[number], string>>;

/** Paths, but for the title. */
export interface ImportOptions extends Texts {
  readonly starter: string;
  readonly solution: string;
  readonly title?: string;
}

function readAll(paths: Texts): Texts {
  const texts: Texts = {};
  const problems: string[] = [];
  for (const option of OPTIONS) {
    const path = paths[option];
    if (path === undefined) continue;
    try {
      const text = readOptionalFile(path);
      if (text === undefined)
        throw new KataError(`There is no file ${path}. Check the path after --${option}.`);
      if (option !== "statement") parseTypeScript(text);
      texts[option] = text;
    } catch (error) {
      problems.push(
        error instanceof KataError
          ? error.message
          : `${path}: ${messageOf(error)}. Fix the syntax at that line and column.`,
      );
    }
  }
  if (problems.length > 0) throw new KataError([...problems, "Nothing was written."].join("\n"));
  return texts;
}

/** Whatever keeps the exercise from being judged is left for `verify` to report. */
async function passedByStarter(exercise: Exercise, judge: Judge): Promise<string[]> {
  try {
    const { checks } = await judge.judge(exercise, exercise.starter);
    return checks
      .filter(({ kind, status }) => kind !== "compile" && status === "passed")
      .map(({ name }) => name);
  } catch (error) {
    if (error instanceof PackError) return [];
    throw error;
  }
}

/** Writes an exercise at `name`, which is `TRACK/ID`, from files that were written for plain Vitest, Jest or `tsc`. */
export async function importExercise(
  root: string,
  name: string,
  options: ImportOptions,
  judge: Judge,
): Promise<ExerciseFolders> {
  const place = placeFor(root, name);
  const { id, track } = place.folders;
  const texts = readAll(options);
  const [starter, solution] = [splitOffTests(texts.starter ?? ""), splitOffTests(texts.solution ?? "")];
  const tests = texts.tests === undefined || texts.tests === texts.solution ? solution.tests : texts.tests;
  if (tests.trim() === "") throw new KataError("There are no tests to import. Name their file with --tests.");

  const origins = { id, answers: [options.starter, options.solution], given: options.given };
  const examples = adaptTests(tests, solution.answer, origins);
  const hidden = texts.hidden === undefined ? undefined : adaptTests(texts.hidden, solution.answer, origins);
  const needs = [...examples.needs, ...(hidden?.needs ?? [])];
  const title =
    options.title?.trim() || id.replaceAll("-", " ").replace(/^./, (letter) => letter.toUpperCase());
  const fields = {
    version: FORMAT_VERSION,
    title,
    level: 1,
    order: place.order,
    concept: title,
    origin: "TypeScript",
    imported: true,
  };
  const exercise: Exercise = {
    ...{ ...manifestSchema.parse(fields), id, track, ladder: [], diagnoses: [] },
    statement:
      texts.statement ?? `# ${title}\n\nChange \`${id}.ts\` until the checks in \`examples.test.ts\` pass.\n`,
    starter: adaptAnswer(starter.answer, needs, origins),
    reference: adaptAnswer(solution.answer, needs, origins),
    given: texts.given,
    examples: examples.code,
    hidden: hidden?.code,
  };
  const starterPasses = await passedByStarter(exercise, judge);
  writeExercise(root, place, {
    visible: {
      "exercise.yaml": stringify({ ...fields, starterPasses }, { lineWidth: 0 }),
      "README.md": exercise.statement,
      "starter.ts": exercise.starter,
      "given.ts": exercise.given,
      "examples.test.ts": exercise.examples,
    },
    secret: { "solution.ts": exercise.reference, "hidden.test.ts": exercise.hidden },
  });
  return place.folders;
}
