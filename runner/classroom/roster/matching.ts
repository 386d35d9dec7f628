// A grade in the wrong row is worse than none, so a match must be the only one from both sides.

import { indexBy } from "../../base/index-by.ts";
import type { GradebookRow, Roster } from "../gradebook/gradebook.ts";
import { isAnonymous, type Submission } from "../intake/submissions.ts";
import type { Notice } from "../model/notice.ts";
import { type Claim, claimOf } from "./claims.ts";
import { firstFound, indexRows, type RowIndex } from "./row-index.ts";

export interface Match {
  readonly submission: Submission;
  /** The rows to fill: one student's, a group's, or none. */
  readonly rows: readonly GradebookRow[];
  readonly group?: string | undefined;
  /** Its id is someone else's, and must not be used to reach them. */
  readonly hasOthersId?: boolean;
}

export interface Matching {
  readonly matches: readonly Match[];
  /** The rows that do have a submission, whether or not it can be filled in. */
  readonly claimed: ReadonlySet<GradebookRow>;
}

/** What a submission is called where its id would be taken for someone else's. */
export function nameWithId({ id, name }: Submission): string {
  return id === name ? id : `${name} (${id})`;
}

function namedClaim(id: string, { source }: Roster, index: RowIndex): Claim {
  const [row, ...others] = firstFound(index.withId(id), index.withAlias(id));
  if (row && others.length === 0) return { outcome: "student", row };
  return {
    outcome: "others-id",
    reason: `The overrides give "${id}" as its row, which is not one student's id in ${source}. Check it.`,
  };
}

/** Where the teacher has listed the groups, the only work from one is the group's, under whoever's name it came. */
function sharedWithGroups(claims: readonly Claim[], index: RowIndex): Claim[] {
  const groupOf = (claim: Claim): string =>
    claim.outcome === "group" ? claim.group.name : claim.outcome === "student" ? (claim.row.group ?? "") : "";
  const byGroup = indexBy(claims, (claim) => [groupOf(claim)]);
  return claims.map((claim) => {
    const name = groupOf(claim);
    const group = index.groupsNamed(name).find((other) => other.name === name);
    return group && byGroup.get(name)?.length === 1 ? { outcome: "group", group } : claim;
  });
}

function rowsOf(claim: Claim): readonly GradebookRow[] {
  return claim.outcome === "group" ? claim.group.members : claim.outcome === "student" ? [claim.row] : [];
}

export function matchRows(
  submissions: readonly Submission[],
  roster: Roster,
  namedRow: (submission: Submission) => string | undefined,
  areGroupsListed: boolean,
  notices: Notice[],
): Matching {
  const index = indexRows(roster.rows);
  const own = submissions.map((submission) => {
    const id = namedRow(submission);
    return id === undefined ? claimOf(submission, roster, index) : namedClaim(id, roster, index);
  });
  const claims = areGroupsListed ? sharedWithGroups(own, index) : own;
  const found = submissions.flatMap((submission, at) =>
    claims[at] ? { submission, claim: claims[at] } : [],
  );
  const claimants = indexBy(found, ({ claim }) => rowsOf(claim).map(({ id }) => id));
  const hasOwnRow = (claim: Claim): boolean =>
    rowsOf(claim).some(({ id }) => claimants.get(id)?.length === 1);
  const matches = found.map(({ submission, claim }): Match => {
    const hasOthersId = claim.outcome === "others-id" || (claim.outcome === "group" && !hasOwnRow(claim));
    const student = hasOthersId ? nameWithId(submission) : submission.id;
    if ("reason" in claim && !(isAnonymous(submission) && claim.outcome === "nobody"))
      notices.push({ kind: "no-student", student, reason: claim.reason });
    if ("remark" in claim && claim.remark) notices.push({ kind: "note", student, reason: claim.remark });
    const rows = rowsOf(claim).filter((row) => {
      const rivals = claimants.get(row.id) ?? [];
      if (rivals.length <= 1) return true;
      const ids = rivals.map((rival) => `"${rival.submission.id}"`).join(" and ");
      const reason = `${ids} all fit the row of ${row.name}, so it is not filled. Remove all but one.`;
      notices.push({ kind: "no-student", student, reason });
      return false;
    });
    return { submission, rows, group: claim.outcome === "group" ? claim.group.name : undefined, hasOthersId };
  });
  const claimed = claims.flatMap((claim) =>
    claim.outcome === "nobody" ? (claim.contested ?? []) : rowsOf(claim),
  );
  return { matches, claimed: new Set(claimed) };
}
