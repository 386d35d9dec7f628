// feedback.zip, in the form that the download's platform takes back. It is written as the students are marked.
import { basename, join } from "node:path";
import { writeWhole } from "../../base/write-files.ts";
import { append } from "../files/append.ts";
import { type NamedFile, ZipStream } from "../files/zip-file.ts";
import type { Person, Roster } from "../gradebook/gradebook.ts";
import type { Submission } from "../intake/submissions.ts";
import type { Notice } from "../model/notice.ts";
import type { Delivery, Platform } from "../platforms/common/platform.ts";
import type { Student } from "../roster/enrolment.ts";

const NAMES_SHOWN = 20;

export type Feedback = Pick<Delivery, "page" | "text">;

export class FeedbackZip {
  readonly #draft: string;
  readonly #zip: ZipStream;
  readonly #platform: Platform;
  readonly #hasOwnRows: boolean;
  readonly #pack: ((delivery: Delivery) => NamedFile[] | undefined) | undefined;
  readonly #notices: Notice[] = [];
  readonly #groupsDone = new Set<Submission>();
  readonly #paths = new Set<string>();
  readonly #leftOut: string[] = [];
  #pieces: Uint8Array[] = [];

  constructor(
    draftFolder: string,
    platform: Platform,
    roster: Roster | undefined,
    students: readonly Student[],
  ) {
    this.#draft = join(draftFolder, `feedback-${process.pid}.zip`);
    writeWhole(this.#draft, "");
    this.#zip = new ZipStream((piece) => this.#pieces.push(piece));
    this.#platform = platform;
    this.#hasOwnRows = roster?.platform === platform.name;
    const groups = new Map<string, Person[]>();
    for (const { submission, group, row, hasOthersId } of students) {
      if (submission?.platform !== platform || !this.#hasOwnRows || (group === undefined && !hasOthersId))
        continue;
      // An id that leads to someone else's row may be that of a group whose members are unknown.
      groups.set(submission.platformId, [
        ...(groups.get(submission.platformId) ?? []),
        ...(row ? [row] : []),
      ]);
    }
    this.#pack = platform.feedback?.packer(
      {
        people: (this.#hasOwnRows && roster?.rows) || [],
        groups,
        hasGroups: students.some(({ group }) => group !== undefined),
      },
      this.#notices,
    );
  }

  /** `path` is the page's place in the results. `ofGroup` is asked for once for each group. */
  add(student: Student, path: string, own: Feedback, ofGroup: () => Feedback): void {
    const { submission, group, name, hasOthersId } = student;
    if (!this.#pack) {
      this.#write(name, [[basename(path), own.page()]]);
      return;
    }
    const isReachable = submission?.platform === this.#platform && !hasOthersId;
    const uploads = isReachable ? submission.attempts.flatMap((attempt) => attempt.uploads) : [];
    const row = this.#hasOwnRows ? student.row : undefined;
    this.#write(name, this.#pack({ to: group === undefined ? "student" : "member", row, uploads, ...own }));
    if (group === undefined || !submission || this.#groupsDone.has(submission)) return;
    this.#groupsDone.add(submission);
    this.#write(group, this.#pack({ to: "group", row: undefined, uploads, ...ofGroup() }));
  }

  /** Returns the path of the finished draft. */
  finish(notices: Notice[]): string {
    this.#zip.end();
    this.#flush();
    notices.push(...this.#notices);
    if (this.#leftOut.length > 0) {
      const more = this.#leftOut.length - NAMES_SHOWN;
      const who = `${this.#leftOut.slice(0, NAMES_SHOWN).join("; ")}${more > 0 ? `; and ${more} more` : ""}`;
      const reason = `It has nothing under the name of: ${who}. ${this.#platform.title} has no file or number that is sure to reach them alone. Send their pages from feedback/ by hand.`;
      notices.push({ kind: "note", file: "feedback.zip", reason });
    }
    return this.#draft;
  }

  #write(name: string, files: readonly NamedFile[] | undefined): void {
    if (!files || files.some(([path]) => this.#paths.has(path))) this.#leftOut.push(name);
    else
      for (const file of files) {
        this.#paths.add(file[0]);
        this.#zip.add(file);
      }
    this.#flush();
  }

  #flush(): void {
    append(this.#draft, Buffer.concat(this.#pieces));
    this.#pieces = [];
  }
}
