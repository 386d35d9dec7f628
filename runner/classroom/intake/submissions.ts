// Sorts the top level of a download into one submission for each student.

import { MOST_ANSWER_BYTES } from "../../base/answer-file.ts";
import { decodeText } from "../../base/text.ts";
import { counted, type Notice } from "../notice.ts";
import type { Item } from "./items.ts";
import { folders } from "./layouts/folders.ts";
import type { Label, Layout, LayoutName } from "./layouts/layout.ts";
import { Allowance } from "./limits.ts";
import { fromOneDownload } from "./repeats.ts";

export interface Submission {
  readonly id: string;
  readonly name: string;
  readonly layout: LayoutName;
  /** Under the names that the student gave them. A folder that stands for the student has an empty name. */
  readonly items: readonly Item[];
  readonly markedLate?: boolean | undefined;
  readonly time?: string | undefined;
  /** Set where it looks like several students' work. */
  readonly crowd?: { readonly isHeldBack: boolean; readonly notice: Notice } | undefined;
  readonly notices: readonly Notice[];
}

/** What one folder or zip holds at the level of the students. */
export interface Listing {
  readonly container: Item;
  readonly layout: Layout;
  readonly items: readonly Item[];
}

interface Part {
  readonly item: Item;
  readonly label: Label;
  readonly layout: Layout;
  readonly source: Item;
}

async function identityIn(parts: readonly Part[]): Promise<Pick<Label, "id" | "name"> | undefined> {
  const { item, label, layout } = parts.find((part) => part.label.isReceipt) ?? {};
  if (item?.kind !== "file" || !label || item.size > MOST_ANSWER_BYTES) return undefined;
  // Without a receipt that can be read, the id in the file names serves.
  const bytes = await item.read(new Allowance("submission")).catch(() => undefined);
  return bytes && layout?.readReceipt?.(decodeText(bytes).text, label);
}

async function submissionOf(all: readonly [Part, ...Part[]]): Promise<Submission> {
  const { parts, notices } = await fromOneDownload(all);
  const { label, layout } = parts[0] ?? all[0];
  const times = [...new Set(parts.map((part) => part.label.time))].sort();
  const time = times.at(-1);
  const latest = parts.filter((part) => part.label.time === time);
  const earlier = `${counted(times.length - 1, "earlier attempt")} (${times.slice(0, -1).join(", ")})`;
  const { id, name } = (await identityIn(latest)) ?? label;
  return {
    id: id.normalize("NFC"),
    name: name.normalize("NFC"),
    layout: layout.name,
    items: latest
      .filter((part) => !part.label.isReceipt)
      .map(({ item, label }) => ({
        ...item,
        name: label.ownName ?? (item.kind === "folder" ? "" : item.name),
      })),
    markedLate: label.markedLate,
    time,
    notices:
      times.length > 1
        ? [...notices, { kind: "note", reason: `The last attempt is graded, and not ${earlier}.` }]
        : notices,
  };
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
    let id = submission.id;
    for (let number = 2; taken.has(id); number++) id = `${submission.id} (${number})`;
    taken.add(id);
    const reason = `Another submission is also called "${submission.id}". Both are graded; remove one if they are the same student's.`;
    return { ...submission, id, notices: [...submission.notices, { kind: "ambiguous", reason }] };
  });
}

export async function sortIntoSubmissions(
  listings: readonly Listing[],
): Promise<{ submissions: Submission[]; strays: Notice[] }> {
  const groups = new Map<string, [Part, ...Part[]]>();
  const strays: Notice[] = [];
  const entries = listings.flatMap(({ items, ...listing }) => items.map((item) => ({ item, ...listing })));
  for (const { item, container: source, layout: platform } of entries) {
    // A teacher may add a folder to a platform's download, for work that came by mail.
    const layout = platform.label(item) ? platform : folders;
    const label = layout.label(item);
    if (item.kind === "folder" && /^(\.|node_modules$)/.test(item.name) && layout === folders) {
      strays.push({ kind: "ignored", file: item.name, reason: "It is a tool's folder." });
    } else if (label) {
      // Only a platform's ids are the same person's from one download to the next.
      const key = `${layout.name} ${label.key}${layout === folders ? `\0${source.name}` : ""}`;
      const part = { item, label, layout, source };
      if (!groups.get(key)?.push(part)) groups.set(key, [part]);
    } else if (item.kind === "refused") {
      strays.push({ kind: "refused", file: item.name, reason: item.reason });
    } else {
      const reason = "It belongs to no student. Put it in a folder with the student's name.";
      strays.push({ kind: "unmatched", file: item.name, reason });
    }
  }
  const submissions: Submission[] = [];
  for (const [, parts] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
    submissions.push(await submissionOf(parts));
  }
  return { submissions: withDistinctIds(submissions), strays };
}
