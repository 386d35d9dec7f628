// A download and the platform's times come in separate files, and either may be the older. From one grading to the
// next, a student's answers and their time change together or not at all.
import * as z from "zod";
import type { KeptState } from "../files/kept-state.ts";
import type { Answers } from "../intake/answers.ts";
import type { Timing } from "../model/timing.ts";
import type { Student } from "../roster/student.ts";
import { answerDigest } from "./history.ts";
import { DOWNLOAD_AGAIN, EXPORT_AGAIN } from "./student-timing.ts";

const handInSchema = z.object({
  answers: z.string(),
  time: z.string(),
  /** What the platform said of its lateness, which is the same in any zone. */
  lateness: z.string().optional(),
  /** When the file with the time was saved. */
  savedAt: z.number().optional(),
  picks: z.string().optional(),
});

export const handInsSchema = z.object({ students: z.array(z.tuple([z.string(), handInSchema])) });

export type HandInsState = KeptState<z.infer<typeof handInsSchema>>;
type HandIn = z.infer<typeof handInSchema>;

function mismatch(before: HandIn, now: HandIn, isOtherZone: boolean): string | undefined {
  const isSameTime = isOtherZone
    ? (before.lateness ?? now.lateness) === now.lateness
    : before.time === now.time;
  if (before.answers === now.answers)
    return isSameTime ? undefined : now.time > before.time ? DOWNLOAD_AGAIN : EXPORT_AGAIN;
  // A fresh export with the same time shows that the teacher changed the files.
  const isOld = before.savedAt === now.savedAt && before.picks === now.picks;
  return isSameTime && isOld ? EXPORT_AGAIN : undefined;
}

export function trackHandIns(
  state: HandInsState,
  timings: ReadonlyMap<Student, Timing | undefined>,
  savedAt: number | undefined,
): { doubtOn(student: Student, work: Answers, other?: string): string | undefined; save(): void } {
  const known = new Map(state.before?.students);
  const moved = [...timings].flatMap(([{ id }, timing]) => {
    const time = known.get(id)?.time;
    return time && timing?.submitted ? time !== timing.submitted : [];
  });
  // Everyone's time changes when a colleague in another zone exports the worksheet.
  const isOtherZone = moved.length > 1 && moved.every((isMoved) => isMoved);
  return {
    // `other` is any other doubt on the time. The answers and their time are remembered only if there is no doubt.
    doubtOn(student, { answers }, other) {
      const { id, override = {} } = student;
      const timing = timings.get(student);
      if (timing?.submitted === undefined || timing.unsubmitted !== undefined) return other;
      const now = {
        answers: answers
          .map((answer) => (typeof answer === "string" ? answer : answerDigest(answer.text)))
          .join(),
        time: timing.submitted,
        lateness: JSON.stringify(timing.minutesLate ?? []),
        savedAt,
        picks: JSON.stringify([override.files, override.attempt]),
      };
      const before = known.get(id);
      const isKnown = override.daysLate !== undefined || timing.uploadNumbers?.length;
      const doubt = (before && !isKnown ? mismatch(before, now, isOtherZone) : undefined) ?? other;
      if (doubt === undefined) known.set(id, now);
      return doubt;
    },
    save: () => state.save({ students: [...known] }),
  };
}
