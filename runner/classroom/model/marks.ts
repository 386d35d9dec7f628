// Marks are points that a person gives. An assignment names them, and says the most that each can be.
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";

const NAME = /^\p{L}[\p{L}\p{M}\p{N}_-]{0,39}$/u;
/** Each mark gets a column in grades.csv, beside these. */
const TAKEN = ["id", "name", "score", "late", "overridden", "notices", "note", "waiting"];

/** One that is worth 0 has been withdrawn. Its name stays, since the overrides may still have it. */
export const marksSchema = z.record(z.string().regex(NAME), z.number().min(0));

type Marks = z.infer<typeof marksSchema>;

export interface Mark {
  readonly name: string;
  readonly maxScore: number;
}

/** The marks that count. */
export function marksOf({ marks = {} }: { readonly marks?: Marks | undefined }): Mark[] {
  return Object.entries(marks).flatMap(([name, maxScore]) => (maxScore > 0 ? { name, maxScore } : []));
}

export function describeMarks(marks: readonly Mark[]): string {
  return marks.map(({ name, maxScore }) => `${name} (up to ${maxScore})`).join(", ");
}

/** `text` is like `style=5,tests=2.5`, or `none`. Those of `before` that it does not name stay. */
export function marksFrom(
  text: string | undefined,
  exercises: readonly { readonly id: string }[],
  before?: Marks,
): Marks | undefined {
  if (text === undefined) return before;
  if (text === "none") return before && Object.fromEntries(Object.keys(before).map((name) => [name, 0]));
  const marks = new Map<string, number>();
  for (const item of text.normalize("NFC").split(",")) {
    const [, name = "", amount] = /^([^=\s]+) *= *(\d{1,6}(?:\.\d\d?)?)$/.exec(item.trim()) ?? [];
    if (!NAME.test(name)) {
      throw new KataError(
        `--marks has "${item}". Give a one-word name and the most that it can earn, like style=5 or style=5,tests=2.5.`,
      );
    }
    if (marks.has(name)) throw new KataError(`--marks has "${name}" twice. Keep one.`);
    if (TAKEN.includes(name) || exercises.some(({ id }) => id === name)) {
      throw new KataError(
        `--marks has "${name}", which is a column of grades.csv already. Choose another name, like ${name}-style.`,
      );
    }
    if (Number(amount) === 0 && !Object.hasOwn(before ?? {}, name)) {
      throw new KataError(
        `--marks has "${item}", but there is no such mark to withdraw. Check its spelling, or give it some points.`,
      );
    }
    marks.set(name, Number(amount));
  }
  return { ...before, ...Object.fromEntries(marks) };
}

/** For an autograder, which cannot give them. */
export function marksLeftOut(assignment: { readonly marks?: Marks | undefined }): string[] {
  const marks = marksOf(assignment);
  return marks.length === 0
    ? []
    : [`This score is for the checks alone. Your teacher also gives marks for ${describeMarks(marks)}.`];
}
