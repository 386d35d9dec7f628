// Judges a class's answers. Verdicts go to the cache and not to memory, so a larger class costs only time.

import { availableParallelism, totalmem } from "node:os";
import { KataError, messageOf, PackError } from "../../base/kata-error.ts";
import { forEachWithJudges, type Judge, type Suite } from "../../judge/index.ts";
import { EXERCISES_KEPT_WARM } from "../../limits/limits.ts";
import type { Isolation } from "../../sandbox/command.ts";
import type { Absence, Answers } from "../intake/answers.ts";
import type { Candidate } from "../intake/search.ts";
import type { AssignedExercise, Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import { fingerprintOf } from "../similarity/exercise-index.ts";
import { valuesIn } from "../similarity/fitted.ts";
import { Fragmenter } from "../similarity/fragments.ts";
import { diagnosedVerdict } from "./diagnoses.ts";
import { remarksOn } from "./remarks.ts";
import type { VerdictCache } from "./verdict-cache.ts";

/** An answer's place in the submission and in the cache, or why there is none. */
export type Slot = { readonly file: string; readonly key: string } | Absence;

export interface Batch<Student> {
  readonly found: ReadonlyMap<
    Student,
    { readonly slots: readonly Slot[]; readonly notices: readonly Notice[] }
  >;
  /** Why the machine could not judge an answer, by its key. */
  readonly failures: ReadonlyMap<string, string>;
  /** Answers that were judged now, and those whose verdict was known from an earlier run or an equal answer. */
  readonly judged: number;
  readonly reused: number;
}

export interface BatchOptions {
  readonly cache: VerdictCache;
  readonly isolation: Isolation;
  readonly jobs?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

interface Task {
  readonly exercise: AssignedExercise;
  readonly answer: Candidate;
  readonly key: string;
}

/** One student's answers to some of these exercises. */
interface Share {
  readonly exercises: readonly AssignedExercise[];
  readonly tasks: readonly Task[];
}

/** Answers wait until there are this many, and are then judged in the order that `sharesOf` gives. */
const TASKS_PER_ROUND = 1000;
const BYTES_PER_ROUND = 16 * 1024 * 1024;
const MOST_FAILURES_IN_A_ROW = 5;
const BYTES_PER_LANE = 1024 * 1024 * 1024;

export function defaultLanes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.round(memory / BYTES_PER_LANE)));
}

/**
 * One student's answers are type-checked together, which is quicker. A long assignment is taken a few
 * exercises at a time, which keeps the compiler warm.
 */
function* sharesOf(round: readonly Task[][], exercises: readonly AssignedExercise[]): Generator<Share> {
  for (let first = 0; first < exercises.length; first += EXERCISES_KEPT_WARM) {
    const some = exercises.slice(first, first + EXERCISES_KEPT_WARM);
    for (const ofStudent of round) {
      const tasks = ofStudent.filter(({ exercise }) => some.includes(exercise));
      if (tasks.length > 0) yield { exercises: some, tasks };
    }
  }
}

export async function judgeClass<Student>(
  { exercises, help }: Assignment,
  students: readonly Student[],
  answersOf: (student: Student) => Promise<Answers>,
  { cache, isolation, jobs = defaultLanes(), onProgress }: BatchOptions,
): Promise<Batch<Student>> {
  const found = new Map<Student, { slots: Slot[]; notices: readonly Notice[] }>();
  const failures = new Map<string, string>();
  const fragmenters = new Map<AssignedExercise, Fragmenter>();
  const counts = { done: 0, judged: 0, reused: 0, failedInARow: 0 };
  const advance = (): void => onProgress?.(++counts.done, students.length * exercises.length);

  async function* shares(): AsyncGenerator<Share> {
    const seen = new Set<string>();
    let round: Task[][] = [];
    let [tasks, bytes] = [0, 0];
    for (const student of students) {
      const { answers, notices } = await answersOf(student);
      const ofStudent: Task[] = [];
      const slots = exercises.map((exercise, index): Slot => {
        const answer = answers[index] ?? "missing";
        if (typeof answer === "string") {
          advance();
          return answer;
        }
        const key = cache.keyOf(exercise, answer.bytes, help);
        if (seen.has(key) || cache.read(key)) {
          counts.reused++;
          advance();
        } else {
          ofStudent.push({ exercise, answer, key });
          bytes += answer.bytes.length;
        }
        seen.add(key);
        return { file: answer.path, key };
      });
      found.set(student, { slots, notices });
      round.push(ofStudent);
      tasks += ofStudent.length;
      if (tasks >= TASKS_PER_ROUND || bytes >= BYTES_PER_ROUND || student === students.at(-1)) {
        yield* sharesOf(round, exercises);
        [round, tasks, bytes] = [[], 0, 0];
      }
    }
  }

  async function work({ exercise, answer, key }: Task, judge: Judge): Promise<void> {
    const verdict = await diagnosedVerdict(exercise, answer.bytes, judge, help).catch((error): undefined => {
      if (error instanceof PackError) throw error;
      failures.set(key, messageOf(error));
      if (++counts.failedInARow < MOST_FAILURES_IN_A_ROW) return undefined;
      throw new KataError(
        `This machine cannot judge answers: ${messageOf(error)}\nNo grades were written. Run the same command again to go on from here.`,
      );
    });
    if (verdict) {
      // Made now, these share the tutor's parse, and the cores with the judges.
      const fragmenter = fragmenters.get(exercise) ?? new Fragmenter(exercise);
      fragmenters.set(exercise, fragmenter);
      const suite = await judge.prepare(exercise);
      const fingerprint = [...fingerprintOf(answer.text, fragmenter)];
      const values = verdict.passed ? [] : valuesIn(answer.text);
      const remarks = verdict.passed ? await remarksOn(answer.text, suite, exercise, judge) : undefined;
      cache.write(key, { answer: answer.text, verdict, fingerprint, values, remarks });
      counts.judged++;
      counts.failedInARow = 0;
    }
    advance();
  }

  async function judgeShare({ exercises: some, tasks }: Share, judge: Judge): Promise<void> {
    const answerTo = (exercise: AssignedExercise): Uint8Array | undefined =>
      tasks.find((task) => task.exercise === exercise)?.answer.bytes;
    const answers = new Map<Suite, Uint8Array | undefined>();
    for (const exercise of tasks.length > 1 ? some : []) {
      // What goes wrong here is met again, and reported, when the answer is judged.
      const suite = await judge.prepare(exercise).catch(() => undefined);
      if (suite) answers.set(suite, answerTo(exercise));
    }
    if (answers.size > 0) await judge.expect(answers);
    await Promise.all(tasks.map((task) => work(task, judge)));
  }

  await forEachWithJudges(shares(), judgeShare, { isolation, lanes: jobs });
  return { found, failures, judged: counts.judged, reused: counts.reused };
}
