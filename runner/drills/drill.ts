import { createHash } from "node:crypto";
import * as z from "zod";
import { questionSchema, type Template } from "../catalog/drills-file.ts";
import { isRight, type KnownAnswer } from "../catalog/known-answers.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import { essenceOf } from "../syntax/tokens.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { withoutComments } from "./without-comments.ts";

export const DRILL_FILE = "drill.ts";

/** `prompt` and `why` are Markdown. `text` is what the learner's file starts as. */
export const drillSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("predict"), prompt: z.string(), question: questionSchema }),
  z.object({ kind: z.enum(["repair", "write"]), prompt: z.string(), text: z.string(), why: z.string() }),
]);

export type Drill = z.infer<typeof drillSchema>;

/** What an exercise's drills are made from. A student's folder has only the learner's own answer. */
export interface Material {
  readonly exercise: Exercise;
  readonly templates: readonly Template[];
  readonly known: readonly KnownAnswer[];
  readonly own: string | undefined;
}

export interface Candidate {
  /** Equal for the same drill, whatever its source. */
  readonly key: string;
  /** The ids of the known mistakes that it is about. */
  readonly diagnoses?: readonly string[];
  /** Undefined when the judge finds that it makes no fair drill. */
  confirm(judge: Judge): Promise<Drill | undefined>;
}

/** Drills of one sort, such as one template's, or the faults that can be planted in one answer. */
export interface Source {
  readonly name: string;
  candidates(): Candidate[];
}

export function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 10);
}

export async function verdictOn(exercise: Exercise, text: string, judge: Judge): Promise<Verdict> {
  return judge.judge(await judge.prepare(exercise), text);
}

export interface RightAnswer {
  readonly name: string;
  readonly isOwn: boolean;
  /** Without comments. */
  readonly text: string;
  /** The checks may have changed since it passed. */
  stillPasses(judge: Judge): Promise<boolean>;
}

/** The learner's own first, and no two alike. */
export function rightAnswers({ exercise, known, own }: Material): RightAnswer[] {
  const all = [...(own === undefined ? [] : [{ file: "own", text: own }]), ...known.filter(isRight)];
  return all
    .filter(
      ({ text }, index) => all.findIndex((other) => essenceOf(other.text) === essenceOf(text)) === index,
    )
    .map(({ file, text: commented }) => {
      const text = withoutComments(commented);
      let verdict: Promise<Verdict> | undefined;
      async function stillPasses(judge: Judge): Promise<boolean> {
        verdict ??= verdictOn(exercise, text, judge);
        return (await verdict).passed;
      }
      return { name: file, isOwn: file === "own", text, stillPasses };
    });
}
