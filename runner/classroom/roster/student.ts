import type { GradebookRow } from "../gradebook/gradebook.ts";
import type { Submission } from "../intake/submissions.ts";
import type { Override } from "./overrides.ts";

export interface Student {
  readonly id: string;
  readonly name: string;
  /** The members of a group all have the same one. */
  readonly submission?: Submission;
  readonly group?: string | undefined;
  readonly row?: GradebookRow | undefined;
  /** The submission's id is someone else's. */
  readonly hasOthersId?: boolean | undefined;
  readonly override?: Override | undefined;
  /** The part of it that is the whole group's. */
  readonly groupOverride?: Override | undefined;
  /** The number on their submission, where that is no student's own. Without a gradebook, it would be their id. */
  readonly otherId?: string | undefined;
  /** It looks like several students' work, and the teacher has not said otherwise by picking its files. */
  readonly severalStudents?: Submission["severalStudents"];
}
