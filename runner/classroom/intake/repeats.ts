// Chooses between the copies of a student's work in several downloads.
import { indexBy } from "../../base/index-by.ts";
import { digest } from "../files/digest.ts";
import { type Item, stemOf } from "../files/items.ts";
import { Allowance } from "../files/limits.ts";
import type { Notice } from "../model/notice.ts";
import type { Label } from "../platforms/common/platform.ts";

export interface Piece {
  readonly item: Item;
  readonly label: Label;
  /** The download that it is in. */
  readonly source: Item;
}

export const { compare } = new Intl.Collator("en", { numeric: true });

async function digestOfItems(items: readonly Item[], allowance: Allowance): Promise<string> {
  const lines: string[] = [];
  for (const item of items) {
    if (item.kind === "file") lines.push(`${item.name} ${digest(await item.read(allowance))}`);
    if (item.kind === "folder")
      lines.push(`${item.name} ${await digestOfItems(item.list(allowance), allowance)}`);
  }
  return digest(lines.sort().join("\n"));
}

export function lastUpload(pieces: readonly Piece[]): string {
  const uploads = pieces.map(({ label }) => label.time ?? label.uploadNumber ?? "");
  return uploads.sort(compare).at(-1) ?? "";
}

interface Choice {
  readonly parts: readonly Piece[];
  /** The different copies that are known to be older, the newest first. */
  readonly older: readonly (readonly Piece[])[];
  readonly notices: readonly Notice[];
}

/** Takes the later upload where the platform's names tell, and otherwise the download whose name sorts last. */
export async function fromOneDownload(parts: readonly Piece[]): Promise<Choice> {
  const bySource = indexBy(parts, ({ source }) => [source]);
  const copies = [...bySource].map(([source, own]) => ({ source, parts: own, upload: lastUpload(own) }));
  // A text entry on Canvas has no number, and may still be the later.
  const areDated = copies.every(({ upload }) => upload !== "");
  copies.sort(
    (a, b) => (areDated ? compare(b.upload, a.upload) : 0) || compare(stemOf(b.source), stemOf(a.source)),
  );
  const [chosen, ...others] = copies;
  if (!chosen || others.length === 0) return { parts, older: [], notices: [] };

  const fingerprints: (string | undefined)[] = [];
  for (const copy of copies) {
    const items = copy.parts.map(({ item }) => item);
    fingerprints.push(await digestOfItems(items, new Allowance("submission")).catch(() => undefined));
  }
  const differing = others.filter(
    (_, index) => fingerprints[0] === undefined || fingerprints[index + 1] !== fingerprints[0],
  );
  if (differing.length === 0) return { parts: chosen.parts, older: [], notices: [] };
  const isLater = areDated && differing.every(({ upload }) => upload !== chosen.upload);
  const why = isLater ? "it is the later upload" : "that name sorts last and nothing says which is the later";
  const rest = differing.map(({ source }) => `"${source.name}"`).join(", ");
  const reason = `The work in "${chosen.source.name}" is graded, as ${why}, and not the different work in ${rest}. ${isLater ? "If that is wrong, keep" : "Keep"} only the right download.`;
  const older = differing
    .filter(({ upload }) => areDated && upload !== chosen.upload)
    .map((copy) => copy.parts);
  return {
    parts: chosen.parts,
    older,
    notices: [{ kind: "ambiguous", reason, waits: !isLater || undefined }],
  };
}
