import * as z from "zod";

const scored = z.object({
  id: z.string(),
  score: z.number().nullable(),
  maxScore: z.number(),
  overridden: z.boolean(),
  capped: z.boolean().optional(),
});
const studentSchema = scored.extend({
  waiting: z.boolean().optional(),
  daysLate: z.number(),
  submittedAt: z.string().nullish(),
  penaltyPercent: z.number(),
  exercises: z.array(scored),
  marks: z.array(z.object({ name: z.string(), score: z.number().nullable() })).default([]),
});
const earlierSchema = z.object({
  assignment: z.object({ id: z.string(), amendments: z.number().default(0) }),
  students: z.array(studentSchema),
});

export type EarlierGrade = z.infer<typeof studentSchema>;

export interface EarlierGrades {
  /** How many the assignment had then. */
  readonly amendments: number;
  readonly students: ReadonlyMap<string, EarlierGrade>;
}

/** `stored` is what grades.json held. Undefined unless that was a grading of this assignment. */
export function earlierGradesOf(stored: unknown, assignment: string): EarlierGrades | undefined {
  const { data } = earlierSchema.safeParse(stored);
  if (data?.assignment.id !== assignment) return undefined;
  const students = new Map(data.students.map((student) => [student.id, student]));
  return { amendments: data.assignment.amendments, students };
}
