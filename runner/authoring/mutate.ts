import { join } from "node:path";
import * as z from "zod";
import { PackError } from "../base/kata-error.ts";
import type { ExerciseFolders } from "../catalog/folders.ts";
import { loadExercise, loadSolution, readEntry } from "../catalog/pack.ts";
import { readOptionalYaml } from "../catalog/pack-file.ts";
import { forEachWithJudges, type Judge } from "../judge/index.ts";
import { type Mutant, mutantsOf, oneLine } from "./mutants.ts";

const equivalentsSchema = z.array(
  z.strictObject({ original: z.string(), replacement: z.string(), why: z.string().min(1) }),
);
type Equivalent = z.infer<typeof equivalentsSchema>[number];

export interface MutationResult {
  readonly id: string;
  readonly mutants: number;
  readonly caught: number;
  /** `why` is the author's reason, from equivalent.yaml, that no fair check can catch the mutant. */
  readonly survivors: readonly (Omit<Mutant, "text"> & { readonly why: string | null })[];
  /** Reasons that no surviving mutant needs. */
  readonly stale: readonly Equivalent[];
}

function explains({ original, replacement }: Equivalent, mutant: Omit<Mutant, "text">): boolean {
  return oneLine(original) === mutant.original && oneLine(replacement) === mutant.replacement;
}

async function mutateOne(root: string, folders: ExerciseFolders, judge: Judge): Promise<MutationResult> {
  const pack = { root, handout: undefined };
  const exercise = loadExercise(pack, readEntry(folders));
  const reference = loadSolution(pack, exercise).code;
  if (!(await judge.judge(exercise, reference)).passed) {
    throw new PackError(
      `The reference of ${exercise.id} fails, so its mutants say nothing. Run "kata author verify" first.`,
    );
  }
  const equivalents = readOptionalYaml(join(folders.secret, "equivalent.yaml"), equivalentsSchema) ?? [];
  const survivors: MutationResult["survivors"][number][] = [];
  const mutants = await mutantsOf(reference);
  for (const { text, ...mutant } of mutants) {
    const { checks } = await judge.judge(exercise, text);
    // A compile error in the mutant would be found by any exercise, so it is no credit to these checks.
    if (checks.some(({ kind, status }) => kind !== "compile" && status !== "passed")) continue;
    survivors.push({ ...mutant, why: equivalents.find((one) => explains(one, mutant))?.why ?? null });
  }
  const stale = equivalents.filter((one) => !survivors.some((mutant) => explains(one, mutant)));
  return {
    id: exercise.id,
    mutants: mutants.length,
    caught: mutants.length - survivors.length,
    survivors,
    stale,
  };
}

/** Judges small changes to each reference answer. One that still passes may be a hole in the checks. */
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
