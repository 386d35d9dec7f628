// The file in a submission that says what it was made for. A student can edit it, so no grade depends on it.
import * as z from "zod";
import { messageOf } from "../../base/kata-error.ts";
import { clip } from "../../base/printable.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { parseStored, toJson } from "../../catalog/stored-format.ts";

export const SUBMISSION_MANIFEST = "submission.json";

const manifestSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  title: z.string(),
  /** The assignment's id, or null for answers from the course itself. */
  assignment: z.string().nullable(),
});

export function manifestText(title: string, assignment: string | null): string {
  return toJson({ version: FORMAT_VERSION, title, assignment } satisfies z.infer<typeof manifestSchema>);
}

/** What a teacher should know about this manifest, if anything. */
export function doubtAbout(bytes: Uint8Array, assignmentId: string): string | undefined {
  try {
    const { data } = manifestSchema.safeParse(parseStored("It", bytes));
    if (!data) return "It is damaged. The answers beside it are graded all the same.";
    if (data.assignment === null || data.assignment === assignmentId) return undefined;
    return `It was made for another assignment, "${clip(data.title, 80)}".`;
  } catch (error) {
    return messageOf(error);
  }
}
