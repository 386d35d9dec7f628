// What earlier gradings into the same folder saw: each student's answers, and the answers that each override was for.
import * as z from "zod";
import { clip } from "../../base/printable.ts";
import { digest } from "../files/digest.ts";
import type { KeptState } from "../files/kept-state.ts";
import type { Notice } from "../model/notice.ts";
import type { Student } from "../roster/student.ts";
import { type Basis, basisSchema, changeUnder, decisionsIn } from "./decisions.ts";
import type { EarlierGrade, EarlierGrades } from "./earlier-grades.ts";
import type { Marked, StudentGrade } from "./student-grade.ts";

const recordSchema = z.object({
  id: z.string(),
  answers: basisSchema,
  /** The overrides that choose among files and attempts. */
  picks: z.string(),
  /** The overrides that decide how late the work is. */
  timing: z.string(),
  /** By the override as it is written, such as `score: 7`. */
  decisions: z.record(z.string(), basisSchema),
  /** By a mark as it is written: what it was given out of. */
  outOf: z.record(z.string(), z.number()).optional(),
});

export const historySchema = z.object({ students: z.array(recordSchema) });

type StudentRecord = z.infer<typeof recordSchema>;

/** How a student's overrides stand to the answers that are graded now. */
export interface Standing {
  /** The value of `checked` that confirms them. */
  readonly code: string;
  /** By each decision that was made for something else: what has changed. */
  readonly outdated: ReadonlyMap<string, string>;
  readonly notices: readonly Notice[];
}

export function answerDigest(text: string): string {
  return digest(text).slice(0, 12);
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

  record({ grade, works }: Marked, { override = {}, group, submission }: Student): Standing {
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
    const { marks = [] } = grade;
    const scales = marks.map(({ maxScore }) => maxScore).join();
    // It starts with a letter, so that YAML never takes it for a number.
    const code = `v${digest(JSON.stringify(answers) + scales).slice(0, 6)}`;
    const decisions: Record<string, Basis> = {};
    const outOf: Record<string, number> = {};
    const outdated = new Map<string, string>();
    const isChecked = override.checked === code;
    const notices = decisionsIn(override, marks).flatMap((decision): Notice[] => {
      const { text, mark, isWords } = decision;
      const basis = isChecked ? answers : (before?.decisions[text] ?? seen);
      decisions[text] = basis;
      if (mark) outOf[text] = (!isChecked && before?.outOf?.[text]) || mark.maxScore;
      const isRescaled = mark && outOf[text] !== mark.maxScore;
      const change =
        changeUnder(decision, basis, answers) ??
        (isRescaled ? `the points for ${mark.name} changed` : undefined);
      if (change === undefined) return [];
      outdated.set(text, change);
      const reason = `The override "${clip(text, 200)}" was made before ${change}. Remove it, or add "checked: ${code}" to the entry if it still holds.`;
      return [{ kind: "ambiguous", reason, waits: isWords ? undefined : true }];
    });
    const timing = JSON.stringify([override.due, override.daysLate]);
    this.#now.set(grade.id, { id: grade.id, answers, picks, timing, decisions, outOf });
    return { code, outdated, notices };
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
