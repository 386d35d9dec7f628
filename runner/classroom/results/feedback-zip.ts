// feedback.zip, in the form that the download's platform takes back. It is written as the students are marked.
import { basename } from "node:path";
import { type NamedFile, zipWriter } from "../files/zip-file.ts";
import type { Person, Roster } from "../gradebook/gradebook.ts";
import type { Submission } from "../intake/submissions.ts";
import type { Notice } from "../model/notice.ts";
import type { Delivery, Platform } from "../platforms/common/platform.ts";
import type { Student } from "../roster/student.ts";

const NAMES_SHOWN = 20;

export type Feedback = Pick<Delivery, "page" | "text">;

interface FeedbackZip {
  /** `path` is the page's place in the results. `ofGroup` is asked for once for each group. */
  add(student: Student, path: string, own: Feedback, ofGroup: () => Feedback): void;
  finish(): Notice[];
}

export function feedbackZip(
  draft: string,
  platform: Platform,
  roster: Roster | undefined,
  students: readonly Student[],
): FeedbackZip {
  const zip = zipWriter(draft);
  const hasOwnRows = roster?.platform === platform.name;
  const groups = new Map<string, Person[]>();
  for (const { submission, group, row, hasOthersId } of hasOwnRows ? students : []) {
    // An id that leads to someone else's row may be that of a group whose members are unknown.
    if (submission?.platform === platform && (group !== undefined || hasOthersId))
      groups.set(submission.platformId, (groups.get(submission.platformId) ?? []).concat(row ?? []));
  }
  const hasGroups = students.some(({ group }) => group !== undefined);
  const notices: Notice[] = [];
  const pack = platform.feedback?.packer(
    { people: hasOwnRows ? roster.rows : [], groups, hasGroups },
    notices,
  );
  const groupsDone = new Set<Submission>();
  const paths = new Set<string>();
  const leftOut: string[] = [];

  function write(name: string, files: readonly NamedFile[] | undefined): void {
    if (!files || files.some(([path]) => paths.has(path))) leftOut.push(name);
    else
      for (const file of files) {
        paths.add(file[0]);
        zip.add(file);
      }
  }

  return {
    add({ submission, group, name, hasOthersId, row }, path, own, ofGroup) {
      if (!pack) return write(name, [[basename(path), own.page()]]);
      const isReachable = submission?.platform === platform && !hasOthersId;
      const uploads = isReachable ? submission.attempts.flatMap((attempt) => attempt.uploads) : [];
      const to = group === undefined ? "student" : "member";
      write(name, pack({ to, row: hasOwnRows ? row : undefined, uploads, ...own }));
      if (group === undefined || !submission || groupsDone.has(submission)) return;
      groupsDone.add(submission);
      write(group, pack({ to: "group", row: undefined, uploads, ...ofGroup() }));
    },
    finish() {
      zip.end();
      if (leftOut.length === 0) return notices;
      const more = leftOut.length - NAMES_SHOWN;
      const who = `${leftOut.slice(0, NAMES_SHOWN).join("; ")}${more > 0 ? `; and ${more} more` : ""}`;
      const reason = `It has nothing under the name of: ${who}. ${platform.title} has no file or number that is sure to reach them alone. Send their pages from feedback/ by hand.`;
      return [...notices, { kind: "note", file: "feedback.zip", reason }];
    },
  };
}
