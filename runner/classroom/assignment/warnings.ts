// What a teacher should know of their own exercises, though it does not keep them from being graded.
import { packageRoot } from "../../base/installation.ts";
import { samePath } from "../../base/paths.js";
import { isRight, readableKnownAnswers } from "../../catalog/known-answers.ts";
import { loadExercise, openSoundPart, type Pack } from "../../catalog/pack.ts";
import { missingPictures } from "../../catalog/picture-links.ts";
import { forEachWithJudges } from "../../judge/index.ts";
import { namesExportedBy, parseTypeScript } from "../../syntax/nodes.ts";
import { type AssignedExercise, referencesIn } from "../model/assignment.ts";
import type { Flaw } from "./flaws.ts";

function exportsOf(code: string): string[] {
  try {
    return parseTypeScript(code).program.body.flatMap(namesExportedBy);
  } catch {
    return [];
  }
}

/** The course's answers are public. Those that export the same names are tried, so a copy that was made by hand is found too. */
async function passedByPublicAnswers(
  { root }: Pack,
  exercises: readonly AssignedExercise[],
): Promise<Flaw[]> {
  const own = samePath(root, packageRoot()) ? [] : exercises.filter(({ fromCourse }) => !fromCourse);
  if (own.length === 0) return [];
  const course = openSoundPart(packageRoot());
  const originals = course.entries
    .map((entry) => loadExercise(course, entry))
    .map((original) => ({ original, names: exportsOf(original.reference ?? "") }));
  const pairs = own.flatMap((exercise) => {
    const wanted = exportsOf(referencesIn(root, [exercise])[exercise.id] ?? "");
    const alike = originals.filter(({ names }) => names.some((name) => wanted.includes(name)));
    return alike.map(({ original }) => ({ exercise, original }));
  });
  const passing = new Map<AssignedExercise, string>();
  await forEachWithJudges(pairs, async ({ exercise, original }, judge) => {
    for (const { role, text } of readableKnownAnswers(course.root, original).filter(isRight)) {
      if (passing.has(exercise) || !(await judge.judge(await judge.prepare(exercise), text)).passed) continue;
      passing.set(
        exercise,
        `${role === "reference" ? "The public reference" : "A public"} answer to ${original.id}`,
      );
    }
  });
  return own
    .filter((exercise) => passing.has(exercise))
    .map((exercise) => ({
      exercise: exercise.id,
      reason: `${passing.get(exercise)} still passes it. For secret work, change what it asks for, and its checks.`,
    }));
}

export async function warningsAbout(pack: Pack, exercises: readonly AssignedExercise[]): Promise<Flaw[]> {
  return [
    ...(await passedByPublicAnswers(pack, exercises)),
    ...exercises.flatMap((one) => missingPictures(one).map((reason) => ({ exercise: one.id, reason }))),
  ];
}
