// One view of what was handed in, whether it lies on disk or in a zip. Nothing is ever unpacked to disk.
import { type Allowance, SUBMISSION_LIMITS } from "./limits.ts";

export interface FileItem {
  readonly kind: "file";
  readonly name: string;
  readonly size: number;
  /** Set for a file on disk, so that a zip of any size can be read in place. */
  readonly location?: Buffer;
  /** Reads the names of the files in it, if it is a zip. */
  readonly readName: (bytes: Buffer) => string;
  read(allowance: Allowance): Promise<Buffer>;
}

export interface FolderItem {
  readonly kind: "folder";
  readonly name: string;
  list(allowance: Allowance): Item[];
}

export interface RefusedItem {
  readonly kind: "refused";
  readonly name: string;
  readonly reason: string;
}

export type Item = FileItem | FolderItem | RefusedItem;

export const LINK_REASON = "It is a link, and links are never followed.";

const SYSTEM_FILES = /^(__MACOSX|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini)$/i;
const TOOL_FOLDER = /^(node_modules|\.git)$/i;

export function isZip(item: Item): item is FileItem {
  return item.kind === "file" && /\.zip$/i.test(item.name);
}

export function isOtherArchive({ kind, name }: Item): boolean {
  return kind === "file" && /\.(rar|7z|tar|tgz|gz|bz2|xz)$/i.test(name);
}

export function stemOf({ name }: Item): string {
  return name.replace(/\.zip$/i, "");
}

/** The folders and zips that a person made. */
export function containersIn(items: readonly Item[]): Item[] {
  return items.filter((item) => (item.kind === "folder" || isZip(item)) && !item.name.startsWith("."));
}

/** Of a refused item, such as a link, only the name tells what it may be. */
export function mayHoldFiles(item: Item): boolean {
  if (item.kind === "refused") return /^[^./\\]+(\.zip)?$/i.test(item.name);
  return item.kind === "folder" || isOtherArchive(item) || isZip(item);
}

/** Builds folders from items whose names are paths, with either kind of slash. */
export class ItemTree {
  readonly items: Item[] = [];
  readonly #folders = new Map<string, ItemTree>();

  /** Without an item, the path is an empty folder. */
  add(path: string, item?: Item): void {
    const parts = path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
    const outside = /^([\\/]|[a-z]:[\\/])/i.test(path) ? 0 : parts.indexOf("..");
    if (outside >= 0) {
      const name = outside === 0 ? path : parts.slice(outside).join("/");
      this.#refuse(parts.slice(0, outside), name, "Its path leads out of its folder.");
    } else if (parts.some((part) => SYSTEM_FILES.test(part))) {
      // Systems add these unasked, and they are nobody's work.
    } else if (parts.some((part) => TOOL_FOLDER.test(part))) {
      this.#folderAt(parts.slice(0, parts.findIndex((part) => TOOL_FOLDER.test(part)) + 1));
    } else if (parts.length > SUBMISSION_LIMITS.folderDepth) {
      const reason = `It lies more than ${SUBMISSION_LIMITS.folderDepth} folders deep.`;
      this.#refuse(parts.slice(0, SUBMISSION_LIMITS.folderDepth), parts.at(-1) ?? "", reason);
    } else if (item) {
      this.#folderAt(parts.slice(0, -1)).items.push({ ...item, name: parts.at(-1) ?? path });
    } else {
      this.#folderAt(parts);
    }
  }

  #refuse(folder: readonly string[], name: string, reason: string): void {
    this.#folderAt(folder).items.push({ kind: "refused", name, reason });
  }

  #folderAt(parts: readonly string[]): ItemTree {
    return parts
      .slice(0, SUBMISSION_LIMITS.folderDepth)
      .reduce<ItemTree>((tree, name) => tree.#child(name), this);
  }

  #child(name: string): ItemTree {
    const known = this.#folders.get(name);
    if (known) return known;
    const tree = new ItemTree();
    this.#folders.set(name, tree);
    this.items.push({ kind: "folder", name, list: () => tree.items });
    return tree;
  }
}
