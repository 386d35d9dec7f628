// All that grading needs to know about a course site. Each has a folder in platforms/, and a line in its index.ts.

import type { Item } from "../../files/items.ts";
import type { NamedFile } from "../../files/zip-file.ts";
import type { Gradebook, Person, Wanted } from "../../gradebook/gradebook.ts";
import type { Sheet } from "../../gradebook/sheet.ts";
import type { Notice } from "../../model/notice.ts";
import type { Timing } from "../../model/timing.ts";

export interface Platform {
  /** For `--layout` and grades.json. */
  readonly name: string;
  readonly title: string;
  readonly download: Layout;
  readonly gradebook?: GradebookFormat;
  readonly feedback?: FeedbackFormat;
  /** Reads the file of `--times`, by the ids in the download. */
  readonly readTimes?: (path: string, text: string) => ReadonlyMap<string, Timing>;
}

/** What the name of one file or folder in a download says. */
export interface Label {
  /** Equal for all that one student or group handed in. */
  readonly key: string;
  readonly id: string;
  readonly name: string;
  /** A login or a group's name that stands before the name. */
  readonly qualifier?: string | undefined;
  /** The name that the student gave the file; absent where the platform made it. */
  readonly ownName?: string | undefined;
  readonly markedLate?: boolean;
  /** The platform's own clock, without a zone, like 2031-03-14T17:00:00. Later attempts sort later. */
  readonly time?: string | undefined;
  /** The time as it is written, where it cannot be read for certain. */
  readonly unreadTime?: string | undefined;
  /** Where the platform numbers uploaded files, a later one has a higher number. */
  readonly uploadNumber?: string | undefined;
  /** The platform hides whose work it is. */
  readonly isAnonymous?: boolean;
  /** A file in which the platform describes the attempt. */
  readonly isReceipt?: boolean;
  /** What the name may mean instead. `settle` decides. */
  readonly otherReading?: Label | undefined;
}

/**
 * - `account`: the person's number on the whole site, which the gradebook has too.
 * - `assignment`: a number within one assignment, which may also be a group's, so the name has to confirm it.
 * - `login`: the person's user name.
 * - `internal`: a number that no gradebook has.
 * - `chosen`: whatever the teacher or the student typed.
 */
export type IdKind = "account" | "assignment" | "login" | "internal" | "chosen";

/** What is known before a download is read. */
export interface Known {
  readonly title: string;
  readonly people: readonly Person[];
}

export interface Receipt {
  readonly owner: Pick<Label, "id" | "name"> | undefined;
  /** The student's own name for each file, by its name in the download. */
  readonly originalNames: ReadonlyMap<string, string>;
}

/** How a platform lays out its download of submissions. */
export interface Layout {
  readonly ids: IdKind;
  label(item: Item): Label | undefined;
  /** For names so loose that others' files can have them. `unlabelled` counts the folders and zips without a label. */
  isConvincing?(labels: readonly Label[], unlabelled: number): boolean;
  /** Given all of a download's labels, returns what corrects one that its name alone left open. */
  settle?(labels: readonly Label[], known: Known): (label: Label) => Label;
  readReceipt?(text: string, label: Label): Receipt;
  /** Whether the platform would give this name, in lower case and without `.zip`, to a whole download. */
  namesDownload?(name: string, title: string): boolean;
  /** It makes `stack-1.ts` of a `stack.ts` that is handed in again, and so on up to `-7`. */
  readonly renamesRepeats?: boolean;
  /** A file that the platform adds for the teacher. */
  readonly indexFile?: string;
}

export interface GradebookFormat {
  /** Where the teacher gets the file. */
  readonly source: string;
  /** Where and how to upload it, as the end of a sentence. */
  readonly destination: string;
  /** Undefined for a sheet that is not this platform's. */
  read(sheet: Sheet, wanted: Wanted, notices: Notice[]): Gradebook | undefined;
}

/** A file or folder at the top of a download. */
export interface Upload {
  readonly name: string;
  readonly label: Label;
}

/** Feedback on its way back. A group's work makes one delivery for the group, and one for each member. */
export interface Delivery {
  readonly to: "student" | "group" | "member";
  /** The recipient's row in this platform's gradebook. */
  readonly row: Person | undefined;
  /** The work as this platform's download had it, last attempt first. Empty if it came another way. */
  readonly uploads: readonly Upload[];
  page(): string;
  text(): string;
}

export interface FeedbackFormat {
  /** Where and how to upload the zip, as the end of a sentence. */
  readonly destination: string;
  /**
   * Returns what packs one delivery, or gives undefined for one that the platform cannot deliver. `groups` has the
   * members of each group that handed in, by the id in the download.
   */
  packer(
    course: {
      readonly people: readonly Person[];
      readonly groups: ReadonlyMap<string, readonly Person[]>;
      readonly hasGroups: boolean;
    },
    notices: Notice[],
  ): (delivery: Delivery) => NamedFile[] | undefined;
}
