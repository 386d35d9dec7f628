// Which of a student's attempts count. Each exercise is graded from the last attempt that answers it, and an attempt
// that is too late to earn anything is passed over.
import { KataError } from "../../base/kata-error.ts";
import { type Assignment, isStarter } from "../assignment/assignment.ts";
import { type Answers, findAnswers } from "../intake/answers.ts";
import type { Attempt } from "../intake/attempts.ts";
import type { LegacyDecoder } from "../legacy-decoder.ts";
import { counted, type Notice } from "../notice.ts";
import { isHeldBack, type Student } from "./enrolment.ts";
import { type Lateness, latenessOf, type Timing } from "./lateness.ts";

export interface Rules {
  readonly assignment: Assignment;
  readonly names: LegacyDecoder;
  readonly platformZone: string | undefined;
}

export interface CountedWork extends Answers {
  /** That of the last attempt from which anything is graded. */
  readonly lateness: Lateness;
}

export function timingOf({ row }: Student, attempt: Attempt | undefined): Timing {
  return attempt ? { markedLate: attempt.markedLate, submitted: attempt.time, ...row?.timing } : {};
}

export function latenessAt(
  student: Student,
  attempt: Attempt | undefined,
  { assignment, platformZone }: Rules,
): Lateness {
  const isDueAmended = assignment.amendments?.some(({ corrections }) =>
    corrections.some(({ of }) => of === "due"),
  );
  return latenessOf(
    { ...timingOf(student, attempt), isDueAmended },
    assignment.deadline,
    student.override,
    platformZone,
  );
}

function describe(attempt: Attempt, all: readonly Attempt[]): string {
  return `attempt ${all.length - all.indexOf(attempt)}${attempt.time ? ` (${attempt.time.replace("T", " ")})` : ""}`;
}

/** The last first, with the reason if some are passed over. */
function eligibleAttempts(
  student: Student,
  all: readonly Attempt[],
  rules: Rules,
): [readonly Attempt[], string?] {
  const number = student.override?.attempt;
  if (number !== undefined) {
    const picked = all[all.length - number];
    if (picked) return [[picked]];
    throw new KataError(
      `The overrides pick attempt ${number} for ${student.name}, who has ${counted(all.length, "attempt")} in this download. Correct the number.`,
    );
  }
  const refused = all.filter((attempt) => latenessAt(student, attempt, rules).penaltyPercent >= 100);
  const [last] = refused;
  if (!last) return [all];
  if (refused.length < all.length) {
    const reason = `Too late to earn anything, and so passed over for earlier work: ${refused.map((attempt) => describe(attempt, all)).join(", ")}.`;
    return [all.filter((attempt) => !refused.includes(attempt)), reason];
  }
  const hidden =
    "It is too late to earn anything. This download holds only the last attempt, so look on the platform for an earlier one.";
  return last.time === undefined && student.override?.daysLate === undefined ? [all, hidden] : [all];
}

export async function countedWork(student: Student, rules: Rules): Promise<CountedWork> {
  const { assignment, names } = rules;
  const { exercises } = assignment;
  const all = student.submission?.attempts ?? [];
  const [attempts, passedOver] = eligibleAttempts(student, all, rules);
  const [last, ...earlier] = attempts;
  if (isHeldBack(student))
    return {
      answers: exercises.map(() => "ambiguous"),
      notices: [],
      lateness: latenessAt(student, last, rules),
    };
  const picks = Object.entries(student.override?.files ?? {}).map(
    ([id, file]) => [file.replaceAll("\\", "/"), id] as const,
  );
  const search = (attempt: Attempt | undefined): Promise<Answers> =>
    findAnswers(attempt?.items ?? [], assignment, { names, picked: new Map(picks) });
  const isAnswered = (answers: Answers["answers"], index: number): boolean => {
    const [answer, exercise] = [answers[index], exercises[index]];
    return typeof answer === "object" && exercise
      ? !isStarter(exercise, answer.text)
      : answer === "ambiguous";
  };

  const found = await search(last);
  const answers = [...found.answers];
  let notices: Notice[] = [...found.notices];
  const used = exercises.some((_, index) => isAnswered(answers, index)) ? [last] : [];
  for (const attempt of earlier) {
    if (exercises.every((_, index) => isAnswered(answers, index))) break;
    const older = await search(attempt);
    for (const [index, { id }] of exercises.entries()) {
      if (isAnswered(answers, index) || !isAnswered(older.answers, index)) continue;
      answers[index] = older.answers[index] ?? "missing";
      used.push(attempt);
      const reason = `No later attempt has an answer to it that can be graded, so it is taken from ${describe(attempt, all)}.`;
      notices = [
        ...notices.filter(({ kind, exercise }) => kind !== "missing" || exercise !== id),
        { kind: "ambiguous", exercise: id, reason },
        ...older.notices.filter(({ exercise }) => exercise === id),
      ];
    }
  }
  if (passedOver !== undefined) notices.push({ kind: "lateness", reason: passedOver });
  if (
    last &&
    last === all[0] &&
    used.every((attempt) => attempt === last) &&
    student.override?.attempt === undefined
  ) {
    const rest = `${counted(earlier.length, "earlier attempt")} (${earlier
      .map(({ time }) => time ?? "with no time")
      .reverse()
      .join(", ")})`;
    const note: Notice = { kind: "note", reason: `The last attempt is graded, and not ${rest}.` };
    notices.unshift(...(last.notices.length > 0 || earlier.length === 0 ? last.notices : [note]));
  }
  return { answers, notices, lateness: latenessAt(student, used[0] ?? last, rules) };
}
