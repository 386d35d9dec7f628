/** Whole minutes, as closely as a platform gives them. */
export interface Span {
  readonly least: number;
  readonly most: number;
}

/** What a platform says about when work came in. Times in files and zips are the student's, and never get here. */
export interface Timing {
  /** ISO times; those without an offset are on the platform's clock. */
  readonly submitted?: string | undefined;
  /** This student's due date on the platform. */
  readonly due?: string | undefined;
  /** That date is an extension, and so says nothing about the class's. */
  readonly isExtended?: boolean | undefined;
  /** Text that may grant such a date, but cannot be read as one for certain. */
  readonly unreadDue?: string | undefined;
  readonly markedLate?: boolean | undefined;
  /** The platform would have said so if it counted the work as late. */
  readonly isShownOnTime?: boolean | undefined;
  /** How long after its own due date the platform says that it was: one span for each way to read that. */
  readonly minutesLate?: readonly Span[] | undefined;
  /** The platform's name for the state of work that is not handed in, such as a draft. */
  readonly unsubmitted?: string | undefined;
  /** The platform's numbers for the files that came in at this time. */
  readonly uploadNumbers?: readonly string[] | undefined;
}

export function fits(spans: readonly Span[], minutes: number): boolean {
  return spans.some(({ least, most }) => Math.floor(minutes) >= least && Math.floor(minutes) <= most);
}
