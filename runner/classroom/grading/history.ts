// What earlier gradings into the same folder saw: each student's answers, and the answers that each override was for.
import { existsSync, readFileSync } from "node:fs";
import * as z from "zod";
import { writeWhole } from "../../base/write-files.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { parseStored } from "../../catalog/stored-format.ts";
import { digest } from "../digest.ts";
import type { Notice } from "../notice.ts";
import type { Marked } from "../results/grades.ts";
import type { Override } from "./overrides.ts";

/** By exercise: the answer's digest or the reason why there is none, and the points. */
const basisSchema = z.record(z.string(), z.tuple([z.string(), z.number()]));

const recordSchema = z.object({
  id: z.string(),
  answers: basisSchema,
  /** The overrides that choose among files and attempts. */
  picks: z.string(),
  /** By the override as it is written, such as `score: 7`. */
  decisions: z.record(z.string(), basisSchema),
});

const historySchema = z.object({
  version: z.literal(FORMAT_VERSION),
  assignment: z.string(),
  students: z.array(recordSchema),
});

type Basis = z.infer<typeof basisSchema>;
type StudentRecord = z.infer<typeof recordSchema>;

interface Decision {
  readonly text: string;
  /** Absent for one about the whole submission. */
  readonly exercise?: string;
  readonly isInPoints: boolean;
}

function decisionsIn({ score, scores = {}, daysLate, note }: Override): Decision[] {
  return [
    ...(score === undefined ? [] : [{ text: `score: ${score}`, isInPoints: true }]),
    ...Object.entries(scores).map(([exercise, points]) => ({
      text: `${exercise}: ${points}`,
      exercise,
      isInPoints: true,
    })),
    ...(daysLate === undefined ? [] : [{ text: `daysLate: ${daysLate}`, isInPoints: false }]),
    ...(note === undefined ? [] : [{ text: `note: ${note}`, isInPoints: false }]),
  ];
}

/** What has changed since the decision was made, if anything that it rests on. */
function changeUnder({ exercise, isInPoints }: Decision, then: Basis, now: Basis): string | undefined {
  const changed = (field: 0 | 1): string =>
    Object.keys(now)
      .filter((id) => (exercise ?? id) === id && then[id]?.[field] !== now[id]?.[field])
      .join(", ");
  if (changed(0)) return `the answer to ${changed(0)} changed`;
  return isInPoints && changed(1) ? `the points for ${changed(1)} changed` : undefined;
}

export class History {
  readonly #path: string;
  readonly #assignment: string;
  readonly #before: ReadonlyMap<string, StudentRecord>;
  readonly #now = new Map<string, StudentRecord>();

  constructor(path: string, assignment: string) {
    this.#path = path;
    this.#assignment = assignment;
    const { data } = historySchema.safeParse(
      existsSync(path) ? parseStored(path, readFileSync(path)) : undefined,
    );
    const students = data?.assignment === assignment ? data.students : [];
    this.#before = new Map(students.map((record) => [record.id, record]));
  }

  /** Returns a notice for each override that was made for something else than is graded now. */
  record({ grade, works }: Marked, override: Override = {}): Notice[] {
    const before = this.#before.get(grade.id);
    const answers: Basis = {};
    for (const { exercise, slot, judged } of works) {
      const known = typeof slot === "string" ? slot : judged && digest(judged.answer).slice(0, 12);
      answers[exercise.id] = [known ?? before?.answers[exercise.id]?.[0] ?? "unjudged", exercise.points];
    }
    const picks = JSON.stringify([override.files, override.attempt]);
    // A new override answers the last results that the teacher saw, unless it comes with a new choice of files.
    const seen = before?.picks === picks ? before.answers : answers;
    // It starts with a letter, so that YAML never takes it for a number.
    const code = `v${digest(JSON.stringify(answers)).slice(0, 6)}`;
    const decisions: Record<string, Basis> = {};
    const notices = decisionsIn(override).flatMap((decision): Notice[] => {
      const basis = override.checked === code ? answers : (before?.decisions[decision.text] ?? seen);
      decisions[decision.text] = basis;
      const change = changeUnder(decision, basis, answers);
      if (change === undefined) return [];
      const reason = `The override "${decision.text}" was made before ${change}, and is still applied. Remove it, or add "checked: ${code}" to the entry if it still holds.`;
      return [{ kind: "ambiguous", student: grade.id, reason }];
    });
    this.#now.set(grade.id, { id: grade.id, answers, picks, decisions });
    return notices;
  }

  /** Undefined where the last grading left no record. */
  hasNewAnswer(student: string, exercise: string): boolean | undefined {
    const [before, now] = [this.#before, this.#now].map(
      (records) => records.get(student)?.answers[exercise]?.[0],
    );
    return before === undefined ? undefined : before !== now;
  }

  /** Students who are not in this download keep their record for the next. */
  save(): void {
    const students = [...new Map([...this.#before, ...this.#now]).values()];
    writeWhole(
      this.#path,
      JSON.stringify({ version: FORMAT_VERSION, assignment: this.#assignment, students }),
    );
  }
}
