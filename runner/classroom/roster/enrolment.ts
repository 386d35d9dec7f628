// Brings together what the download, the gradebook and the overrides say about each student.

import type { Roster } from "../gradebook/gradebook.ts";
import { namesAgree } from "../gradebook/names.ts";
import { compare } from "../intake/repeats.ts";
import { isAnonymous, type Submission } from "../intake/submissions.ts";
import type { Notice } from "../model/notice.ts";
import { matchOverrides } from "./match-overrides.ts";
import { type Match, matchRows, nameWithId } from "./matching.ts";
import type { Overrides } from "./overrides.ts";
import type { Student } from "./student.ts";

function studentsOf({ submission, rows, group, hasOthersId }: Match): Student[] {
  const isMembers = rows.some(({ id, name }) => id === submission.id && namesAgree(name, submission.name));
  const isShared = group !== undefined && !isMembers && submission.platform.download.ids === "assignment";
  const otherId = (isShared || hasOthersId) && submission.id !== submission.name ? submission.id : undefined;
  if (group !== undefined && rows.length > 0)
    return rows.map((row) => ({ id: row.id, name: row.name, submission, group, row, otherId }));
  const [row] = rows;
  const name = row?.name || submission.name;
  return [
    { id: hasOthersId ? nameWithId(submission) : submission.id, name, submission, row, hasOthersId, otherId },
  ];
}

/** Those who handed something in, and those who did not but were given a score. Sorted by name. */
export function enrol(
  submissions: readonly Submission[],
  roster: Roster | undefined,
  { overrides, areGroupsListed }: { readonly overrides: Overrides; readonly areGroupsListed: boolean },
  notices: Notice[],
): Student[] {
  const keyNamingRow = (submission: Submission): string | undefined =>
    [nameWithId(submission), submission.id, submission.name].find(
      (key) => overrides.get(key)?.row !== undefined,
    );
  const namedRow = (submission: Submission): string | undefined =>
    overrides.get(keyNamingRow(submission) ?? "")?.row;
  const matching = roster && matchRows(submissions, roster, namedRow, areGroupsListed, notices);
  const matches = matching?.matches ?? submissions.map((submission): Match => ({ submission, rows: [] }));
  const matched = new Set(matches.flatMap(({ rows }) => rows));
  const everyone: Student[] = [
    // Where an override under "Name (id)" gives the row, the submission keeps that key, since its id may be another's.
    ...matches.flatMap((match) =>
      studentsOf({
        ...match,
        hasOthersId: match.hasOthersId || keyNamingRow(match.submission) === nameWithId(match.submission),
      }),
    ),
    ...(roster?.rows ?? [])
      .filter((row) => !matched.has(row))
      .map((row) => ({ id: row.id, name: row.name, row })),
  ];
  const anonymous = matches.filter(
    ({ submission, rows }) => isAnonymous(submission) && rows.length === 0,
  ).length;
  if (roster && anonymous > 0) {
    const reason = `${anonymous} of the submissions are anonymous, so no row is theirs, and Canvas imports no grades while it hides the names. Enter those in grades.csv in SpeedGrader, or post the grades and then download the submissions and the gradebook again.`;
    notices.push({ kind: "no-student", reason, waits: true });
  }
  const overridesOf = matchOverrides(overrides, everyone, notices);
  return everyone
    .map((student): Student => {
      const { override, groupOverride } = overridesOf(student);
      const isSettled = override?.files !== undefined;
      return {
        ...student,
        override,
        groupOverride,
        severalStudents: isSettled ? undefined : student.submission?.severalStudents,
      };
    })
    .filter(({ id, name, submission, row, override }) => {
      if (submission) return true;
      const hasScore = override?.score !== undefined || override?.scores !== undefined;
      if (row && matching?.claimed.has(row) && !hasScore) return false;
      // Where every submission is anonymous, any may be theirs.
      if (anonymous === matches.length && !hasScore) return false;
      const isMissed = !hasScore && row?.timing?.submitted !== undefined && !row.timing.unsubmitted;
      const outcome = hasScore
        ? "The score in your overrides is used."
        : `The row is left as it was${override?.marks ? `, since marks count only with work or "scores"` : ""}.`;
      const reason = isMissed
        ? `${name} has handed in, but is not in this download. Download the submissions again.`
        : `${name} is in ${roster?.source}, but has no submission. ${outcome}`;
      notices.push({ kind: "no-submission", student: id, reason, waits: isMissed || undefined });
      return hasScore;
    })
    .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
}
