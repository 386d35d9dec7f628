// Sorts what one student or group handed in into attempts.
import { MOST_ANSWER_BYTES } from "../../base/answer-file.ts";
import { decodeText } from "../../base/text.ts";
import type { Item } from "../files/items.ts";
import { Allowance } from "../files/limits.ts";
import type { Notice } from "../model/notice.ts";
import type { Layout, Receipt, Upload } from "../platforms/common/platform.ts";
import { exerciseNamed } from "./answer-names.ts";
import { compare, fromOneDownload, lastUpload, type Piece } from "./repeats.ts";

export interface Attempt {
  /** Under the names that the student gave them. A folder that stands for the student has an empty name. */
  readonly items: readonly Item[];
  readonly uploads: readonly Upload[];
  readonly markedLate: boolean | undefined;
  readonly time: string | undefined;
  readonly owner: Receipt["owner"];
  /** What holds if this attempt alone is graded. */
  readonly notices: readonly Notice[];
}

async function receiptIn(pieces: readonly Piece[], layout: Layout): Promise<Receipt | undefined> {
  const { item, label } = pieces.find((piece) => piece.label.isReceipt) ?? {};
  if (item?.kind !== "file" || !label || item.size > MOST_ANSWER_BYTES) return undefined;
  // Without a receipt that can be read, the file names serve.
  const bytes = await item.read(new Allowance("submission")).catch(() => undefined);
  return bytes && layout.readReceipt?.(decodeText(bytes).text, label);
}

/** The last first. Downloads that were unpacked into one folder can differ in nothing but a late mark. */
function splitByAttempt(pieces: readonly Piece[]): Piece[][] {
  const keyOf = ({ label }: Piece): string => `${label.time ?? label.unreadTime} ${label.markedLate}`;
  return [...new Set(pieces.map(keyOf))]
    .sort()
    .map((key) => pieces.filter((piece) => keyOf(piece) === key))
    .sort((a, b) => compare(lastUpload(b), lastUpload(a)));
}

/** The last first. */
export async function attemptsIn(
  all: readonly Piece[],
  layout: Layout,
  ids: ReadonlySet<string>,
): Promise<Attempt[]> {
  const { parts, older, notices } = await fromOneDownload(all);
  const attempts: Attempt[] = [];
  for (const pieces of [parts, ...older].flatMap(splitByAttempt)) {
    const { time, markedLate } = pieces[0]?.label ?? {};
    if (time !== undefined && attempts.some((attempt) => attempt.time === time)) continue;
    const receipt = await receiptIn(pieces, layout);
    const work = pieces.filter(({ label }) => !label.isReceipt);
    const nameOf = ({ item, label }: Piece): string => {
      const original = receipt?.originalNames.get(item.name);
      if (original !== undefined && exerciseNamed(original, ids)) return original;
      return label.ownName ?? (item.kind === "folder" ? "" : item.name);
    };
    attempts.push({
      items: work.map((piece) => ({ ...piece.item, name: nameOf(piece) })),
      uploads: work.map(({ item, label }) => ({ name: item.name, label })),
      markedLate,
      time,
      owner: receipt?.owner,
      notices: attempts.length === 0 ? notices : [],
    });
  }
  return attempts.sort((a, b) => compare(b.time ?? "", a.time ?? ""));
}
