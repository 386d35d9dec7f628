// Proves all that an exercise tells a learner: its statement, explanation, lesson, primer and reading.

import { readLesson, readPrimer } from "../../../catalog/lessons.ts";
import type { Solution } from "../../../catalog/pack.ts";
import { missingPictures } from "../../../catalog/picture-links.ts";
import type { Exercise } from "../../../catalog/schemas.ts";
import type { Judge, Sources } from "../../../judge/index.ts";
import { boundNames, parseTypeScript } from "../../../syntax/nodes.ts";
import { allFaults, type Faults, NO_FAULTS } from "./faults.ts";
import { readingFaults } from "./guidance.ts";
import { exportedNames, pageFaults } from "./page-examples.ts";

export type TeachingProver = (judge: Judge, exercise: Exercise, solution: Solution) => Promise<Faults>;

function answerSources(exercise: Exercise, answer: string): Sources {
  return {
    [`${exercise.id}.ts`]: answer,
    ...exercise.data,
    ...(exercise.given !== undefined && { "given.ts": exercise.given }),
  };
}

/** An explanation speaks of the reference's own names too. One that cannot be parsed is reported by its verdict. */
function exportingAll(reference: string): string {
  try {
    const exported = exportedNames(reference);
    const own = parseTypeScript(reference)
      .program.body.filter(({ type }) => type !== "ImportDeclaration")
      .flatMap(boundNames)
      .filter((name) => !exported.includes(name));
    return `${reference}\nexport { ${[...new Set(own)].join(", ")} };`;
  } catch {
    return reference;
  }
}

/** A lesson is proved once, and reported with each exercise of its track. The primer is reported once. */
export function teachingProver(root: string): TeachingProver {
  const lessons = new Map<string, Promise<Faults>>();
  let primer: Promise<Faults> | undefined;

  return async (judge, exercise, { code, explanation }) => {
    const { track, id, statement } = exercise;
    const prove = (
      file: string,
      markdown = "",
      beside: Sources = {},
      allowsFragments = false,
    ): Promise<Faults> => pageFaults({ file, markdown, allowsFragments }, { judge, exercise, beside });

    const isFirst = primer === undefined;
    primer ??= prove("exercises/README.md", readPrimer(root));
    const lesson = lessons.get(track) ?? prove(`exercises/${track}/README.md`, readLesson(root, track));
    lessons.set(track, lesson);
    const ofPages = await Promise.all([
      prove("README.md", statement, answerSources(exercise, code)),
      prove(
        `solutions/${track}/${id}/README.md`,
        explanation,
        answerSources(exercise, exportingAll(code)),
        true,
      ),
      lesson,
      isFirst ? primer : NO_FAULTS,
    ]);
    return allFaults([
      ...ofPages,
      { problems: missingPictures(exercise), notes: [] },
      readingFaults(root, exercise),
    ]);
  };
}
