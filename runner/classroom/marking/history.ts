// What earlier gradings into the same folder saw: each student's answers, and the answers that each override was for.
import * as z from "zod";
import { digest } from "../files/digest.ts";
import type { KeptState } from "../files/kept-state.ts";
import type { Notice } from "../model/notice.ts";
import type { Override } from "../roster/overrides.ts";
import type { Student } from "../roster/student.ts";
import type { EarlierGrade, EarlierGrades } from "./earlier-grades.ts";
import type { Marked, StudentGrade } from "./student-grade.ts";

/** By exercise: the answer's digest or the reason why there is none, the points, and the judge's score. */
const basisSchema = z.record(z.string(), z.tuple([z.string(), z.number(), z.string()]));

const recordSchema = z.object({
  id: z.string(),
  answers: basisSchema,
  /** The overrides that choose among files and attempts. */
  picks: z.string(),
  /** The overrides that decide how late the work is. */
  timing: z.string(),
  /** By the override as it is written, such as `score: 7`. */
  decisions: z.record(z.string(), basisSchema),
});

export const historySchema = z.object({ students: z.array(recordSchema) });

type Basis = z.infer<typeof basisSchema>;
type StudentRecord = z.infer<typeof recordSchema>;

interface Decision {
  readonly text: string;
  /** Absent for one about the whole submission. */
  readonly exercise?: string;
  readonly isInPoints: boolean;
}

export function answerDigest(text: string): string {
  return digest(text).slice(0, 12);
}

function decisionsIn({ score, scores = {}, daysLate, note }: Override): Decision[] {
  return [
    ...(score === undefined ? [] : [{ text: `score: ${score}`, isInPoints: true }]),
    ...Object.keys(scores).map((id) => ({ text: `${id}: ${scores[id]}`, exercise: id, isInPoints: true })),
    ...(daysLate === undefined ? [] : [{ text: `daysLate: ${daysLate}`, isInPoints: false }]),
    ...(note === undefined ? [] : [{ text: `note: ${note}`, isInPoints: false }]),
  ];
}

/** What has changed since the decision was made, if anything that it rests on. */
function changeUnder({ exercise, isInPoints }: Decision, then: Basis, now: Basis): string | undefined {
  const changed = (field: 0 | 1 | 2): string =>
    Object.keys(now)
      .filter((id) => (exercise ?? id) === id && then[id]?.[field] !== now[id]?.[field])
      .join(", ");
  if (changed(0)) return `the answer to ${changed(0)} changed`;
  if (!isInPoints) return undefined;
  if (changed(1)) return `the points for ${changed(1)} changed`;
  return changed(2) ? `the checks of ${changed(2)} gave the answer another score` : undefined;
}

/** The answers behind a grades.json that has no history beside it. It shows only whether they look like today's. */
function basisBehind(earlier: EarlierGrade | undefined, grade: StudentGrade, now: Basis): Basis {
  return Object.fromEntries(
    Object.entries(now).map(([id, [answer, ...rest]]) => {
      const [then, today] = [earlier, grade].map((one) =>
        one?.exercises.find((exercise) => exercise.id === id),
      );
      const isRescored =
        then &&
        today &&
        !then.overridden &&
        !today.overridden &&
        then.maxScore === today.maxScore &&
        then.score !== today.score;
      const isResubmitted =
        earlier?.submittedAt && grade.submittedAt && earlier.submittedAt !== grade.submittedAt;
      return [id, [isRescored || isResubmitted ? "another" : answer, ...rest]];
    }),
  );
}

export class History {
  readonly #state: KeptState<z.infer<typeof historySchema>>;
  readonly #before: ReadonlyMap<string, StudentRecord>;
  readonly #now = new Map<string, StudentRecord>();

  /** The last grading into the same folder. */
  readonly earlier: EarlierGrades | undefined;

  constructor(state: KeptState<z.infer<typeof historySchema>>, earlier: EarlierGrades | undefined) {
    this.earlier = earlier;
    this.#state = state;
    this.#before = new Map(this.#state.before?.students.map((record) => [record.id, record]));
  }

  /** Returns a notice for each override that was made for something else than is graded now. */
  record({ grade, works }: Marked, { override = {}, group, submission }: Student): Notice[] {
    // Until a gradebook names a group's members, their work goes by the id that it came under.
    const before =
      this.#before.get(grade.id) ??
      (group === undefined ? undefined : this.#before.get(submission?.id ?? ""));
    const answers: Basis = {};
    for (const { exercise, slot, judged } of works) {
      const known = typeof slot === "string" ? slot : judged && answerDigest(judged.answer);
      const [answer = "unjudged", , share = ""] = before?.answers[exercise.id] ?? [];
      answers[exercise.id] = [
        known ?? answer,
        exercise.points,
        judged ? (judged.verdict.score / judged.verdict.maxScore).toFixed(4) : share,
      ];
    }
    const picks = JSON.stringify([override.files, override.attempt]);
    // A new override is taken to be about the last results, unless the teacher has also picked other files.
    const earlier = before ? undefined : this.earlier?.students.get(grade.id);
    const seen = before?.picks === picks ? before.answers : basisBehind(earlier, grade, answers);
    // It starts with a letter, so that YAML never takes it for a number.
    const code = `v${digest(JSON.stringify(answers)).slice(0, 6)}`;
    const decisions: Record<string, Basis> = {};
    const notices = decisionsIn(override).flatMap((decision): Notice[] => {
      const basis = override.checked === code ? answers : (before?.decisions[decision.text] ?? seen);
      decisions[decision.text] = basis;
      const change = changeUnder(decision, basis, answers);
      if (change === undefined) return [];
      const reason = `The override "${decision.text}" was made before ${change}. Remove it, or add "checked: ${code}" to the entry if it still holds.`;
      return [{ kind: "ambiguous", reason, waits: decision.text.startsWith("note: ") ? undefined : true }];
    });
    const timing = JSON.stringify([override.due, override.daysLate]);
    this.#now.set(grade.id, { id: grade.id, answers, picks, timing, decisions });
    return notices;
  }

  /** For each exercise, the digest of the answer that the last grading saw, or why there was none. */
  answersOf(student: string): string[] | undefined {
    const answers = this.#before.get(student)?.answers;
    return answers && Object.values(answers).map(([answer]) => answer);
  }

  /** Undefined where the last grading left no record. */
  hasNewAnswer(student: string, exercise: string): boolean | undefined {
    const [before, now] = [this.#before, this.#now].map(
      (records) => records.get(student)?.answers[exercise]?.[0],
    );
    return before === undefined ? undefined : before !== now;
  }

  hasNewTiming(student: string): boolean {
    const before = this.#before.get(student);
    return before !== undefined && before.timing !== this.#now.get(student)?.timing;
  }

  /** Students who are not in this download keep their record for the next. */
  save(): void {
    this.#state.save({ students: [...new Map([...this.#before, ...this.#now]).values()] });
  }
}
