// Which of a student's attempts count. Each exercise is graded from the last attempt that answers it, and an attempt
// that is too late to earn anything is passed over.
import { KataError } from "../../base/kata-error.ts";
import { type Answers, findAnswers } from "../intake/answers.ts";
import type { Attempt } from "../intake/attempts.ts";
import { type AssignedExercise, type Assignment, isWork } from "../model/assignment.ts";
import { counted, type Notice } from "../model/notice.ts";
import type { Student } from "../roster/student.ts";
import type { Lateness } from "./lateness.ts";
import { doubtOnTime, latenessAt, type Rules } from "./student-timing.ts";

export interface CountedWork extends Answers {
  /** That of the last attempt from which anything is graded. */
  readonly lateness: Lateness;
}

function describe(attempt: Attempt, all: readonly Attempt[]): string {
  return `attempt ${all.length - all.indexOf(attempt)}${attempt.time ? ` (${attempt.time.replace("T", " ")})` : ""}`;
}

/** The last first, with the reason if some are passed over. */
function eligibleAttempts(
  student: Student,
  all: readonly Attempt[],
  rules: Rules,
): [readonly Attempt[], ...Notice[]] {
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
    const reason = "It is too late to earn anything, so earlier work is graded in its place.";
    const notices = refused.map(
      (attempt): Notice => ({ kind: "refused", file: describe(attempt, all), reason }),
    );
    return [all.filter((attempt) => !refused.includes(attempt)), ...notices];
  }
  const hidden =
    "It is too late to earn anything. This download holds only the last attempt, so look on the platform for an earlier one.";
  return last.time === undefined && student.override?.daysLate === undefined
    ? [all, { kind: "lateness", reason: hidden }]
    : [all];
}

function isAnswered({ exercises }: Assignment, answers: Answers["answers"], index: number): boolean {
  const [answer, exercise] = [answers[index], exercises[index]];
  return typeof answer === "object" && exercise ? isWork(exercise, answer.text) : answer === "ambiguous";
}

/** `used` has the attempts that gave an answer, the last first. */
async function answersAcross(
  [last, ...earlier]: readonly Attempt[],
  student: Student,
  { assignment }: Rules,
): Promise<Answers & { readonly used: readonly Attempt[] }> {
  const picks = Object.entries(student.override?.files ?? {}).map(
    ([id, file]) => [file.replaceAll("\\", "/"), id] as const,
  );
  const search = (attempt: Attempt | undefined): Promise<Answers> =>
    findAnswers(attempt?.items ?? [], assignment, new Map(picks));
  const found = await search(last);
  const answers = [...found.answers];
  const open = (): [number, AssignedExercise][] =>
    [...assignment.exercises.entries()].filter(([index]) => !isAnswered(assignment, answers, index));
  let { notices } = found;
  const used = last && open().length < answers.length ? [last] : [];
  for (const attempt of earlier) {
    if (open().length === 0) break;
    const older = await search(attempt);
    for (const [index, { id }] of open().filter(([index]) => isAnswered(assignment, older.answers, index))) {
      answers[index] = older.answers[index] ?? "missing";
      used.push(attempt);
      const reason = `No later attempt has an answer to it that can be graded, so it is taken from ${describe(attempt, student.submission?.attempts ?? [])}.`;
      notices = [
        ...notices.filter(({ kind, exercise }) => kind !== "missing" || exercise !== id),
        { kind: "ambiguous", exercise: id, reason },
        ...older.notices.filter(({ exercise }) => exercise === id),
      ];
    }
  }
  return { answers, notices, used };
}

function noticesOnLast([last, ...earlier]: readonly Attempt[]): readonly Notice[] {
  if (!last || last.notices.length > 0 || earlier.length === 0) return last?.notices ?? [];
  const times = earlier.map(({ time }) => time ?? "with no time").reverse();
  const reason = `The last attempt is graded, and not ${counted(times.length, "earlier attempt")} (${times.join(", ")}).`;
  return [{ kind: "note", reason }];
}

export async function countedWork(student: Student, rules: Rules): Promise<CountedWork> {
  const all = student.submission?.attempts ?? [];
  const [attempts, ...passedOver] = eligibleAttempts(student, all, rules);
  if (student.severalStudents?.isHeldBack) {
    return {
      answers: rules.assignment.exercises.map(() => "ambiguous"),
      notices: [],
      lateness: latenessAt(student, attempts[0], rules),
    };
  }
  const { answers, notices, used } = await answersAcross(attempts, student, rules);
  const lateness = latenessAt(student, used[0] ?? attempts[0], rules);
  const isOnlyLast = attempts[0] === all[0] && used.every((attempt) => attempt === all[0]);
  const sooner = used
    .slice(1)
    .find((attempt) => latenessAt(student, attempt, rules).penaltyPercent < lateness.penaltyPercent);
  const reason =
    sooner &&
    `The late attempt's penalty is also taken on what comes from ${describe(sooner, all)}. Set "attempt" in the overrides to grade one attempt alone.`;
  const doubt = doubtOnTime(student, rules);
  return {
    answers,
    lateness: doubt === undefined ? lateness : { ...lateness, doubt },
    notices: [
      ...(isOnlyLast ? noticesOnLast(attempts) : (attempts[0]?.notices.filter(({ waits }) => waits) ?? [])),
      ...notices,
      ...passedOver,
      ...(reason ? [{ kind: "lateness", reason } as const] : []),
    ],
  };
}
