// Sorts the top level of a download into one submission for each student or group.

import { unusedName } from "../../base/unused-name.ts";
import type { Item } from "../files/items.ts";
import type { Person } from "../gradebook/gradebook.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Known, Label, Platform } from "../platforms/common/platform.ts";
import { folders } from "../platforms/folders.ts";
import { type Attempt, attemptsIn } from "./attempts.ts";
import type { Piece } from "./repeats.ts";

export interface Submission extends Pick<Label, "id" | "name" | "qualifier"> {
  /** The id as the platform gives it. `id` differs where two submissions have the same. */
  readonly platformId: string;
  readonly platform: Platform;
  /** The last first. */
  readonly attempts: readonly Attempt[];
  /** Set where it looks like several students' work. */
  readonly severalStudents?: { readonly isHeldBack: boolean; readonly notice: Notice } | undefined;
  readonly notices: readonly Notice[];
}

export function isAnonymous({ attempts }: Submission): boolean {
  return attempts[0]?.uploads[0]?.label.isAnonymous ?? false;
}

/** What one folder or zip holds at the level of the students. */
export interface Listing {
  readonly container: Item;
  readonly platform: Platform;
  readonly items: readonly Item[];
}

interface Bundle {
  readonly platform: Platform;
  readonly label: Label;
  readonly pieces: Piece[];
}

async function submissionOf(
  { platform, label, pieces }: Bundle,
  ids: ReadonlySet<string>,
): Promise<Submission> {
  const attempts = await attemptsIn(pieces, platform.download, ids);
  const last = attempts[0]?.uploads[0]?.label ?? label;
  const { id, name } = attempts.find(({ owner }) => owner)?.owner ?? last;
  const platformId = id.normalize("NFC");
  const { qualifier } = last;
  return {
    id: platformId,
    platformId,
    name: name.normalize("NFC"),
    qualifier,
    platform,
    attempts,
    notices: [],
  };
}

function labelsOf({ platform: { download }, items }: Listing, known: Known): (Label | undefined)[] {
  const labels = items.map((item) => download.label(item));
  const settle = download.settle?.(
    labels.filter((label) => label !== undefined),
    known,
  );
  return settle ? labels.map((label) => label && settle(label)) : labels;
}

/** Two people may share a name, so submissions are never merged on the strength of one. */
function withDistinctIds(submissions: readonly Submission[]): Submission[] {
  const taken = new Set(submissions.map(({ id }) => id));
  const seen = new Set<string>();
  return submissions.map((submission) => {
    if (!seen.has(submission.id)) {
      seen.add(submission.id);
      return submission;
    }
    const id = unusedName(submission.id, taken);
    taken.add(id);
    const reason = `Another submission is also called "${submission.id}". Both are graded; remove one if they are the same student's.`;
    return { ...submission, id, notices: [{ kind: "ambiguous", reason }] };
  });
}

function strayNotice(item: Item, { download }: Platform): Notice {
  const file = item.name;
  if (item.kind === "refused") return { kind: "refused", file, reason: item.reason };
  if (file === download.indexFile) return { kind: "ignored", file, reason: "It is the platform's own list." };
  return {
    kind: "unmatched",
    file,
    reason: "It belongs to no student. Put it in a folder with the student's name.",
  };
}

export async function sortIntoSubmissions(
  listings: readonly Listing[],
  { title, exercises }: Assignment,
  people: readonly Person[],
): Promise<{ submissions: Submission[]; strays: Notice[] }> {
  const bundles = new Map<string, Bundle>();
  const strays: Notice[] = [];
  for (const listing of listings) {
    const labels = labelsOf(listing, { title, people });
    const source = listing.container;
    for (const [index, item] of listing.items.entries()) {
      // A teacher may add a folder to a platform's download, for work that came by mail.
      const platform = labels[index] ? listing.platform : folders;
      const label = labels[index] ?? folders.download.label(item);
      if (item.kind === "folder" && /^(\.|node_modules$)/.test(item.name) && platform === folders) {
        strays.push({ kind: "ignored", file: item.name, reason: "It is a tool's folder." });
      } else if (label) {
        // Only a platform's ids are the same person's from one download to the next.
        const key = `${platform.name} ${label.key}${platform === folders ? `\0${source.name}` : ""}`;
        const piece = { item, label, source };
        if (!bundles.get(key)?.pieces.push(piece)) bundles.set(key, { platform, label, pieces: [piece] });
      } else {
        strays.push(strayNotice(item, listing.platform));
      }
    }
  }
  const ids = new Set(exercises.map(({ id }) => id));
  const submissions: Submission[] = [];
  for (const [, bundle] of [...bundles].sort(([a], [b]) => (a < b ? -1 : 1))) {
    submissions.push(await submissionOf(bundle, ids));
  }
  return { submissions: withDistinctIds(submissions), strays };
}
