import * as z from "zod";

export const FORMAT_VERSION = 1;
const ID_PATTERN = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** Why `name` cannot be the id of a track or an exercise, and what to do; undefined when it can. */
export function idProblem(name: string): string | undefined {
  if (!ID_PATTERN.test(name)) return "Use lower-case words joined by hyphens, like fresh-list.";
  if (WINDOWS_DEVICE.test(name)) return `Windows reserves the name "${name}" for a device. Choose another.`;
  return name === "given"
    ? 'The name "given" is kept for given.ts, beside the answer. Choose another.'
    : undefined;
}

/** What may lie in an exercise's folder besides its code. No name leads out of it, or is one of the runner's own. */
export const DATA_FILE = /^(?!(checks|review|package|tsconfig)\.json$)[^./\\][^/\\]*\.json$/;
export const PICTURE_FILE = /^([^./\\][^/\\]*\/)*[^./\\][^/\\]*\.(png|jpe?g|gif|webp|svg)$/i;

const version = z.literal(FORMAT_VERSION, {
  error: `must be ${FORMAT_VERSION}; a higher number needs a newer constructor-kata`,
});
const text = z.string().trim().min(1, "must not be empty");
const id = z.string().regex(ID_PATTERN, "must be lower-case words joined by hyphens, like shared-array");
const checkNames = z.array(text).default([]);

const sectionName = z
  .string()
  .regex(/^[^/\\.\s]+\/[^/\s]+$/, "must be a track and a heading of its lesson, like basics/default-values");

/** A student's folder names only the visible checks, so there a step may have none. */
const stepSchema = z.strictObject({ name: text, checks: z.array(text) });

export const manifestSchema = z.strictObject({
  version,
  title: text,
  level: z.literal([1, 2, 3]),
  order: z.number(),
  concept: text,
  origin: text,
  kind: z.enum(["behaviour", "properties"]).default("behaviour"),
  forbid: z.array(z.enum(["any", "cast", "non-null"])).default([]),
  starterPasses: checkNames,
  /** Brought in from elsewhere, so it needs no hints, explanation, hidden checks or known mistakes. */
  imported: z.boolean().optional(),
  /** On the short route through the pack. */
  core: z.boolean().optional(),
  /** The lesson sections to read first. */
  needs: z.array(sectionName).optional(),
  /** The checks, grouped in working order. */
  steps: z.array(stepSchema).min(1, "list a step, or remove the field").optional(),
});

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const patterns = z.array(z.string().refine(isPattern, "must be a regular expression")).default([]);

const codeEvidenceSchema = z
  .strictObject({ in: text.optional(), has: patterns, lacks: patterns })
  .refine(({ has, lacks }) => has.length + lacks.length > 0, { error: 'needs "has" or "lacks"' });

/** For each check that a known mistake fails, a digest of how. */
const symptomsSchema = z.record(z.string(), z.string());

const diagnosisSchema = z
  .strictObject({
    id,
    failing: checkNames,
    passing: checkNames,
    message: text.optional(),
    code: codeEvidenceSchema.optional(),
    /** Written into a student's folder, in place of the mistakes themselves. */
    symptoms: z.array(symptomsSchema).optional(),
    text,
  })
  .refine((diagnosis) => diagnosis.failing.length > 0 || diagnosis.message !== undefined, {
    error: 'needs "failing" or "message", or it would fit every failure',
  });

export const hintsSchema = z.strictObject({
  ladder: z.array(text).default([]),
  diagnoses: z.array(diagnosisSchema).default([]),
});

export const trackSchema = z.strictObject({ version, order: z.number() });

/** Marks a pack as the student's side of an assignment. */
export const handoutSchema = z.looseObject({
  version,
  title: text,
  help: z.enum(["all", "ladder", "none"]),
});

/** A check as its file defined it beside the reference answer. `at` is the offset of the statement that did. */
const checkSchema = z.object({
  hidden: z.boolean(),
  name: z.string(),
  at: z.number(),
  timeoutMs: z.number().optional(),
});

export const checksSchema = z.object({ version, checks: z.array(checkSchema) });

/** An exercise as plain data, which is also how an assignment freezes it. */
export const exerciseSchema = z.object({
  ...manifestSchema.omit({ version: true }).shape,
  ...hintsSchema.shape,
  id,
  track: id,
  statement: z.string(),
  starter: z.string(),
  /** Code that the exercise supplies, imported as `./given`. */
  given: z.string().optional(),
  /** Source of the visible checks. */
  examples: z.string(),
  /** Source of the hidden checks. A student's folder has none. */
  hidden: z.string().optional(),
  /** JSON that the code imports, by file name. Only the hidden checks can import the second. */
  data: z.record(z.string().regex(DATA_FILE), z.string()).optional(),
  hiddenData: z.record(z.string().regex(DATA_FILE), z.string()).optional(),
  /** The statement's pictures in base64, by their paths from it. */
  pictures: z.record(z.string().regex(PICTURE_FILE), z.string()).optional(),
  /** Frozen for where the reference answer may not go. */
  checks: z.array(checkSchema).readonly().optional(),
});

/** `reference` comes from a full pack, and is never stored with the exercise. */
export type Exercise = z.infer<typeof exerciseSchema> & { reference?: string | undefined };
export type CollectedCheck = z.infer<typeof checkSchema>;
export type Diagnosis = z.infer<typeof diagnosisSchema>;
export type Handout = z.infer<typeof handoutSchema>;
export type Ban = Exercise["forbid"][number];
export type CodeEvidence = z.infer<typeof codeEvidenceSchema>;
export type Symptoms = z.infer<typeof symptomsSchema>;
