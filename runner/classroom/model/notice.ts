/** Something that was left out, or decided, that a teacher may want to look into. */
export interface Notice {
  readonly kind:
    | "missing"
    | "ambiguous"
    | "unreadable"
    | "unmatched"
    | "refused"
    | "unjudged"
    | "unmarked"
    | "no-submission"
    | "no-student"
    | "lateness"
    | "kept"
    | "note"
    | "ignored";
  /** The student's id, where it concerns one. */
  readonly student?: string;
  readonly exercise?: string;
  readonly file?: string;
  readonly reason: string;
  /** The student's grade stays out of the gradebook until this is settled. */
  readonly waits?: true | undefined;
}

/** Tests, configuration and progress are in most submissions, and are listed only for the record. */
export function needsAttention({ kind }: Notice): boolean {
  return kind !== "ignored";
}

export function describeNotice({ exercise, file, reason }: Notice): string {
  const subject = file ?? exercise;
  return subject === undefined ? reason : `${subject}: ${reason}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
