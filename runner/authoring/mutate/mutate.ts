import { join } from "node:path";
import * as z from "zod";
import { PackError } from "../../base/kata-error.ts";
import type { ExerciseFolders } from "../../catalog/folders.ts";
import { isRight, loadKnownAnswers } from "../../catalog/known-answers.ts";
import { loadExercise, readEntry } from "../../catalog/pack.ts";
import { readOptionalYaml } from "../../catalog/pack-file.ts";
import { forEachWithJudges, type Judge } from "../../judge/index.ts";
import { type Mutant, mutantsOf, oneLine } from "./mutants.ts";

const why = z.string().min(1);
const equivalentsSchema = z.array(
  z.union([
    z.strictObject({ why, mutants: z.array(z.tuple([z.string(), z.string()])) }),
    z.strictObject({ why, original: z.string(), replacement: z.string() }),
  ]),
);

type Change = Pick<Mutant, "original" | "replacement">;
/** `why` is the author's reason that the mutant is a right answer too. */
type Equivalent = Change & { readonly why: string };
type Survivor = Omit<Mutant, "text"> & { readonly file: string; readonly why: string | null };

export interface MutationResult {
  readonly id: string;
  /** Only those that compile: any exercise finds a compile error, so it is no credit to these checks. */
  readonly mutants: number;
  readonly caught: number;
  readonly survivors: readonly Survivor[];
  /** Reasons that no mutant needs. */
  readonly stale: readonly Equivalent[];
}

function readEquivalents({ secret }: ExerciseFolders): Equivalent[] {
  return (readOptionalYaml(join(secret, "equivalent.yaml"), equivalentsSchema) ?? []).flatMap((entry) =>
    "mutants" in entry
      ? entry.mutants.map(([original, replacement]) => ({ original, replacement, why: entry.why }))
      : entry,
  );
}

function explains({ original, replacement }: Equivalent, mutant: Change): boolean {
  return oneLine(original) === mutant.original && oneLine(replacement) === mutant.replacement;
}

async function mutateOne(root: string, folders: ExerciseFolders, judge: Judge): Promise<MutationResult> {
  const exercise = loadExercise({ root, handout: undefined }, readEntry(folders));
  const suite = await judge.prepare(exercise);
  const equivalents = readEquivalents(folders);
  const survivors: Survivor[] = [];
  const uncaught: Change[] = [];
  let caught = 0;
  for (const { file, text: right } of loadKnownAnswers(root, exercise).filter(isRight)) {
    const { passed, checks } = await judge.judge(suite, right);
    const [compileCheck] = checks;
    if (!passed || !compileCheck) {
      throw new PackError(
        `${file} of ${exercise.id} fails, so its mutants say nothing. Run "kata author verify" first.`,
      );
    }
    for (const { text, ...mutant } of await mutantsOf(right, exercise.given)) {
      const [mayCompile] = await judge.screen(suite, compileCheck, [text]);
      const verdict = mayCompile ? await judge.judge(suite, text) : undefined;
      if (verdict?.checks[0]?.status === "passed" && !verdict.passed) caught++;
      else uncaught.push(mutant);
      if (verdict?.passed)
        survivors.push({
          file,
          ...mutant,
          why: equivalents.find((one) => explains(one, mutant))?.why ?? null,
        });
    }
  }
  const stale = equivalents.filter((one) => !uncaught.some((mutant) => explains(one, mutant)));
  return { id: exercise.id, mutants: caught + survivors.length, caught, survivors, stale };
}

/** Judges small changes to each right answer. One that still passes may be a hole in the checks. */
export async function mutateExercises(
  root: string,
  selected: readonly ExerciseFolders[],
  onProgress: (done: number, total: number) => void,
): Promise<MutationResult[]> {
  const results: MutationResult[] = [];
  let done = 0;
  await forEachWithJudges(selected.entries(), async ([index, folders], judge) => {
    results[index] = await mutateOne(root, folders, judge);
    onProgress(++done, selected.length);
  });
  return results;
}
