import { isUtf8 } from "node:buffer";
import { lstatSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import iconv from "iconv-lite";
import { codeOf } from "../../base/kata-error.ts";
import { realPath } from "../../base/paths.js";
import { type Item, ItemTree, LINK_REASON } from "../files/items.ts";

export interface DiskOptions {
  /** Of the names that are not UTF-8. Neither a zip nor a Linux folder says what its names are in. */
  readonly codePage?: string | undefined;
  readonly onCodePage?: (name: string) => void;
  /** The real path of a folder to pass over, such as the one that the results go to. */
  readonly except?: string | undefined;
}

function nameFrom(bytes: Buffer, { codePage = "cp437", onCodePage }: DiskOptions): string {
  if (isUtf8(bytes)) return bytes.toString();
  const name = iconv.decode(bytes, codePage);
  onCodePage?.(name);
  return name;
}

// Paths are bytes, because unzipping on Linux leaves names that are not UTF-8.
function itemAt(location: Buffer, name: string, stats: Stats, options: DiskOptions): Item {
  if (stats.isSymbolicLink()) return { kind: "refused", name, reason: LINK_REASON };
  if (stats.isDirectory()) {
    return {
      kind: "folder",
      name,
      list(allowance) {
        const names = readdirSync(location, "buffer").sort(Buffer.compare);
        allowance.spendEntries(names.length);
        return itemsIn(location, names, options);
      },
    };
  }
  if (!stats.isFile()) return { kind: "refused", name, reason: "It is a device or a pipe, not a file." };
  const { size } = stats;
  return {
    kind: "file",
    name,
    size,
    location,
    readName: (bytes) => nameFrom(bytes, options),
    async read(allowance) {
      allowance.spendBytes(size);
      return readFileSync(location);
    },
  };
}

function itemsIn(folder: Buffer, rawNames: readonly Buffer[], options: DiskOptions): Item[] {
  const tree = new ItemTree();
  for (const rawName of rawNames) {
    const location = Buffer.concat([folder, Buffer.from(sep), rawName]);
    if (location.toString() === options.except) continue;
    const name = nameFrom(rawName, options);
    try {
      tree.add(name, itemAt(location, name, lstatSync(location), options));
    } catch (error) {
      tree.add(name, { kind: "refused", name, reason: `It cannot be read (${codeOf(error)}).` });
    }
  }
  return tree.items;
}

/** `path` itself may be a link, since the teacher chose it. */
export function itemOnDisk(path: string, options: DiskOptions): Item {
  return itemAt(Buffer.from(realPath(path)), basename(resolve(path)), statSync(path), options);
}
