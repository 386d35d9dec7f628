// What a review knows about one exercise, as plain data, which an assignment can freeze.
import * as z from "zod";

/** In a student's folder, in place of review.yaml. */
export const GUIDE_FILE = "review.json";

/** The kinds of remark that any exercise can draw. */
export const GENERAL_KINDS = [
  "subclass",
  "any",
  "double-cast",
  "casts",
  "enumerated",
  "repeated",
  "swallowed",
  "json-copy",
  "shared-state",
  "needless-cast",
  "unreached",
  "unused",
  "logging",
  "var",
  "commented-out",
  "todo",
] as const;

const text = z.string().trim().min(1, "must not be empty");

/** Something about an answer that can be seen. Every field that is given must hold. */
export const signSchema = z.strictObject({
  /** A declaration, or `Class.member`, with the private functions that it uses. The whole answer, if absent. */
  in: text.optional(),
  /** A selector for the code in question. */
  find: text.optional(),
  /** A regular expression that the code found must match. */
  matching: text.optional(),
  atLeast: z.int().min(1).optional(),
  /** A selector that must find nothing. */
  without: text.optional(),
  /** A check in review.test.ts. */
  fails: text.optional(),
});

export const approachSchema = z.strictObject({
  name: text,
  when: text,
  /** The file of the right answer that takes it. */
  answer: text,
  sign: signSchema.optional(),
});

export const weaknessSchema = z.strictObject({
  id: text,
  text,
  /** Any one of them is enough. */
  signs: z.array(signSchema).min(1, "must list at least one sign"),
});

export const guideSchema = z.object({
  idea: text.optional(),
  /** A student's folder has their names alone. */
  approaches: z.array(approachSchema.partial({ when: true, answer: true })),
  remarks: z.array(weaknessSchema),
  /** The general remarks that would be unfair here. */
  allow: z.array(z.string()),
  /** The most casts that a right answer has. */
  casts: z.number(),
  /** The source of review.test.ts. */
  checks: z.string().optional(),
});

export type GeneralKind = (typeof GENERAL_KINDS)[number];
export type Sign = z.infer<typeof signSchema>;
export type Guide = z.infer<typeof guideSchema>;

/** For where nothing is known of the right answers, which may well need a way round the compiler. */
export const NO_GUIDE: Guide = {
  approaches: [],
  remarks: [],
  allow: ["any", "double-cast", "casts"],
  casts: 0,
};
