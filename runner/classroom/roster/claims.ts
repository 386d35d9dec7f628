// Decides whose work one submission is. How far its id can be trusted depends on the platform.

import type { GradebookRow, Roster } from "../gradebook/gradebook.ts";
import { namesAgree, wordKey, wordsOf } from "../gradebook/names.ts";
import type { Submission } from "../intake/submissions.ts";
import { firstFound, type Group, type RowIndex } from "./row-index.ts";

export type Claim =
  | { readonly outcome: "student"; readonly row: GradebookRow; readonly remark?: string | undefined }
  | { readonly outcome: "group"; readonly group: Group }
  /** `contested` rows have a submission, though it cannot be filled in. */
  | { readonly outcome: "nobody"; readonly reason: string; readonly contested?: readonly GradebookRow[] }
  /** Its id is someone else's. */
  | { readonly outcome: "others-id"; readonly reason: string };

const NAME_THE_ROW = 'If you know whose it is, give their id as its "row" in the overrides.';

function rowsFor(
  { platformId: id, name, qualifier = "", platform }: Submission,
  index: RowIndex,
  isSame: boolean,
): GradebookRow[] {
  const { ids } = platform.download;
  if (ids === "chosen")
    return firstFound([...new Set([...index.withId(id), ...index.withAlias(id)])], index.withName(name));
  if (ids === "internal") {
    const [login = "", ...words] = name.split(" ");
    const afterLogin = index
      .withAlias(login)
      .filter((row) => row.name === row.id || wordKey(row.name) === wordKey(words.join(" ")));
    return firstFound(index.withAlias(qualifier), index.withName(name), afterLogin);
  }
  if (isSame) return index.withId(id);
  // One platform's numbers mean nothing on another.
  return firstFound(
    ids === "login" ? index.withAlias(id) : [],
    index.withName(name),
    ids === "account" ? index.withLetters(name) : [],
  );
}

/** Whether the name on the submission speaks against the row that its id leads to. */
function hasOthersId(
  { platformId: id, name, platform }: Submission,
  row: GradebookRow,
  index: RowIndex,
  isSame: boolean,
): boolean {
  const { ids } = platform.download;
  if (name === id || row.name === row.id || ids === "chosen") return false;
  const namesakes = ids === "account" ? index.withLetters(name) : index.withName(name);
  if (namesakes.length > 0) return !namesakes.includes(row);
  if (ids === "assignment")
    return ![row.name, row.pseudonym ?? row.name].some((known) => namesAgree(name, known));
  // People change the name that they go by, and an account stays theirs.
  if (isSame && ids !== "internal") return false;
  return !wordsOf(name).some((word) => wordsOf(row.name).includes(word));
}

function remarkOn(
  { platformId: id, name, qualifier, platform }: Submission,
  row: GradebookRow,
  index: RowIndex,
): string | undefined {
  const isUnlike = platform.download.ids === "account" && name !== id && !namesAgree(name, row.name);
  const other = isUnlike
    ? name
    : qualifier !== undefined && index.withAlias(qualifier).length === 0
      ? qualifier
      : undefined;
  if (other === undefined || row.group !== undefined) return undefined;
  return `It is also called "${other}". If that is a group, add --groups with a list of the members, or only ${row.name} gets the grade.`;
}

function groupClaim(
  submission: Submission,
  groups: readonly Group[],
  uploader: readonly GradebookRow[] | undefined,
): Claim {
  const fitting = groups.filter(({ members }) => !uploader || uploader.some((row) => members.includes(row)));
  const [group, ...others] = fitting;
  if (group && others.length === 0) return { outcome: "group", group };
  const problem = group
    ? `fits the groups ${fitting.map(({ name }) => `"${name}"`).join(" and ")}`
    : "was handed in by someone who is not listed in that group";
  return {
    outcome: "others-id",
    reason: `"${submission.name}" ${problem}, so nobody's row is filled. Correct the groups, and grade again.`,
  };
}

export function claimOf(submission: Submission, { platform, source }: Roster, index: RowIndex): Claim {
  const { name, qualifier = "", platformId: id } = submission;
  // A list that the teacher typed may have the ids that grades.csv shows.
  const isSame = platform === undefined ? index.withId(id).length > 0 : submission.platform.name === platform;
  const fitting = rowsFor(submission, index, isSame);
  const [row] = fitting;
  const groups = firstFound(index.groupsNamed(qualifier), index.groupsNamed(name));
  // A group may be called after somebody who is not in it.
  const isOwn =
    row && wordKey(row.name) === wordKey(name) && !groups.some(({ members }) => members.includes(row));
  if (groups.length > 0 && !isOwn) {
    return groupClaim(
      submission,
      groups,
      isSame && submission.platform.download.ids === "account" ? fitting : undefined,
    );
  }
  if (!row) return { outcome: "nobody", reason: `${name} has a submission, but no row in ${source}.` };
  if (fitting.length > 1) {
    if (fitting.some((other) => other.id !== row.id)) {
      const ids = fitting.map((other) => other.id).join(" and ");
      return {
        outcome: "nobody",
        reason: `${name} fits the rows ${ids} in ${source}, so none is filled. ${NAME_THE_ROW}`,
      };
    }
    const names = fitting.map((other) => `"${other.name}"`).join(" and ");
    const reason = `In ${source}, the rows for ${names} have the same id, so none is filled. Export it again, or remove the wrong row.`;
    return { outcome: "nobody", reason, contested: fitting };
  }
  if (!hasOthersId(submission, row, index, isSame))
    return { outcome: "student", row, remark: remarkOn(submission, row, index) };
  const reason = `"${name}" has the id ${id}, which leads to ${row.name} in ${source}, so that row is not filled. The id may be a group's, or the file may be from another assignment or course. ${NAME_THE_ROW}`;
  return { outcome: "others-id", reason };
}
