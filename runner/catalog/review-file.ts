// An exercise's review.yaml, and the passing answers that miss its lesson.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import esquery from "esquery";
import * as z from "zod";
import { foldersOf } from "./folders.ts";
import { applyReplacements, replacementSchema } from "./mistake-edits.ts";
import { readOptionalFile, readOptionalYaml, readRequiredFile } from "./pack-file.ts";
import {
  approachSchema,
  GENERAL_KINDS,
  GUIDE_FILE,
  guideSchema,
  signSchema,
  weaknessSchema,
} from "./review-guide.ts";
import { type Exercise, trackSchema } from "./schemas.ts";

export const REVIEW_FILE = "review.yaml";
export const REVIEW_CHECKS_FILE = "review.test.ts";

function readBy(read: (source: string) => unknown, what: string): z.ZodOptional<z.ZodString> {
  const isReadable = (source: string): boolean => {
    try {
      return Boolean(read(source));
    } catch {
      return false;
    }
  };
  return z.string().trim().refine(isReadable, `must be ${what}`).optional();
}

const selector = readBy(esquery.parse, "a selector, like NewExpression[callee.name=Map]");

const writtenSign = signSchema
  .extend({ find: selector, without: selector, matching: readBy(RegExp, "a regular expression") })
  .refine(({ find, without, fails }) => find || without || fails, 'needs "find", "without" or "fails"')
  .refine(({ find, matching, atLeast }) => find || !(matching || atLeast), 'needs "find" too');

const fileSchema = z.strictObject({
  version: trackSchema.shape.version,
  idea: guideSchema.shape.idea,
  allow: z.array(z.enum(GENERAL_KINDS)).default([]),
  approaches: z.array(approachSchema.extend({ sign: writtenSign.optional() })).default([]),
  remarks: z
    .array(
      weaknessSchema.extend({
        signs: z.array(writtenSign).min(1, "must list at least one sign"),
        edits: z.array(replacementSchema).min(1, "must list at least one replacement").optional(),
      }),
    )
    .default([]),
});

export type ReviewFile = z.infer<typeof fileSchema> & { readonly checks: string | undefined };

export interface PoorAnswer {
  /** The id of the remark that it must draw. */
  readonly remark: string;
  readonly file: string;
  readonly text: string;
}

type Place = Pick<Exercise, "id" | "track">;

export function readReviewFile(root: string, exercise: Place): ReviewFile | undefined {
  const { secret } = foldersOf(root, exercise);
  const file = readOptionalYaml(join(secret, REVIEW_FILE), fileSchema);
  return file && { ...file, checks: readOptionalFile(join(secret, REVIEW_CHECKS_FILE)) };
}

export function readHandedOutGuide(root: string, exercise: Place): z.infer<typeof guideSchema> | undefined {
  const schema = guideSchema.extend({ version: trackSchema.shape.version });
  return readOptionalYaml(join(foldersOf(root, exercise).visible, GUIDE_FILE), schema);
}

/** `poor/NAME.ts` and `poor/NAME.2.ts` are both written for the remark `NAME`. */
export function loadPoorAnswers(
  root: string,
  exercise: Exercise,
  onStale: (problem: string) => void = () => {},
): PoorAnswer[] {
  const folder = join(foldersOf(root, exercise).secret, "poor");
  const edited = (readReviewFile(root, exercise)?.remarks ?? []).flatMap(({ id, edits }) => {
    if (!edits) return [];
    const [file, applied] = [`${REVIEW_FILE}: ${id}`, applyReplacements(exercise.reference ?? "", edits)];
    if ("text" in applied) return { remark: id, file, text: applied.text };
    onStale(`${file} no longer applies: ${applied.stale}`);
    return [];
  });
  const whole = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".ts") && !name.startsWith("."))
    .sort()
    .map((name) => ({
      remark: name.replace(/\..*/, ""),
      file: `poor/${name}`,
      text: readRequiredFile(join(folder, name), "a poor answer"),
    }));
  return [...edited, ...whole];
}
