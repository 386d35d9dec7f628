import * as z from "zod";
import { writeWhole } from "../../base/write-files.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { parseStoredFile } from "../../catalog/stored-format.ts";

/** A file in the results that one grading leaves for the next of the same assignment. */
export interface KeptState<State> {
  /** Undefined where the file is missing, damaged or another assignment's. */
  readonly before: State | undefined;
  save(state: State): void;
}

export function keptState<State extends object>(
  path: string,
  assignment: string,
  schema: z.ZodType<State>,
): KeptState<State> {
  const stored = parseStoredFile(path);
  const isOwn = z.object({ assignment: z.literal(assignment) }).safeParse(stored).success;
  return {
    before: isOwn ? schema.safeParse(stored).data : undefined,
    save: (state) => writeWhole(path, JSON.stringify({ version: FORMAT_VERSION, assignment, ...state })),
  };
}
