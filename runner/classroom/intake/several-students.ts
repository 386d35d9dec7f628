// Notices a folder that is taken for one student's but looks like several students', such as a section's.
// A student's own subfolders can have the same shape, so nothing is ever split on a guess.
import { clip } from "../../base/printable.ts";
import { containersIn, type Item, stemOf } from "../files/items.ts";
import { SUBMISSION_LIMITS } from "../files/limits.ts";
import { Opener } from "./opener.ts";
import type { OwnWork } from "./own-work.ts";
import { namesOnPlatform } from "./recognise.ts";
import type { Submission } from "./submissions.ts";

/** The whole name, since lab1-ada or emailed-ada is one student's. */
const GROUP_NAME =
  /^(sec|section|group|class|cohort|period|lab|late|e?mailed|submissions)([ _-]?\d+[a-z]?|[ _-][a-z]\d*)?(\.zip)?$/i;
const NAMES_SHOWN = 4;

interface SeveralStudents {
  readonly names: readonly string[];
  readonly isPlatform: boolean;
  /** An answer or a workspace lies beside the others' folders, as it would in one student's. */
  readonly hasOwnWork: boolean;
}

async function holdsAnswer(item: Item, opener: Opener, ownWork: OwnWork, depth = 0): Promise<boolean> {
  const items = depth < SUBMISSION_LIMITS.folderDepth ? await opener.peek(item) : [];
  if (ownWork.hasAnswer(items)) return true;
  for (const inner of containersIn(items)) {
    if (await holdsAnswer(inner, opener, ownWork, depth + 1)) return true;
  }
  return false;
}

async function studentsIn(
  { id, attempts }: Submission,
  opener: Opener,
  ownWork: OwnWork,
): Promise<SeveralStudents | undefined> {
  const container = attempts[0]?.items[0];
  if (!container) return undefined;
  const level = await opener.innermost(container, ownWork);
  const hasOwnWork = ownWork.isAmong(level);
  const onPlatform = namesOnPlatform(level);
  if (onPlatform.length > 1) return { names: onPlatform, isPlatform: true, hasOwnWork };
  // In a folder like "section 2", or beside one, even a name like "a" or "1" counts as a person's.
  const personIn = (item: Item): string =>
    !hasOwnWork && [id, item.name].some((name) => GROUP_NAME.test(name)) && !ownWork.isOrdinary(item)
      ? stemOf(item)
      : ownWork.personIn(item, id);
  const personal = containersIn(level).filter((item) => personIn(item) !== "");
  if (personal.length < 2) return undefined;
  const people = new Map<string, string>();
  for (const item of personal) {
    if (await holdsAnswer(item, opener, ownWork)) people.set(personIn(item), stemOf(item));
  }
  return people.size > 1 ? { names: [...people.values()].sort(), isPlatform: false, hasOwnWork } : undefined;
}

function warned(submission: Submission, { names }: SeveralStudents, isHeldBack: boolean): Submission {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `"${clip(name, 60)}"`);
  const who = [...shown, ...(names.length > NAMES_SHOWN ? ["…"] : [])].join(", ");
  const outcome = isHeldBack ? "so it is not graded" : "but it is graded as one student's";
  const reason = `It looks like several students' work (${who}), ${outcome}. If it is, move what is in it up beside the other students, or grade it by itself. If it is one student's, add --layout folders, or pick its "files" in the overrides.`;
  return {
    ...submission,
    severalStudents: { isHeldBack, notice: { kind: "ambiguous", reason, waits: isHeldBack || undefined } },
  };
}

/** What a platform has named after a student is that student's, whatever is in it. */
export async function markSeveralStudents(
  submissions: readonly Submission[],
  ownWork: OwnWork,
): Promise<Submission[]> {
  const found = new Map<Submission, SeveralStudents>();
  for (const submission of submissions.filter(({ platform }) => platform.download.ids === "chosen")) {
    const opener = new Opener("submission");
    const several = await studentsIn(submission, opener, ownWork).finally(() => opener.close());
    if (several) found.set(submission, several);
  }
  // Subfolders that everyone has under the same names were asked for, and are not people.
  const distinct = new Set([...found.values()].map((several) => several.names.join("/")));
  const isUsual = distinct.size > submissions.length / 2;
  return submissions.map((submission) => {
    const several = found.get(submission);
    if (!several) return submission;
    // Leaving a real student ungraded is worse than grading a section as one student, so that needs more evidence.
    const isLikely = several.isPlatform || isUsual || GROUP_NAME.test(submission.id);
    return warned(submission, several, isLikely && !several.hasOwnWork);
  });
}
