import { stringify } from "yaml";
import { KataError, messageOf, PackError } from "../../base/kata-error.ts";
import { visibleAttachments } from "../../catalog/attachments.ts";
import type { ExerciseFolders } from "../../catalog/folders.ts";
import { readOptionalFile } from "../../catalog/pack-file.ts";
import { type Exercise, FORMAT_VERSION, manifestSchema } from "../../catalog/schemas.ts";
import type { Judge } from "../../judge/index.ts";
import { parseTypeScript } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import { placeFor, writeExercise } from "../scaffold/scaffold.ts";
import { adaptSources, cannotHold, nothingWritten } from "./adapt-sources.ts";
import { withData, withPictures } from "./attached-files.ts";
import { skippedNotes } from "./skipped-tests.ts";
import type { SourceFile } from "./split-tests.ts";

const OPTIONS = ["starter", "solution", "tests", "hidden", "given", "statement"] as const;
type Texts = Partial<Record<(typeof OPTIONS)[number], string>>;

/** Paths, but for the title. */
export interface ImportOptions extends Texts {
  readonly starter: string;
  readonly solution: string;
  readonly title?: string;
}

export interface Imported {
  readonly folders: ExerciseFolders;
  /** What the author should know of how the files were taken apart. */
  readonly notes: readonly string[];
}

const ONLY_COMPILES =
  "There were no tests to import, so the exercise asks only that the answer compile, with the solution's types. What its code does is not checked: for that, add tests to examples.test.ts.";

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
      if (/\.json$/i.test(path))
        throw new KataError(
          `${path} is not TypeScript. Leave out --${option}: JSON that the tests import comes along with them.`,
        );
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
  if (problems.length > 0) throw nothingWritten(problems);
  return texts;
}

/** Whatever keeps the exercise from being judged is left for `verify` to report. */
async function verdictOnStarter(exercise: Exercise, judge: Judge): Promise<Verdict | undefined> {
  try {
    return await judge.judge(await judge.prepare(exercise), exercise.starter);
  } catch (error) {
    if (error instanceof PackError) return undefined;
    throw error;
  }
}

/** Its files' errors beside the reference. One that keeps them from being read at all is left for `verify` too. */
function errorsIn(exercise: Exercise, judge: Judge): Promise<string[]> {
  return judge.authorErrors(exercise).catch((error) => {
    if (error instanceof PackError) return [];
    throw error;
  });
}

function usesAny(source = ""): boolean {
  return Tree.of(source).nodes.some(({ type }) => type === "TSAnyKeyword");
}

/** Writes an exercise at `name`, which is `TRACK/ID`, from files that were written for plain Vitest, Jest or `tsc`. */
export async function importExercise(
  root: string,
  name: string,
  options: ImportOptions,
  judge: Judge,
): Promise<Imported> {
  const place = placeFor(root, name);
  const { id, track } = place.folders;
  const texts = readAll(options);
  const file = (option: keyof Texts): SourceFile => ({
    path: options[option] ?? "",
    text: texts[option] ?? "",
  });
  const optional = (option: keyof Texts): SourceFile | undefined =>
    option in texts ? file(option) : undefined;
  const { originals, data, hiddenData } = withData({
    starter: file("starter"),
    solution: file("solution"),
    tests: optional("tests"),
    hidden: optional("hidden"),
    given: optional("given"),
  });
  const { statement: written, pictures } = withPictures(file("statement"));
  const { hasTests, shown } = adaptSources(id, originals);
  // Where only the compiler judges, `any` is an answer to everything.
  const forbidsAny = !hasTests && ![texts.starter, texts.solution].some(usesAny);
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
    ...(forbidsAny && { forbid: ["any"] }),
  };
  const task = hasTests
    ? "the checks in `examples.test.ts` pass."
    : `it compiles. Keep its declarations, and give them the types that their uses call for${forbidsAny ? ", without `any`" : ""}.`;
  function exerciseWith(examples: readonly string[]): [Exercise, notes: readonly string[]] {
    const { hasTests: _, shown: __, notes, ...sources } = adaptSources(id, originals, examples);
    const statement = written || `# ${title}\n\nChange \`${id}.ts\` until ${task}\n`;
    return [
      {
        ...manifestSchema.parse(fields),
        id,
        track,
        ladder: [],
        diagnoses: [],
        statement,
        data,
        hiddenData,
        ...sources,
      },
      notes,
    ];
  }
  // An example may rest on where it stands, as when it assigns to a variable of the answer.
  const movable: string[] = [];
  for (const example of shown)
    if ((await errorsIn(exerciseWith([example])[0], judge)).length === 0) movable.push(example);
  const [exercise, notes] = exerciseWith(movable);
  const verdict = await verdictOnStarter(exercise, judge);
  if (!hasTests && !originals.hidden && (await errorsIn(exercise, judge)).length > 0)
    throw cannotHold("every type of the solution, as happens with a class that has private members");
  if (!hasTests && (verdict?.passed ?? true))
    throw new KataError("There are no tests to import. Name their file with --tests.");
  const starterPasses = (verdict?.checks ?? [])
    .filter(({ kind, status }) => kind !== "compile" && status === "passed")
    .map(({ name }) => name);
  writeExercise(root, place, {
    visible: {
      "exercise.yaml": stringify({ ...fields, starterPasses }, { lineWidth: 0 }),
      "README.md": exercise.statement,
      "starter.ts": exercise.starter,
      "given.ts": exercise.given,
      "examples.test.ts": exercise.examples,
      ...Object.fromEntries(visibleAttachments({ data, pictures })),
    },
    secret: { "solution.ts": exercise.reference, "hidden.test.ts": exercise.hidden, ...hiddenData },
  });
  const skipped = verdict
    ? skippedNotes(
        [exercise.examples, exercise.hidden ?? ""],
        verdict.checks.map(({ name }) => name),
      )
    : [];
  return { folders: place.folders, notes: [...(hasTests ? [] : [ONLY_COMPILES]), ...notes, ...skipped] };
}
